//! What the overview's picture says, read back from its shapes.

use std::collections::BTreeSet;

use crate::api::Analysis;
use crate::draw::drag::DragEdge;
use crate::draw::geometry::Rect;
use crate::draw::shape::Shape;
use crate::instance::examples;
use crate::lesson::tests::case;
use crate::lesson::{Lesson, Reasons};
use crate::lp::Choice;
use crate::scene::{Frame, Moment, View};
use crate::story::{Chapter, Telling};
use crate::{Exact, Instance};

fn laptop() -> View {
    View::page(1035.0, 538.0)
}

fn phone() -> View {
    View::page(390.0, 522.0)
}

fn tour() -> Instance {
    examples::load("tour", None).unwrap()
}

fn overview(instance: Instance, machine: Option<usize>) -> Lesson {
    let (analysis, telling) =
        (Analysis::of(instance, Choice::Auto).unwrap(), Telling { machine, ..Telling::default() });
    Lesson::new(&analysis, &telling, Reasons::Later).with_overview_page(&analysis, &telling, None, true)
}

fn at_rest(lesson: &Lesson, view: View) -> Frame {
    Moment::of(lesson, 0, None, 1.0).frame(&view, &[], 1.0)
}

fn in_drag(lesson: &Lesson, start: &Frame, morph: f64) -> Frame {
    Moment { frozen: &start.scales, ..Moment::of(lesson, 0, None, 1.0) }.frame(&laptop(), &start.items, morph)
}

/// The tour with each job in turn at many other sizes.
fn resizings() -> impl Iterator<Item = Lesson> {
    (0..8).flat_map(|job| [1, 4, 7, 9, 12, 20, 26, 60].map(|size| (job, size))).map(|(job, size)| {
        let mut instance = tour();
        instance.jobs[job].sizes.iter_mut().flatten().for_each(|own| *own = Exact::from(size));
        overview(instance, None)
    })
}

/// The machines that have a row, from top to bottom.
fn rows(frame: &Frame) -> Vec<usize> {
    frame
        .links
        .iter()
        .filter(|link| link.to.chapter == Some(Chapter::Proof))
        .filter_map(|link| link.to.machine)
        .collect()
}

fn has_text(frame: &Frame, start: &str) -> bool {
    frame.items.iter().any(|item| matches!(&item.shape, Shape::Text(text) if text.text.starts_with(start)))
}

/// Each set of the inputs: its machine, its jobs, and its left edge and width.
fn input_sets(frame: &Frame) -> Vec<(usize, BTreeSet<usize>, [i64; 2])> {
    let left = frame.edges.iter().map(|edge| edge.body.x).fold(f64::MAX, f64::min);
    let side: f64 = frame.schedule_areas.iter().map(|area| area.w).sum();
    let mut sets: Vec<(usize, BTreeSet<usize>, [i64; 2])> = Vec::new();
    for DragEdge { of, body, .. } in frame.edges.iter().filter(|edge| edge.body.centre().x < left + side) {
        let ([job, machine], place) = (of.unwrap(), [body.x, body.w].map(|it| it.round() as i64));
        match sets.iter_mut().find(|set| (set.0, set.2) == (machine, place)) {
            Some(set) => _ = set.1.insert(job),
            None => sets.push((machine, [job].into(), place)),
        }
    }
    sets
}

#[test]
fn a_column_through_all_rows_is_a_real_schedule_of_the_cost_that_it_gives() {
    let others = ["opening", "unrelated", "makespan", "gap"]
        .map(|id| overview(examples::load(id, None).unwrap(), None));
    let mut columns = 0;
    for lesson in resizings().chain(others) {
        let (story, frame) = (lesson.story(), at_rest(&lesson, View::page(1030.0, 900.0)));
        for (area, matching) in frame.schedule_areas.iter().zip(&story.matchings) {
            let inside = Vec::from_iter(
                frame.edges.iter().filter(|edge| (edge.body.x..edge.body.right()).contains(&area.centre().x)),
            );
            let mut jobs = Vec::from_iter(inside.iter().map(|edge| edge.of.unwrap()[0]));
            jobs.sort_unstable();
            assert_eq!(jobs, Vec::from_iter(0..story.jobs.len()));
            let (mut loads, mut cost) = (vec![0.0; story.machines.len()], 0.0);
            for edge in inside {
                let machine = edge.of.unwrap()[1];
                loads[machine] += edge.value;
                cost += story.machines[machine].smith_ratio.value * edge.value * loads[machine];
            }
            assert!((cost - matching.cost.value).abs() < 1e-9 * cost);
            columns += 1;
        }
    }
    assert!(columns > 100, "only {columns} columns");
}

#[test]
fn the_flow_starts_and_ends_on_the_whole_picture_and_conserves_area() {
    let lesson = overview(tour(), None);
    let frame = |t| Moment::of(&lesson, 0, None, t).frame(&laptop(), &[], 1.0);
    let coloured = |frame: &Frame| -> f64 {
        frame
            .items
            .iter()
            .filter_map(|item| item.block())
            .filter(|block| block.dim == 0.0)
            .map(|block| block.rect.area())
            .sum()
    };
    assert_eq!(frame(0.0).list, frame(1.0).list);
    // On their way into the buckets, the jobs cover the area of one of the three sections.
    for t in [0.2, 0.3, 0.45] {
        assert!((3.0 * coloured(&frame(t)) / coloured(&frame(1.0)) - 1.0).abs() < 1e-9, "at {t}");
        assert_eq!(frame(t).edges, frame(1.0).edges);
    }
}

#[test]
fn in_a_drag_a_set_that_stays_keeps_its_place_and_no_stack_enters_another_row() {
    let start = at_rest(&overview(tour(), None), laptop());
    let (before, mut kept, mut reordered) = (input_sets(&start), 0, 0);
    let left = before.iter().map(|set| set.2[0]).min().unwrap();
    for lesson in resizings() {
        let frame = in_drag(&lesson, &start, 1.0);
        let (after, at_rest) = (input_sets(&frame), input_sets(&at_rest(&lesson, laptop())));
        for machine in 0..4 {
            let own = Vec::from_iter(after.iter().filter(|set| set.0 == machine));
            let old_place =
                |jobs| before.iter().find(|old| old.0 == machine && old.1 == jobs).map(|old| old.2[0]);
            let stays =
                Vec::from_iter(own.iter().filter_map(|set| Some((set.2[0], old_place(set.1.clone())?))));
            let [(now, then)] = stays[..] else { continue };
            // It can keep its place if some of the other sets are together as wide as the room before it.
            let others = own.iter().filter(|set| set.2[0] != now).map(|set| set.2[1]);
            let sums = others
                .fold(vec![left], |sums, width| sums.iter().flat_map(|sum| [*sum, sum + width]).collect());
            if sums.iter().any(|sum| (sum - then).abs() <= 1) {
                assert!((now - then).abs() <= 1, "on machine {machine}, a set moved from {then} to {now}");
                kept += 1;
                let first = |sets: &[(usize, BTreeSet<usize>, [i64; 2])]| {
                    sets.iter()
                        .filter(|set| set.0 == machine)
                        .min_by_key(|set| set.2[0])
                        .map(|set| set.1.clone())
                };
                reordered += usize::from(first(&after) != first(&at_rest));
            }
        }
        for (at, edge) in frame.edges.iter().enumerate() {
            assert!(frame.edges[..at].iter().all(|other| !other.body.shrunk(1e-6).overlaps(edge.body)));
        }
    }
    assert!(
        kept > 15 && reordered > 0,
        "{kept} sets kept their places, {reordered} of them against the usual order"
    );
}

#[test]
fn a_block_that_keeps_its_place_does_not_leave_it_on_the_way() {
    let start = at_rest(&overview(tour(), None), laptop());
    let mut kept = 0;
    for lesson in resizings() {
        let (halfway, end) = (in_drag(&lesson, &start, 0.5), in_drag(&lesson, &start, 1.0));
        let is_at = |frame: &Frame, job, place: Rect| {
            let same = |rect: Rect| {
                (rect.x - place.x).abs() + (rect.y - place.y).abs() + (rect.w - place.w).abs() < 1e-6
            };
            frame
                .items
                .iter()
                .any(|item| item.job == Some(job) && item.block().is_some_and(|block| same(block.rect)))
        };
        for edge in end.edges.iter().filter(|edge| start.edges.contains(edge)) {
            assert!(is_at(&halfway, edge.of.unwrap()[0], edge.body), "{edge:?}");
            kept += 1;
        }
    }
    assert!(kept > 200, "only {kept} blocks kept their places");
}

#[test]
fn in_a_crowd_the_highest_ratios_have_rows_and_every_machine_can_be_picked() {
    let lesson = overview(case("large-10x50"), None);
    let ratio = |machine: &usize| {
        let own = &lesson.story().machines[*machine];
        own.output_cost.value / own.input_cost.value
    };
    for (view, count) in [(laptop(), 3), (phone(), 1)] {
        let shown = rows(&at_rest(&lesson, view));
        let lowest = shown.iter().map(ratio).fold(f64::MAX, f64::min);
        assert_eq!(shown.len(), count);
        assert!((0..10).all(|machine| shown.contains(&machine) || ratio(&machine) <= lowest));
    }

    let (mut reached, mut waiting) = (BTreeSet::new(), vec![None]);
    while let Some(picked) = waiting.pop() {
        let lesson = overview(case("large-10x50"), picked);
        assert!(
            picked.is_none_or(|it| rows(&at_rest(&lesson, laptop())).contains(&it)
                && rows(&at_rest(&lesson, phone())) == [it])
        );
        let tabs = at_rest(&lesson, phone()).links.into_iter().filter(|link| link.to.chapter.is_none());
        waiting.extend(tabs.map(|link| link.to.machine).filter(|&machine| reached.insert(machine)));
    }
    assert_eq!(reached.len(), 10);
}

#[test]
fn it_says_that_there_is_nothing_to_round_exactly_when_one_schedule_is_all_there_is() {
    let mut integral = 0;
    for lesson in resizings() {
        let is_integral = lesson.story().machines.iter().all(|machine| machine.input.len() == 1);
        for view in [laptop(), phone(), View::slide(1029.0, 720.0)] {
            assert_eq!(has_text(&at_rest(&lesson, view), "Nothing to round"), is_integral);
        }
        integral += usize::from(is_integral);
    }
    assert!((5..60).contains(&integral), "{integral} are integral");
}

#[test]
fn only_an_optimal_lp_without_a_cap_is_measured_against_the_best_schedule() {
    let title = |instance| overview(instance, None).pages().remove(0).title;
    assert!(title(tour()).ends_with("times the best"));
    assert!(title(examples::load("makespan", None).unwrap()).ends_with("times the LP"));
    assert!(title(case("edge-given-solution")).ends_with("times its input"));
}
