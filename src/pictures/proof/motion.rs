//! How one function turns into the next, as rectangles that keep their widths. Where the maths
//! conserves area, so does every moment in between, since each height changes linearly.

use super::pair_layout::placed;
use crate::story::proof::Stack;

/// Cuts closer than this are one cut, told apart only by rounding error.
const SLIVER: f64 = 1e-9;

/// Left edge, bottom and height, in probability and size.
pub type BlockPosition = [f64; 3];

#[derive(Clone, Copy, Debug)]
pub struct BlockMove {
    /// `None` for liquid.
    pub job: Option<usize>,
    pub width: f64,
    pub from: BlockPosition,
    pub to: BlockPosition,
    pub melts: bool,
}

impl BlockMove {
    pub fn flies(&self) -> bool {
        (self.from[0] - self.to[0]).abs() > SLIVER
    }
}

/// The slices in which both functions are constant: left edge, width and the two stacks.
fn slices<'a>(before: &'a [Stack], after: &'a [Stack]) -> Vec<(f64, f64, &'a Stack, &'a Stack)> {
    let ends =
        |stacks| placed(stacks).map(|(x, stack): (f64, &'a Stack)| (x + stack.width.value, stack)).peekable();
    let (mut a, mut b, mut x, mut slices) = (ends(before), ends(after), 0.0, Vec::new());
    while let (Some(&(end_a, stack_a)), Some(&(end_b, stack_b))) = (a.peek(), b.peek()) {
        let end = f64::min(end_a, end_b);
        slices.push((x, end - x, stack_a, stack_b));
        x = end;
        a.next_if(|next| next.0 - end <= SLIVER);
        b.next_if(|next| next.0 - end <= SLIVER);
    }
    slices
}

fn solids(x: f64, stack: &Stack) -> impl Iterator<Item = (usize, BlockPosition)> {
    stack
        .solids
        .iter()
        .scan(0.0, move |y, &(job, size)| Some((job, [x, std::mem::replace(y, *y + size), size])))
}

/// A solid stays where it can, else flies to where its job is newly found. With no such place it
/// melts if `melting`, else shrinks away. Liquid rises or sinks on the spot.
pub fn in_place(before: &[Stack], after: &[Stack], melting: bool) -> Vec<BlockMove> {
    let (mut moves, mut leaving, mut arriving) = (Vec::new(), Vec::new(), Vec::new());
    for (x, width, a, b) in slices(before, after) {
        let mut surface = b.solid_load();
        for (job, from) in solids(x, a) {
            match solids(x, b).find(|solid| solid.0 == job) {
                Some((_, to)) => moves.push(BlockMove { job: Some(job), width, from, to, melts: false }),
                None if melting => {
                    moves.push(BlockMove {
                        job: Some(job),
                        width,
                        from,
                        to: [x, surface, from[2]],
                        melts: true,
                    });
                    surface += from[2];
                }
                None => leaving.push((job, width, from)),
            }
        }
        let new = solids(x, b).filter(|solid| a.solids.iter().all(|old| old.0 != solid.0));
        arriving.extend(new.map(|(job, to)| (job, width, to)));
        if !melting && a.liquid.value + b.liquid.value > 0.0 {
            let (from, to) = ([x, a.solid_load(), a.liquid.value], [x, b.solid_load(), b.liquid.value]);
            moves.push(BlockMove { job: None, width, from, to, melts: false });
        }
    }
    for (job, mut left, mut from) in leaving {
        for (_, room, to) in arriving.iter_mut().filter(|target| target.0 == job) {
            let width = left.min(*room);
            if width > SLIVER {
                moves.push(BlockMove { job: Some(job), width, from, to: *to, melts: false });
                (left, *room, from[0], to[0]) = (left - width, *room - width, from[0] + width, to[0] + width);
            }
        }
        if left > SLIVER {
            moves.push(BlockMove {
                job: Some(job),
                width: left,
                from,
                to: [from[0], from[1], 0.0],
                melts: false,
            });
        }
    }
    moves
}

/// Whole patterns slide to their new places.
pub fn reordered(before: &[Stack], after: &[Stack]) -> Vec<BlockMove> {
    let mut targets: Vec<(f64, f64, &Stack)> =
        placed(after).map(|(x, stack)| (x, stack.width.value, stack)).collect();
    let mut moves = Vec::new();
    for (mut x, stack) in placed(before) {
        let mut left = stack.width.value;
        for (goal, room, _) in
            targets.iter_mut().filter(|t| t.2.solids == stack.solids && t.2.liquid == stack.liquid)
        {
            let width = left.min(*room);
            if width > SLIVER {
                let liquid = (None, [x, stack.solid_load(), stack.liquid.value]);
                for (job, from) in solids(x, stack).map(|(job, place)| (Some(job), place)).chain([liquid]) {
                    moves.push(BlockMove { job, width, from, to: [*goal, from[1], from[2]], melts: false });
                }
                (left, *room, x, *goal) = (left - width, *room - width, x + width, *goal + width);
            }
        }
    }
    moves
}
