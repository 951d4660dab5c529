//! What a reader can drag in a picture, and the measures that hold still meanwhile.

use std::hash::Hash;

use super::Scene;
use super::geometry::Rect;
use super::shape::{Item, Key};

/// The top edge of `body` or, if `sideways`, its right edge. The opposite edge stands for 0.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Grab {
    /// The job and the machine whose size it is; the cap has none.
    pub of: Option<[usize; 2]>,
    pub value: f64,
    pub body: Rect,
    pub sideways: bool,
}

/// What a picture has worked out from the instance to set its scale.
pub(crate) type Measures = Vec<(Key, f64)>;

impl Scene<'_> {
    /// `value`, or what it was when the drag that is under way began.
    pub(crate) fn steady(&mut self, name: impl Hash, value: f64) -> f64 {
        let key = Key::of(name);
        let value = self.held.iter().find(|measure| measure.0 == key).map_or(value, |measure| measure.1);
        self.measures.push((key, value));
        value
    }

    /// `body` is as high as the job is large on that machine.
    pub(crate) fn grab(&mut self, job: usize, machine: usize, body: Rect) -> &mut Grab {
        let value = self.story.jobs[job].sizes[machine];
        self.grabs.push(Grab { of: Some([job, machine]), value, body, sideways: false });
        self.grabs.last_mut().expect("just pushed")
    }

    /// A [`Scene::block`] that has the job's true size on that machine, and so a grab.
    pub(crate) fn sized(
        &mut self,
        job: usize,
        machine: usize,
        body: Rect,
        from: f64,
        width: f64,
    ) -> &mut Item {
        self.grab(job, machine, body);
        self.block(job, body, from, width)
    }

    /// A line at a multiple of the cap. A job that ends on the line has the first claim to it, so
    /// the part `named`, by the line's label, is the cap's alone.
    pub(crate) fn cap_grab(&mut self, value: f64, body: Rect, named: Option<Rect>, sideways: bool) {
        let grab = |body| Grab { of: None, value, body, sideways };
        self.grabs.insert(0, grab(body));
        self.grabs.extend(named.map(grab));
    }
}

/// The grabs that are worth a handle, back to front. Neighbours on one level are joined. An edge
/// shorter than `least` is left out, unless its job has no longer one.
#[cfg(any(target_arch = "wasm32", test))]
pub(crate) fn handles(grabs: &[Grab], least: f64) -> Vec<Grab> {
    const TOUCHING: f64 = 1e-6;
    let mut joined: Vec<Grab> = Vec::new();
    for grab in grabs {
        let continues = |last: &&mut Grab| {
            (last.body.right() - grab.body.x).abs() < TOUCHING && (last.body.y - grab.body.y).abs() < TOUCHING
        };
        match joined.iter_mut().rfind(|last| last.of == grab.of).filter(continues) {
            Some(last) if !grab.sideways => last.body.w += grab.body.w,
            _ => joined.push(*grab),
        }
    }
    let length = |grab: &Grab| if grab.sideways { grab.body.h } else { grab.body.w };
    let job = |grab: &Grab| grab.of.map_or(0, |[job, _]| job + 1);
    let mut longest = vec![0.0f64; joined.iter().map(job).max().map_or(0, |last| last + 1)];
    joined.iter().for_each(|grab| longest[job(grab)] = longest[job(grab)].max(length(grab)));
    joined.retain(|grab| grab.body.area() > 0.0 && length(grab) >= least.min(longest[job(grab)]));
    joined
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::api::Analysis;
    use crate::instance::examples;
    use crate::lesson::{Lesson, Reasons};
    use crate::lp::Choice;
    use crate::scene::geometry::rect;
    use crate::scene::{Frame, Moment, View};
    use crate::story::Telling;
    use crate::{Exact, Instance};

    fn lesson(instance: Instance, example: &str) -> Lesson {
        let telling = Telling { example: Some(example.into()), machine: Some(0), ..Telling::default() };
        Lesson::new(&Analysis::of(instance, Choice::Auto).unwrap(), &telling, Reasons::Later)
    }

    /// For each grab of a job, the stage units to a size of 1.
    fn scales(frame: &Frame) -> impl Iterator<Item = f64> {
        let sizes = frame.grabs.iter().filter(|grab| grab.of.is_some());
        sizes.map(|grab| if grab.sideways { grab.body.w } else { grab.body.h } / grab.value)
    }

    #[test]
    fn every_picture_keeps_its_scale_while_a_grab_is_held() {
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
                let moment = Moment { held: &taken.measures, ..Moment::of(&after, same, None, 1.0) };
                for scale in scales(&moment.frame(&view, &[], 1.0)).filter(|_| !taken.grabs.is_empty()) {
                    let held = scales(&taken).any(|other| (scale / other - 1.0).abs() < 1e-6);
                    assert!(held, "{example} {} at {}", step.id, view.width);
                    compared += 1;
                }
            }
        }
        assert!(compared > 5000, "only {compared} edges were compared");
    }

    #[test]
    fn neighbours_are_joined_and_every_job_keeps_a_handle() {
        let piece = |job, x, y, w| Grab {
            of: Some([job, 0]),
            value: 2.0,
            body: rect(x, y, w, 20.0),
            sideways: false,
        };
        let grabs = [
            piece(0, 0.0, 0.0, 4.0),
            piece(1, 0.0, 9.0, 1.0),
            piece(0, 4.0, 0.0, 4.0),
            piece(0, 8.0, 5.0, 4.0),
        ];
        assert_eq!(handles(&grabs, 6.0), [piece(0, 0.0, 0.0, 8.0), grabs[1]]);
    }
}
