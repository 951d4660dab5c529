//! An outline as the build script writes it: verbs, each followed by the steps to its points, across and
//! down. Steps are small and alike, so they pack far better than the points would.

use super::Pen;

pub const MOVE: u16 = 0;
pub const LINE: u16 = 1;
pub const QUAD: u16 = 2;
pub const CURVE: u16 = 3;
pub const CLOSE: u16 = 4;

/// The sign goes in the lowest bit, which leaves the high byte of a short step empty.
pub const fn step(by: i16) -> u16 {
    ((by << 1) ^ (by >> 15)) as u16
}

pub fn strokes(code: &[u16], placed: impl Fn([i16; 2]) -> [f64; 2]) -> impl Iterator<Item = Pen<[f64; 2]>> {
    let (mut code, mut at) = (code.iter().copied(), [0; 2]);
    std::iter::from_fn(move || {
        let (verb, from) = (code.next()?, placed(at));
        let mut point = || {
            at.iter_mut().zip(&mut code).for_each(|(at, by)| *at += (by >> 1) as i16 ^ -((by & 1) as i16));
            placed(at)
        };
        Some(match verb {
            MOVE => Pen::Move(point()),
            LINE => Pen::Line(point()),
            QUAD => {
                let (control, to) = (point(), point());
                let near = |end: [f64; 2]| [0, 1].map(|axis| (end[axis] + 2.0 * control[axis]) / 3.0);
                Pen::Curve(near(from), near(to), to)
            }
            CURVE => Pen::Curve(point(), point(), point()),
            _ => Pen::Close,
        })
    })
}
