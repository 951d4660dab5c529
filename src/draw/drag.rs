//! The edges that a reader can drag in a picture, and the scales that are frozen during a drag.

use std::hash::Hash;

use super::Scene;
use super::geometry::Rect;
use super::shape::{Item, Key};

/// The top edge of `body` or, if `sideways`, its right edge. The opposite edge stands for 0.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct DragEdge {
    /// The job and the machine whose size it is; the cap has none.
    pub of: Option<[usize; 2]>,
    pub value: f64,
    pub body: Rect,
    pub sideways: bool,
}

/// The values, by name, that a picture has worked out from the instance to set its scale.
pub(crate) type Scales = Vec<(Key, f64)>;

impl Scene<'_> {
    /// `value` or, during a drag, what it was when the drag began. A picture that rescaled would move the edge away
    /// from under the pointer.
    pub(crate) fn frozen_in_drag(&mut self, name: impl Hash, value: f64) -> f64 {
        let value = self.at_drag_start(&name).unwrap_or(value);
        self.keep_for_drag(name, value);
        value
    }

    /// Notes a value, for [`Scene::at_drag_start`] to give if a drag begins in this frame.
    pub(crate) fn keep_for_drag(&mut self, name: impl Hash, value: f64) {
        self.scales.push((Key::of(name), value));
    }

    /// `None` outside a drag, and if the frame in which it began kept no such value.
    pub(crate) fn at_drag_start(&self, name: impl Hash) -> Option<f64> {
        let key = Key::of(name);
        self.frozen.iter().find(|scale| scale.0 == key).map(|scale| scale.1)
    }

    /// Makes the top of `body` draggable. It must be as high as the job is large on that machine.
    pub(crate) fn job_edge(&mut self, job: usize, machine: usize, body: Rect) -> &mut DragEdge {
        let value = self.story.jobs[job].sizes[machine];
        self.edges.push(DragEdge { of: Some([job, machine]), value, body, sideways: false });
        self.edges.last_mut().expect("just pushed")
    }

    /// A [`Scene::block`] that has the job's true size on that machine, and so can be dragged.
    pub(crate) fn resizable_block(
        &mut self,
        job: usize,
        machine: usize,
        body: Rect,
        from: f64,
        width: f64,
    ) -> &mut Item {
        self.job_edge(job, machine, body);
        self.block(job, body, from, width)
    }

    /// Makes a line at a multiple of the cap draggable. Where a job ends on the line, the pointer takes the job. So
    /// `by_label`, the part beside the line's label, always takes the cap.
    pub(crate) fn cap_edge(&mut self, value: f64, body: Rect, by_label: Option<Rect>, sideways: bool) {
        let edge = |body| DragEdge { of: None, value, body, sideways };
        self.edges.insert(0, edge(body));
        self.edges.extend(by_label.map(edge));
    }
}

/// The edges that get a handle, back to front. Neighbours at one height are joined. An edge
/// shorter than `least` is left out, unless its job has no longer one.
#[cfg(any(target_arch = "wasm32", test))]
pub(crate) fn handles(edges: &[DragEdge], least: f64) -> Vec<DragEdge> {
    const TOUCHING: f64 = 1e-6;
    let mut joined: Vec<DragEdge> = Vec::new();
    for edge in edges {
        let continues = |last: &&mut DragEdge| {
            (last.body.right() - edge.body.x).abs() < TOUCHING && (last.body.y - edge.body.y).abs() < TOUCHING
        };
        match joined.iter_mut().rfind(|last| last.of == edge.of).filter(continues) {
            Some(last) if !edge.sideways => last.body.w += edge.body.w,
            _ => joined.push(*edge),
        }
    }
    let length = |edge: &DragEdge| if edge.sideways { edge.body.h } else { edge.body.w };
    let job = |edge: &DragEdge| edge.of.map_or(0, |[job, _]| job + 1);
    let mut longest = vec![0.0f64; joined.iter().map(job).max().map_or(0, |last| last + 1)];
    joined.iter().for_each(|edge| longest[job(edge)] = longest[job(edge)].max(length(edge)));
    joined.retain(|edge| edge.body.area() > 0.0 && length(edge) >= least.min(longest[job(edge)]));
    joined
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::draw::geometry::rect;

    #[test]
    fn neighbours_are_joined_and_every_job_keeps_a_handle() {
        let piece = |job, x, y, w| DragEdge {
            of: Some([job, 0]),
            value: 2.0,
            body: rect(x, y, w, 20.0),
            sideways: false,
        };
        let edges = [
            piece(0, 0.0, 0.0, 4.0),
            piece(1, 0.0, 9.0, 1.0),
            piece(0, 4.0, 0.0, 4.0),
            piece(0, 8.0, 5.0, 4.0),
        ];
        assert_eq!(handles(&edges, 6.0), [piece(0, 0.0, 0.0, 8.0), edges[1]]);
    }
}
