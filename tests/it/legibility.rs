//! The text of the pictures, at every size of stage.

use roundsmith::Instance;
use roundsmith::api::Analysis;
use roundsmith::instance::examples;
use roundsmith::lesson::{Lesson, Reasons};
use roundsmith::lp::Choice;
use roundsmith::scene::display::Op;
use roundsmith::scene::font::CAP_HEIGHT;
use roundsmith::scene::geometry::{Rect, Segment, rect};
use roundsmith::scene::{Frame, View, frame, lesson_frame};
use roundsmith::story::{Picture, Story, Telling};

use crate::common::case;
use crate::story::{ODD_CASES, story};

/// The stages of real windows, each with the least size of its text in pixels.
fn stages() -> [(View, f64); 10] {
    [
        (View::page(1030.0, 640.0), 13.0),
        (View::slide(1280.0, 720.0), 18.0),
        (View::slide(1029.0, 720.0), 18.0),
        // Phones, upright: a tall one, 390 × 664 and 320 × 568.
        (View::page(360.0, 520.0), 13.0),
        (View::page(390.0, 494.0), 13.0),
        (View::page(320.0, 398.0), 10.5),
        // On their sides: 667 × 320 and 568 × 320.
        (View::page(667.0, 242.0), 11.5),
        (View::page(568.0, 242.0), 11.0),
        // Laptops at 200%: 680 × 400 and 1040 × 440.
        (View::page(680.0, 322.0), 13.0),
        (View::page(1039.0, 362.0), 13.0),
    ]
}

fn outline_box(path: &[Segment]) -> Rect {
    let ends = path.iter().filter_map(|segment| match *segment {
        Segment::Move(p) | Segment::Line(p) | Segment::Curve(_, _, p) => Some([p.x, p.y, -p.x, -p.y]),
        Segment::Close => None,
    });
    let [x, y, right, bottom] =
        ends.fold([f64::MAX; 4], |least, end| [0, 1, 2, 3].map(|k| least[k].min(end[k])));
    // Italic letters lean a little over their neighbours.
    rect(x, y, -right - x, -bottom - y).inset(0.0, 1.0, 0.0, 1.0)
}

/// Each line of text, with its size and the box from its baseline to the top of its capitals.
fn texts(frame: &Frame) -> Vec<(&str, f64, Rect)> {
    let ops = &frame.list.ops;
    let lines = ops.iter().enumerate().filter_map(|(index, op)| match op {
        // A formula is an outline over a clear copy of its text. Its size is not that of the copy.
        Op::Text { text, color, .. } if color.alpha == 0.0 => match &ops[index + 1] {
            Op::Path { path, fill: Some(ink), .. } if ink.alpha > 0.1 => {
                Some((text.as_str(), f64::MAX, outline_box(path)))
            }
            _ => None,
        },
        Op::Text { at, text, size, weight, color, turned } if color.alpha > 0.1 => {
            let (length, height) = (weight.width(text.trim_end(), *size), CAP_HEIGHT * size);
            let bounds = match turned {
                true => rect(at.x - height, at.y - length, height, length),
                false => rect(at.x, at.y - height, length, height),
            };
            Some((text.as_str(), *size, bounds))
        }
        _ => None,
    });
    lines.collect()
}

/// With the overview, the questions and every reason, the unlisted ones too.
fn whole_lesson(instance: Instance, example: &str) -> Lesson {
    let analysis = Analysis::of(instance, Choice::Auto).unwrap();
    let telling = Telling { example: Some(example.into()), seed: 1, ..Telling::default() };
    Lesson::new(&analysis, &telling, Reasons::Aside).with_quiz(&analysis).with_overview(&analysis, &telling)
}

fn long_names() -> Instance {
    let job = |(at, size)| format!(r#"{{"name": "Quarterly report of region {at}", "size": {size}}}"#);
    let jobs: Vec<String> = [9, 8, 7, 5, 4, 3, 3].into_iter().enumerate().map(job).collect();
    let machines = ["north", "south", "east"].map(|side| format!("Assembly line in the {side} hall"));
    Instance::from_json(&format!(r#"{{"machines": {machines:?}, "jobs": [{}]}}"#, jobs.join(","))).unwrap()
}

fn faults_in(lesson: &Lesson, name: &str) -> Vec<String> {
    let mut faults = Vec::new();
    for (view, least) in stages() {
        for (index, step) in lesson.pages().iter().enumerate() {
            let frame = lesson_frame(lesson, index, 1.0, &view);
            let lines = texts(&frame);
            let mut fault = |what: String| {
                faults.push(format!("{name} {} at {}x{}: {what}", step.id, view.width, view.height))
            };
            for (at, &(text, size, bounds)) in lines.iter().enumerate() {
                if bounds.x.min(bounds.y) < 0.0
                    || bounds.right() > view.width
                    || bounds.bottom() > view.height
                {
                    fault(format!("{text:?} is clipped"));
                }
                if size < least {
                    fault(format!("{text:?} is {size} px"));
                }
                if let Some(other) = lines[..at].iter().find(|other| other.2.overlaps(bounds)) {
                    fault(format!("{text:?} overlaps {:?}", other.0));
                }
            }
        }
    }
    faults
}

fn assert_legible<'a>(instances: impl Iterator<Item = (&'a str, Instance)>) {
    let faults: Vec<String> =
        instances.flat_map(|(name, instance)| faults_in(&whole_lesson(instance, name), name)).collect();
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn the_examples_text_stays_on_the_stage_clear_of_other_text_and_large_enough() {
    assert_legible(examples::all().iter().map(|entry| (entry.id, examples::load(entry.id, None).unwrap())));
}

#[test]
fn so_does_that_of_crowded_and_odd_instances() {
    let cases = ODD_CASES.into_iter().chain(["large-6x24"]).map(|name| (name, case(name).instance));
    let families =
        [("tight", 10), ("convex", 10)].map(|(id, size)| (id, examples::load(id, Some(size)).unwrap()));
    assert_legible(cases.chain(families).chain([("long-names", long_names())]));
}

#[test]
fn a_narrow_block_carries_its_name_on_end() {
    let story = story(case("large-10x50").instance, None);
    let frame = frame(&story, 0, 1.0, &View::page(1030.0, 640.0));
    let tallest = (0..50).max_by(|&a, &b| story.jobs[a].size.value.total_cmp(&story.jobs[b].size.value));
    let block = frame.items.iter().find(|item| item.job == tallest && item.block().is_some());
    let block = block.unwrap().block().unwrap().rect;
    let (.., name) =
        texts(&frame).into_iter().find(|line| line.0 == story.jobs[tallest.unwrap()].name).unwrap();
    assert!(name.h > block.w && name.x > block.x && name.right() < block.right() && name.y > block.y);
}

fn step_named(story: &Story, id: &str) -> usize {
    story.steps.iter().position(|step| step.id == id).unwrap()
}

#[test]
fn a_machine_s_cost_is_shown_for_all_or_for_none() {
    let (mut shown, mut hidden) = (0, 0);
    let instances = ["opening", "decimal-1", "large-6x24", "large-10x50"].map(|name| case(name).instance);
    for story in instances.into_iter().chain([long_names()]).map(|instance| story(instance, None)) {
        for (index, step) in story.steps.iter().enumerate() {
            let costs: Vec<&str> = match &step.picture {
                Picture::Inputs(_) => {
                    story.machines.iter().map(|machine| &*machine.input_cost.shown).collect()
                }
                Picture::Gantt { timetable, .. } => timetable.rows.iter().map(|row| &*row.1.shown).collect(),
                _ => continue,
            };
            for view in stages().map(|stage| stage.0).into_iter().chain([View::page(320.0, 200.0)]) {
                let frame = frame(&story, index, 1.0, &view);
                let lines = texts(&frame);
                let has = |cost: &&&str| lines.iter().any(|line| line.0.rsplit(' ').next() == Some(cost));
                let count = costs.iter().filter(has).count();
                assert!(count == 0 || count == costs.len(), "{} at {}: {count} costs", step.id, view.width);
                *(if count == 0 { &mut hidden } else { &mut shown }) += 1;
            }
        }
    }
    assert!(shown > 100 && hidden > 0, "{shown} pictures with costs, {hidden} without");
}

#[test]
fn in_a_crowd_the_machine_in_focus_is_large_on_a_slide() {
    for name in ["large-6x24", "large-10x50"] {
        let analysis = Analysis::of(case(name).instance, Choice::Auto).unwrap();
        for machine in 0..analysis.instance.machines.len() {
            let story =
                roundsmith::story::tell(&analysis, &Telling { machine: Some(machine), ..Telling::default() });
            let largest = &story.machine().marginals[0];
            for (id, least) in [
                ("lp-machines", 350.0),
                ("buckets-all", 80.0),
                ("matchings-graph", 45.0),
                ("schedule-draw", 350.0),
            ] {
                let index = step_named(&story, id);
                assert!(story.steps[index].per_machine, "{name} {id} offers no choice of machine");
                let frame = frame(&story, index, 1.0, &View::slide(1029.0, 720.0));
                let own = frame
                    .items
                    .iter()
                    .filter(|item| item.job == Some(largest.job))
                    .filter_map(|item| item.block());
                let unit = own.map(|block| block.rect.w / (block.span.1 - block.span.0)).fold(0.0, f64::max);
                assert!(
                    unit * frame.scale >= least,
                    "{name} {id} M{}: a chance of 1 is {unit} wide",
                    machine + 1
                );
            }
        }
    }
}

#[test]
fn long_names_that_start_alike_get_labels_of_their_own() {
    let story = story(long_names(), None);
    for (view, _) in stages() {
        for id in ["lp-machines", "problem-schedule", "buckets-all"] {
            let frame = frame(&story, step_named(&story, id), 1.0, &view);
            let sides = ["north", "south", "east"];
            let is_named = |side: &&&str| {
                texts(&frame).iter().any(|line| {
                    line.0.contains('…') && line.0.contains(&side[..2]) || line.0.contains(**side)
                })
            };
            assert_eq!(sides.iter().filter(is_named).count(), 3, "{id} at {}", view.width);
        }
    }
    let labels: Vec<String> = (0..7).map(|job| story.names([job])).collect();
    assert!(labels.iter().enumerate().all(|(job, label)| label.ends_with(&job.to_string())), "{labels:?}");
}
