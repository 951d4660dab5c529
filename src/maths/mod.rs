//! Typeset formulas. The macro `tex`, given a raw string of TeX, is a [`Formula`] that the build script
//! in `typeset/` has laid out. Put into a text with `format!`, it is drawn there as mathematics.

mod outline;
pub mod symbols;

use outline::{PathSegment, strokes};

include!(concat!(env!("OUT_DIR"), "/formulas.rs"));

/// A place in this build's table, so it means nothing to another build.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub struct Formula(pub usize);

/// Lengths are in thousandths of an em, from the start of the baseline, with y pointing down.
struct Typeset {
    plain: &'static str,
    spoken: &'static str,
    /// Width, height and depth.
    extent: [i16; 3],
    glyphs: &'static [Glyph],
}

struct Glyph {
    outline: u16,
    at: [i16; 2],
    scale: i16,
}

/// A stroke of an outline.
#[derive(Clone, Copy)]
pub enum Pen<P = [i16; 2]> {
    Move(P),
    Line(P),
    Curve(P, P, P),
    Close,
}

fn ems(units: i16) -> f64 {
    f64::from(units) / 1000.0
}

impl Formula {
    /// `None` if this build has no such formula.
    pub fn at(index: usize) -> Option<Self> {
        (index < FORMULAS.len()).then_some(Self(index))
    }

    /// As one line of ordinary text.
    pub fn plain(self) -> &'static str {
        FORMULAS[self.0].plain
    }

    pub fn spoken(self) -> &'static str {
        FORMULAS[self.0].spoken
    }

    /// Its width, its height over the baseline and its depth under it, in ems.
    pub fn extent(self) -> [f64; 3] {
        FORMULAS[self.0].extent.map(ems)
    }

    /// In ems, to be filled by the non-zero rule.
    pub fn outline(self) -> impl Iterator<Item = Pen<[f64; 2]>> {
        FORMULAS[self.0].glyphs.iter().flat_map(|glyph| {
            let placed =
                |p: [i16; 2]| [0, 1].map(|axis| ems(glyph.at[axis]) + ems(glyph.scale) * ems(p[axis]));
            strokes(OUTLINES[usize::from(glyph.outline)], placed)
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_formula_has_a_plain_and_a_spoken_form() {
        let bound = tex!(r"\frac{1+\sqrt2}{2}");
        assert_eq!(bound.plain(), "(1 + √2)/2");
        assert_eq!(bound.spoken(), "the fraction 1 plus root 2, over 2, end of fraction");
        assert_eq!(tex!(r"t\gamma^2").spoken(), "t gamma squared");
        assert_eq!(tex!(r"\sum_j u_j").spoken(), "the sum over j of u sub j");
    }

    #[test]
    fn every_outline_lies_in_its_formula_s_box() {
        // Italic letters lean out of their boxes a little.
        const SLACK: f64 = 0.12;
        for formula in (0..FORMULAS.len()).map(Formula) {
            let [width, height, depth] = formula.extent();
            for pen in formula.outline() {
                if let Pen::Move([x, y]) | Pen::Line([x, y]) | Pen::Curve(_, _, [x, y]) = pen {
                    let inside =
                        (-SLACK..width + SLACK).contains(&x) && (-height - SLACK..depth + SLACK).contains(&y);
                    assert!(inside, "{} reaches ({x}, {y})", formula.plain());
                }
            }
        }
    }
}
