//! A glyph's outline as the build script writes it, and its conversion to the strokes that painters draw.

use super::Pen;

/// In thousandths of an em.
type Point = [i16; 2];

/// The last point of each is where it ends; those before it are Bézier control points.
#[derive(Clone, Copy)]
pub enum Segment {
    Move(Point),
    Line(Point),
    Quadratic(Point, Point),
    #[allow(dead_code, reason = "only stretched signs have cubic curves, and the formulas need not hold one")]
    Cubic(Point, Point, Point),
    Close,
}

/// PDF has no quadratic curves, so each becomes the cubic curve of the same shape.
pub fn strokes(
    outline: &[Segment],
    place: impl Fn(Point) -> [f64; 2],
) -> impl Iterator<Item = Pen<[f64; 2]>> {
    let mut current = [0.0; 2];
    outline.iter().map(move |&segment| {
        let stroke = match segment {
            Segment::Move(to) => Pen::Move(place(to)),
            Segment::Line(to) => Pen::Line(place(to)),
            Segment::Quadratic(control, to) => {
                let (control, to) = (place(control), place(to));
                let near = |end: [f64; 2]| [0, 1].map(|axis| (end[axis] + 2.0 * control[axis]) / 3.0);
                Pen::Curve(near(current), near(to), to)
            }
            Segment::Cubic(first, second, to) => Pen::Curve(place(first), place(second), place(to)),
            Segment::Close => Pen::Close,
        };
        if let Pen::Move(to) | Pen::Line(to) | Pen::Curve(_, _, to) = stroke {
            current = to;
        }
        stroke
    })
}
