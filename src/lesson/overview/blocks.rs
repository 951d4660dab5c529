//! Where each part of each job lies in a row: in the input, in the buckets and in the output.

use super::column_order::{self, MOST_ARRANGED, SetColumn};
use super::layout::Row;
use crate::draw::Scene;
use crate::draw::geometry::Rect;
use crate::pictures::output::{self, OutputStack};
use crate::story::{Column, Matching, Slice, Story};

/// The stretch `from .. from + width` of a job, as in [`crate::story::Piece`], at its place.
#[derive(Clone, Copy)]
pub struct PlacedPiece {
    pub job: usize,
    pub rect: Rect,
    pub from: f64,
    pub width: f64,
}

/// The left edge of each matching's column. It is the same in every row, so that a column is a schedule.
pub fn schedule_edges(scene: &mut Scene) -> Vec<f64> {
    let story = scene.story;
    if story.matchings.len() > MOST_ARRANGED {
        return output::in_order(story);
    }
    let column = |matching: &Matching| {
        let set = |machine| (machine, matching.on(machine).iter().map(|slice| slice.job).collect());
        SetColumn::new((0..story.machines.len()).map(set), matching.weight.value)
    };
    column_order::left_edges(scene, "output", &Vec::from_iter(story.matchings.iter().map(column)))
}

pub fn input(scene: &mut Scene, row: &Row) -> Vec<PlacedPiece> {
    let (story, own) = (scene.story, &scene.story.machines[row.machine]);
    let set = |column: &Column| {
        SetColumn::new([(row.machine, column.jobs.clone())].into_iter(), column.weight.value)
    };
    let edges = column_order::left_edges(scene, "input", &Vec::from_iter(own.input.iter().map(set)));
    let mut laid = vec![0.0; story.jobs.len()];
    own.marginals.iter().for_each(|piece| laid[piece.job] = piece.from);
    let mut pieces = Vec::new();
    for (column, x) in own.input.iter().zip(edges) {
        let (width, mut y) = (column.weight.value, 0.0);
        for &job in &column.jobs {
            let size = story.jobs[job].sizes[row.machine];
            pieces.push(PlacedPiece { job, rect: row.input.rect(x, y, width, size), from: laid[job], width });
            laid[job] += width;
            y += size;
        }
    }
    pieces
}

pub fn buckets(story: &Story, row: &Row) -> Vec<PlacedPiece> {
    let pieces = row.buckets.pieces(story, row.machine);
    pieces
        .map(|(_, piece, rect)| PlacedPiece {
            job: piece.job,
            rect,
            from: piece.from,
            width: piece.share.value,
        })
        .collect()
}

/// With many matchings, neighbours that give the machine the same jobs are drawn as one stack. Neighbours that are too
/// thin to see are drawn together too, as the likeliest of them, which is the same one in every row.
pub fn output(story: &Story, row: &Row, edges: &[f64]) -> Vec<PlacedPiece> {
    const THINNEST: f64 = 1.0 / 50.0;
    if story.matchings.len() <= MOST_ARRANGED {
        return edges
            .iter()
            .enumerate()
            .flat_map(|(matching, &x)| schedule(story, row, matching, x))
            .collect();
    }
    let weight = |matching: usize| story.matchings[matching].weight.value;
    let (mut stacks, mut start): (Vec<OutputStack>, _) = (Vec::new(), 0);
    for last in 0..edges.len() {
        let width = edges[last] + weight(last) - edges[start];
        if width < THINNEST && last + 1 < edges.len() {
            continue;
        }
        let matching = (start..=last).max_by(|&a, &b| weight(a).total_cmp(&weight(b))).unwrap_or(last);
        let slices = story.matchings[matching].on(row.machine);
        match stacks.last_mut() {
            Some(stack) if stack.slices.iter().map(|it| it.job).eq(slices.iter().map(|it| it.job)) => {
                stack.width += width
            }
            _ => stacks.push(OutputStack { matching, slices, x: edges[start], width }),
        }
        start = last + 1;
    }
    stacks.iter().flat_map(|stack| stack.rects(story, row.output).map(|it| placed(it, stack.width))).collect()
}

/// The stack that one matching gives the row's machine, with its left edge at `x`.
pub fn schedule(story: &Story, row: &Row, matching: usize, x: f64) -> Vec<PlacedPiece> {
    let (slices, width) = (story.matchings[matching].on(row.machine), story.matchings[matching].weight.value);
    let stack = OutputStack { matching, slices, x, width };
    stack.rects(story, row.output).map(|it| placed(it, width)).collect()
}

/// The slices that one matching takes from the row's buckets.
pub fn taken(story: &Story, row: &Row, matching: usize) -> Vec<PlacedPiece> {
    let (slices, width) = (story.matchings[matching].on(row.machine), story.matchings[matching].weight.value);
    slices.iter().map(|slice| placed((slice, row.buckets.slice(story, slice, width)), width)).collect()
}

fn placed((slice, rect): (&Slice, Rect), width: f64) -> PlacedPiece {
    PlacedPiece { job: slice.job, rect, from: slice.from, width }
}
