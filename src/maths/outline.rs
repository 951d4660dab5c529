//! A glyph's outline as the build script writes it, and its conversion to the strokes that painters draw.

use super::Pen;

/// In thousandths of an em.
type GlyphPoint = [i16; 2];

/// A segment ends at its last point. Any points before that are Bézier control points.
#[derive(Clone, Copy)]
pub enum PathSegment {
    Move(GlyphPoint),
    Line(GlyphPoint),
    Quadratic(GlyphPoint, GlyphPoint),
    #[allow(dead_code, reason = "only stretched signs have cubic curves, and the formulas need not hold one")]
    Cubic(GlyphPoint, GlyphPoint, GlyphPoint),
    Close,
}

/// PDF has no quadratic curves, so each becomes the cubic curve of the same shape.
pub fn strokes(
    outline: &[PathSegment],
    place: impl Fn(GlyphPoint) -> [f64; 2],
) -> impl Iterator<Item = Pen<[f64; 2]>> {
    let mut current = [0.0; 2];
    outline.iter().map(move |&segment| {
        let stroke = match segment {
            PathSegment::Move(to) => Pen::Move(place(to)),
            PathSegment::Line(to) => Pen::Line(place(to)),
            PathSegment::Quadratic(control, to) => {
                let (control, to) = (place(control), place(to));
                let near = |end: [f64; 2]| [0, 1].map(|axis| (end[axis] + 2.0 * control[axis]) / 3.0);
                Pen::Curve(near(current), near(to), to)
            }
            PathSegment::Cubic(first, second, to) => Pen::Curve(place(first), place(second), place(to)),
            PathSegment::Close => Pen::Close,
        };
        if let Pen::Move(to) | Pen::Line(to) | Pen::Curve(_, _, to) = stroke {
            current = to;
        }
        stroke
    })
}
