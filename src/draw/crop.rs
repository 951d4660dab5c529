//! A display list cut down to what it draws.

use super::display::{DisplayList, Op};
use super::geometry::{Point, Rect, Segment, rect};

/// In ems: how far letters reach over and under their baseline.
const ASCENT: f64 = 0.8;
const DESCENT: f64 = 0.24;
/// In pixels. It is more than half the width of any line.
const MARGIN: f64 = 4.0;

pub fn cropped(mut list: DisplayList) -> DisplayList {
    let Some(ink) = list.ops.iter().filter_map(bounds).reduce(Rect::union) else { return list };
    let (dx, dy) = ((MARGIN - ink.x).ceil(), (MARGIN - ink.y).ceil());
    for op in &mut list.ops {
        match op {
            Op::Rect { rect, .. } | Op::Texture { rect, .. } => *rect = rect.moved(dx, dy),
            Op::Path { path, .. } => path.iter_mut().for_each(|it| *it = it.mapped(|p| p.moved(dx, dy))),
            Op::Text { at, .. } => *at = at.moved(dx, dy),
        }
    }
    DisplayList {
        width: (ink.right() + dx + MARGIN).ceil(),
        height: (ink.bottom() + dy + MARGIN).ceil(),
        ..list
    }
}

/// `None` if it draws nothing.
fn bounds(op: &Op) -> Option<Rect> {
    match *op {
        Op::Rect { fill: None, stroke: None, .. } => None,
        Op::Rect { rect, .. } | Op::Texture { rect, .. } => Some(rect),
        Op::Path { ref path, .. } => {
            let points = path.iter().flat_map(|&segment| match segment {
                Segment::Move(p) | Segment::Line(p) => vec![p],
                Segment::Curve(a, b, p) => vec![a, b, p],
                Segment::Close => Vec::new(),
            });
            points.map(|p: Point| Rect::around(p, 0.0, 0.0)).reduce(Rect::union)
        }
        Op::Text { color, .. } if color.alpha == 0.0 => None,
        Op::Text { at, ref text, size, weight, turned, .. } => {
            let (length, height) = (weight.width(text, size), (ASCENT + DESCENT) * size);
            Some(match turned {
                true => rect(at.x - ASCENT * size, at.y - length, height, length),
                false => rect(at.x, at.y - ASCENT * size, length, height),
            })
        }
    }
}
