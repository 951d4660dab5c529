//! The steps and their pictures.

use roundsmith::api::Analysis;
use roundsmith::instance::examples;
use roundsmith::lesson::{Lesson, Reasons};
use roundsmith::lp::Choice;
use roundsmith::scene::display::Color;
use roundsmith::scene::theme::Theme;
use roundsmith::scene::{Frame, View, frame};
use roundsmith::story::number::plain;
use roundsmith::story::{Chapter, Story, Telling};
use roundsmith::{Exact, Instance};

use crate::common::{case, generate};

pub fn lesson(instance: Instance, example: Option<&str>, reasons: Reasons) -> Lesson {
    let telling = Telling { example: example.map(String::from), seed: 1, ..Telling::default() };
    Lesson::new(&Analysis::of(instance, Choice::Auto).unwrap(), &telling, reasons)
}

pub fn story(instance: Instance, example: Option<&str>) -> Story {
    lesson(instance, example, Reasons::Later).story().clone()
}

fn example(id: &str) -> Story {
    story(examples::load(id, None).unwrap(), Some(id))
}

pub const ODD_CASES: [&str; 6] =
    ["large-10x50", "edge-one-job", "edge-one-machine", "edge-idle-machine", "edge-wide-sizes", "decimal-1"];

/// With the reasons woven in.
pub fn showpieces() -> Vec<(String, Lesson)> {
    let examples = examples::all().iter().map(|entry| (entry.id, examples::load(entry.id, None).unwrap()));
    let all = examples.chain(ODD_CASES.map(|name| (name, case(name).instance)));
    all.map(|(name, instance)| (name.into(), lesson(instance, Some(name), Reasons::Woven))).collect()
}

fn words(story: &Story, id: &str) -> String {
    let step = story.steps.iter().find(|step| step.id == id).unwrap_or_else(|| panic!("no step {id}"));
    plain(&format!("{}. {} {}", step.title, step.caption, step.note))
}

#[test]
fn steps_have_distinct_ids_and_run_through_the_chapters() {
    for (name, lesson) in showpieces() {
        let story = lesson.story();
        let mut chapters: Vec<Chapter> = story.steps.iter().map(|step| step.chapter).collect();
        chapters.dedup();
        assert_eq!(
            chapters.iter().map(|&chapter| chapter as u8).collect::<Vec<_>>(),
            [0, 1, 2, 3, 4, 5],
            "{name}"
        );
        for (index, step) in story.steps.iter().enumerate() {
            assert!(story.steps[..index].iter().all(|other| other.id != step.id), "{name} {}", step.id);
            assert!(!step.caption.is_empty() && !step.note.is_empty(), "{name} {}", step.id);
            let table = story.table(index);
            assert!(table.rows.iter().all(|row| row.len() == table.head.len()), "{name} {}", step.id);
        }
        assert!(story.steps.len() <= 60, "{name} has {} steps", story.steps.len());
        assert_eq!(&Story::from_bytes(&story.to_bytes()).unwrap(), story);
    }
}

#[test]
fn the_two_solids_example_parts_them_both_ways() {
    let story = example("two-solids");
    assert!(words(&story, "separate-g-even").contains("the ratio stays"));
    assert!(words(&story, "separate-g").contains("The cost of g falls"));
}

#[test]
fn every_job_has_a_colour_of_its_own_on_which_its_name_reads() {
    let luminance = |color: Color| {
        let [r, g, b] = color.rgb.map(|c| ((f64::from(c) / 255.0 + 0.055) / 1.055).powf(2.4));
        0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05
    };
    for theme in [false, true].map(Theme::of) {
        for job in 0..256 {
            let color = theme.job(job);
            assert!((0..job).all(|other| theme.job(other) != color), "job {job}");
            let contrast = luminance(color) / luminance(color.ink());
            assert!(contrast.max(1.0 / contrast) >= 4.5, "job {job}: {contrast}");
        }
    }
}

#[test]
fn a_step_starts_where_the_one_before_rests() {
    let (story, view) = (example("opening"), View::page(1030.0, 640.0));
    for (index, step) in story.steps.iter().enumerate().skip(1) {
        let rest = frame(&story, index - 1, 1.0, &view);
        // At 0 the step before is simply drawn again; the step's own motion starts just after.
        for start in [0.0, 1e-6].map(|progress| frame(&story, index, progress, &view)) {
            for job in (0..story.jobs.len()).map(Some).chain([None]) {
                let (from, to) = (moments(&rest, job), moments(&start, job));
                let stays = from.iter().zip(to).all(|(from, to)| (from - to).abs() <= 1e-4 * from);
                assert!(stays, "{}: job {job:?} jumps from {from:?} to {to:?}", step.id);
            }
        }
    }
}

/// The area of a job's blocks, and its moments about both axes. Cutting a block changes none of them.
fn moments(frame: &Frame, job: Option<usize>) -> [f64; 3] {
    let blocks = frame.items.iter().filter(|item| item.job == job);
    blocks.filter_map(|item| Some((item.block()?.rect, item.opacity))).fold(
        [0.0; 3],
        |[all, x, y], (rect, opacity)| {
            let area = rect.area() * opacity;
            [all + area, x + area * rect.centre().x, y + area * rect.centre().y]
        },
    )
}

fn area(frame: &Frame) -> f64 {
    frame.items.iter().filter_map(|item| Some(item.block()?.rect.area() * item.opacity)).sum()
}

#[test]
fn area_is_conserved_in_mid_motion() {
    let conserving = [
        "worst",
        "liquify",
        "level-f",
        "separate-g",
        "align-g",
        "grow",
        "level-g",
        "buckets-pour",
        "buckets-sort",
        "matchings-peel",
    ];
    let stories = ["opening", "figure-1", "every-step", "two-solids"].map(example).into_iter();
    let (view, mut moved) = (View::page(1030.0, 640.0), 0);
    for story in stories.chain((0..40).map(|seed| story(generate::one_machine(seed), None))) {
        for (index, step) in story.steps.iter().enumerate() {
            if step.id == "liquify-why"
                || step.id == "liquify-m"
                || !conserving.iter().any(|start| step.id.starts_with(start))
            {
                continue;
            }
            let rest = frame(&story, index, 1.0, &view);
            // The lead-in comes from another picture, which may have another scale.
            let own = if step.lead_in < step.seconds { step.lead_in / step.seconds } else { 0.0 };
            for tenths in 1..10 {
                let now = frame(&story, index, own + (1.0 - own) * f64::from(tenths) / 10.0, &view);
                assert!(
                    (area(&now) - area(&rest)).abs() <= 1e-6 * area(&rest),
                    "{} at {tenths} tenths",
                    step.id
                );
                moved += usize::from(now.items != rest.items);
            }
        }
    }
    assert!(moved > 2000, "only {moved} frames were in motion");
}

#[test]
fn the_examples_tell_their_own_numbers_and_follow_an_edit() {
    assert!(words(&example("gap"), "gap-cases").contains("each of the four cases costs 26"));
    assert!(words(&example("tight"), "tight-family").contains("1.189, 1.199 and 1.201"));
    assert!(
        words(&example("makespan"), "makespan-cost").contains("costs 1844, and by T = 31 it is down to 1831")
    );

    let mut flat = examples::load("gap", None).unwrap();
    flat.jobs.iter_mut().flat_map(|job| job.sizes.iter_mut().flatten()).for_each(|size| *size = Exact::ONE);
    assert!(words(&story(flat, Some("gap")), "gap-optimum").starts_with("Here there is no gap"));
}

#[test]
fn a_ratio_below_one_is_not_said_to_rise() {
    let instances = (0..40).map(generate::one_machine).chain([case("edge-ratio-below-one").instance]);
    let mut climbs = 0;
    for instance in instances {
        let worst = Analysis::of(instance.clone(), Choice::Auto).unwrap().prove(0).worst;
        if worst.f.cost() >= worst.g.cost() {
            continue;
        }
        let story = story(instance, None);
        assert!(words(&story, "start").contains("the bound holds already"));
        for step in &story.steps {
            assert!(!words(&story, &step.id).contains("the ratio rises"), "{}", words(&story, &step.id));
        }
        climbs +=
            story.proof.poses.windows(2).filter(|pair| pair[1].ratio.value > pair[0].ratio.value).count();
    }
    assert!(climbs >= 50, "only {climbs} transformations raised such a ratio");
}
