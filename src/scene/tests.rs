//! What a frame holds for the pointer, which only the page sees.

use crate::api::Analysis;
use crate::instance::examples;
use crate::lesson::{Lesson, Reasons};
use crate::lp::Choice;
use crate::scene::{Frame, Moment, View};
use crate::story::Telling;
use crate::{Exact, Instance};

fn lesson(instance: Instance, example: &str) -> Lesson {
    let telling = Telling { example: Some(example.into()), machine: Some(0), ..Telling::default() };
    Lesson::new(&Analysis::of(instance, Choice::Auto).unwrap(), &telling, Reasons::Later)
}

/// For each edge of a job, the stage units to a size of 1.
fn scales(frame: &Frame) -> impl Iterator<Item = f64> {
    let sizes = frame.edges.iter().filter(|edge| edge.of.is_some());
    sizes.map(|edge| if edge.sideways { edge.body.w } else { edge.body.h } / edge.value)
}

#[test]
fn every_picture_keeps_its_scale_during_a_drag() {
    let mut compared = 0;
    for example in ["tour", "opening", "makespan", "unrelated", "figure-1", "gap", "tight"] {
        let mut instance = examples::load(example, None).unwrap();
        let before = lesson(instance.clone(), example);
        instance.cap = instance.cap.map(|cap| cap * Exact::from(3));
        let job = instance.jobs.last_mut().unwrap();
        job.sizes.iter_mut().flatten().for_each(|size| *size = &*size * Exact::from(3));
        let after = lesson(instance, example);
        let views = [View::page(1030.0, 640.0), View::page(390.0, 494.0), View::page(667.0, 242.0)];
        for ((page, step), view) in
            before.pages().iter().enumerate().flat_map(|page| views.map(|view| (page, view)))
        {
            let Some(same) = after.pages().iter().position(|other| other.id == step.id) else { continue };
            let taken = Moment::of(&before, page, None, 1.0).frame(&view, &[], 1.0);
            let moment = Moment { frozen: &taken.scales, ..Moment::of(&after, same, None, 1.0) };
            for scale in scales(&moment.frame(&view, &[], 1.0)).filter(|_| !taken.edges.is_empty()) {
                let held = scales(&taken).any(|other| (scale / other - 1.0).abs() < 1e-6);
                assert!(held, "{example} {} at {}", step.id, view.width);
                compared += 1;
            }
        }
    }
    assert!(compared > 5000, "only {compared} edges were compared");
}
