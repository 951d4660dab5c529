//! Motion: the shapes that lie between two pictures.

use super::display::{Color, Stroke};
use super::geometry::{Segment, lerp, rect};
use super::shape::{Block, Item, KeyMap, Layer, Shape};
use super::text::{Style, Text};

/// Stretches of probability shorter than this are rounding error in sums of widths.
const SLIVER: f64 = 1e-9;
/// When, in a step, what has no counterpart leaves and arrives: never both at once, so that old and
/// new labels do not overlap.
const LEAVING: (f64, f64) = (0.0, 0.3);
const ARRIVING: (f64, f64) = (0.65, 1.0);

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Change {
    /// From one step to the next.
    Step,
    /// After an edit. The caller applies the easing, and text changes at once, so that it can be read during a drag.
    Edit,
}

/// Slow at both ends.
pub fn ease(t: f64) -> f64 {
    let t = t.clamp(0.0, 1.0);
    t * t * (3.0 - 2.0 * t)
}

/// How far `t` is through `from..to`, from 0 to 1.
pub fn phase(t: f64, from: f64, to: f64) -> f64 {
    if t >= to { 1.0 } else { ((t - from) / (to - from)).max(0.0) }
}

/// The window of the `index`th of `count` motions that start one after another and overlap.
pub fn staggered(index: usize, count: usize) -> (f64, f64) {
    let length = (1.6 / count as f64).clamp(0.25, 1.0);
    let start = (1.0 - length) * index as f64 / (count.max(2) - 1) as f64;
    (start, start + length)
}

/// The shapes `t` of the way from one picture to the next. Shapes of one key move into each other, and the rest fade.
pub fn blend(before: &[Item], after: Vec<Item>, t: f64, change: Change) -> Vec<Item> {
    let timed = |(from, to): (f64, f64)| if change == Change::Step { ease(phase(t, from, to)) } else { t };
    let presence = |item: &Item, window| match (&item.shape, change) {
        (Shape::Text(_), Change::Edit) => 1.0,
        _ => timed(window),
    };
    let mut sources: KeyMap<Vec<usize>> = KeyMap::default();
    for (index, item) in before.iter().enumerate() {
        sources.entry(item.key).or_default().push(index);
    }
    let mut taken: Vec<Vec<(f64, f64)>> = vec![Vec::new(); before.len()];
    let mut items = Vec::with_capacity(after.len());
    for target in after {
        let moved = timed(target.window.unwrap_or((0.0, 1.0)));
        let mut reached = Vec::new();
        for &index in sources.get(&target.key).into_iter().flatten() {
            let (a, b) = (span(&before[index]), span(&target));
            let shared = (a.0.max(b.0), a.1.min(b.1));
            if shared.1 - shared.0 > SLIVER
                && let Some(item) = between(&before[index], &target, shared, moved)
            {
                items.push(item);
                taken[index].push(shared);
                reached.push(shared);
            }
        }
        let opacity = presence(&target, target.window.unwrap_or(ARRIVING));
        items.extend(unmatched(&target, reached, opacity));
    }
    let leaving = before.iter().zip(taken);
    leaving
        .flat_map(|(item, taken)| unmatched(item, taken, 1.0 - presence(item, LEAVING)))
        .chain(items)
        .collect()
}

/// Lays the blocks of each key along their probability anew, so that a block that has a counterpart of the same
/// width straight above, under or at its place moves into that one. The others share out what is left.
pub(crate) fn keep_in_place(before: &mut [Item], after: &mut [Item]) {
    const SAME_PLACE: f64 = 0.01;
    let mut by_key: KeyMap<[Vec<&mut Block>; 2]> = KeyMap::default();
    for (side, items) in [before, after].into_iter().enumerate() {
        for item in items {
            if let Shape::Block(block) = &mut item.shape {
                by_key.entry(item.key).or_default()[side].push(block);
            }
        }
    }
    for [sources, targets] in by_key.values_mut() {
        let mut pairs = Vec::new();
        for (from, a) in sources.iter().enumerate() {
            for (to, b) in targets.iter().enumerate() {
                if (a.rect.x - b.rect.x).abs() + (a.rect.w - b.rect.w).abs() < SAME_PLACE {
                    pairs.push(((a.rect.y - b.rect.y).abs(), [from, to]));
                }
            }
        }
        pairs.sort_by(|a, b| a.0.total_cmp(&b.0));
        let mut orders = [Vec::new(), Vec::new()];
        for (_, [from, to]) in pairs {
            if !orders[0].contains(&from) && !orders[1].contains(&to) {
                orders[0].push(from);
                orders[1].push(to);
            }
        }
        for (blocks, paired) in [sources, targets].into_iter().zip(orders) {
            let (unpaired, mut laid) = ((0..blocks.len()).filter(|at| !paired.contains(at)), 0.0);
            for at in paired.iter().copied().chain(unpaired) {
                let span = &mut blocks[at].span;
                *span = (laid, laid + span.1 - span.0);
                laid = span.1;
            }
        }
    }
}

fn span(item: &Item) -> (f64, f64) {
    item.block().map_or((0.0, 1.0), |block| block.span)
}

/// The parts of `item` outside the `matched` stretches, faded.
fn unmatched(item: &Item, mut matched: Vec<(f64, f64)>, opacity: f64) -> Vec<Item> {
    let (mut from, end) = span(item);
    matched.sort_by(|a, b| a.0.total_cmp(&b.0));
    let mut parts = Vec::new();
    for (start, stop) in matched.into_iter().chain([(end, end)]) {
        if start - from > SLIVER && opacity > 0.0 {
            let mut part = item.clone();
            part.opacity(item.opacity * opacity).with_block(|block| *block = cut(block, (from, start)));
            parts.push(part);
        }
        from = from.max(stop);
    }
    parts
}

fn cut(block: &Block, span: (f64, f64)) -> Block {
    let (whole, unit) = (block.rect, block.rect.w / (block.span.1 - block.span.0));
    let rect = rect(whole.x + (span.0 - block.span.0) * unit, whole.y, (span.1 - span.0) * unit, whole.h);
    Block { rect, span, ..block.clone() }
}

/// `None` if the shapes are too unlike to move into one another.
fn between(from: &Item, to: &Item, shared: (f64, f64), t: f64) -> Option<Item> {
    let mut layer = to.layer;
    let shape = match (&from.shape, &to.shape) {
        (Shape::Block(a), Shape::Block(b)) => {
            let (a, b) = (cut(a, shared), cut(b, shared));
            if 0.0 < t && t < 1.0 && layer == Layer::Blocks && a.rect != b.rect {
                layer = Layer::Flying;
            }
            Shape::Block(Block {
                rect: a.rect.lerp(b.rect, t),
                span: shared,
                color: a.color.mix(b.color, t),
                dim: lerp(a.dim, b.dim, t),
                melt: lerp(a.melt, b.melt, t),
                label: if t < 0.5 { a.label } else { b.label },
            })
        }
        (
            Shape::Rect { rect: a, radius: r, fill: f, stroke: s },
            Shape::Rect { rect, radius, fill, stroke },
        ) => Shape::Rect {
            rect: a.lerp(*rect, t),
            radius: lerp(*r, *radius, t),
            fill: mix_fill(*f, *fill, t),
            stroke: mix_stroke(*s, *stroke, t),
        },
        (Shape::Path { path: a, fill: f, stroke: s }, Shape::Path { path, fill, stroke }) => Shape::Path {
            path: mix_path(a, path, t)?,
            fill: mix_fill(*f, *fill, t),
            stroke: mix_stroke(*s, *stroke, t),
        },
        (Shape::Texture { rect: a, stroke: s, .. }, &Shape::Texture { rect, texture, stroke }) => {
            Shape::Texture { rect: a.lerp(rect, t), texture, stroke: mix_stroke(Some(*s), Some(stroke), t)? }
        }
        (Shape::Text(a), Shape::Text(b)) if a.text == b.text => {
            let style = Style {
                size: lerp(a.style.size, b.style.size, t),
                color: a.style.color.mix(b.style.color, t),
                align: lerp(a.style.align, b.style.align, t),
                weight: if t < 0.5 { a.style.weight } else { b.style.weight },
            };
            Shape::Text(Text { at: a.at.lerp(b.at, t), text: b.text.clone(), style })
        }
        _ => return None,
    };
    Some(Item { shape, layer, opacity: lerp(from.opacity, to.opacity, t), tip: to.tip.clone(), ..*to })
}

fn mix_fill(from: Option<Color>, to: Option<Color>, t: f64) -> Option<Color> {
    let clear = from.or(to)?.faded(0.0);
    Some(from.unwrap_or(clear).mix(to.unwrap_or(clear), t))
}

fn mix_stroke(from: Option<Stroke>, to: Option<Stroke>, t: f64) -> Option<Stroke> {
    let (a, b) = (from.or(to)?, to.or(from)?);
    let color = mix_fill(from.map(|stroke| stroke.color), to.map(|stroke| stroke.color), t)?;
    Some(Stroke { color, width: lerp(a.width, b.width, t), dash: if t < 0.5 { a.dash } else { b.dash } })
}

fn mix_path(from: &[Segment], to: &[Segment], t: f64) -> Option<Vec<Segment>> {
    let mix = |(&a, &b)| match (a, b) {
        (Segment::Move(a), Segment::Move(b)) => Some(Segment::Move(a.lerp(b, t))),
        (Segment::Line(a), Segment::Line(b)) => Some(Segment::Line(a.lerp(b, t))),
        (Segment::Curve(a, b, c), Segment::Curve(x, y, z)) => {
            Some(Segment::Curve(a.lerp(x, t), b.lerp(y, t), c.lerp(z, t)))
        }
        (Segment::Close, Segment::Close) => Some(Segment::Close),
        _ => None,
    };
    if from.len() == to.len() { from.iter().zip(to).map(mix).collect() } else { None }
}
