//! The bundled font, whose metrics make canvas, SVG and PDF agree.

use std::sync::OnceLock;

use ttf_parser::Face;

/// The name under which painters ask for the font: a subset of Inter without kerning.
pub const FAMILY: &str = "Roundsmith Sans";

/// The height of a capital, in ems.
pub const CAP_HEIGHT: f64 = 0.727;

/// The room left for a character that the font lacks and the system supplies, in ems.
const FALLBACK_ADVANCE: f64 = 1.0;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Weight {
    #[default]
    Regular,
    Bold,
}

static REGULAR: &[u8] = include_bytes!("../../assets/fonts/regular.ttf");
static BOLD: &[u8] = include_bytes!("../../assets/fonts/bold.ttf");

impl Weight {
    /// The CSS `font-weight`.
    pub fn css(self) -> u16 {
        match self {
            Self::Regular => 400,
            Self::Bold => 600,
        }
    }

    /// The TrueType file.
    pub fn bytes(self) -> &'static [u8] {
        match self {
            Self::Regular => REGULAR,
            Self::Bold => BOLD,
        }
    }

    pub fn face(self) -> &'static Face<'static> {
        static FACES: [OnceLock<Face<'static>>; 2] = [OnceLock::new(), OnceLock::new()];
        FACES[self as usize].get_or_init(|| Face::parse(self.bytes(), 0).expect("the bundled font is valid"))
    }

    /// In ems.
    pub fn advance(self, character: char) -> f64 {
        static ASCII: [OnceLock<[f64; 128]>; 2] = [OnceLock::new(), OnceLock::new()];
        let ascii =
            ASCII[self as usize].get_or_init(|| std::array::from_fn(|k| self.look_up(k as u8 as char)));
        ascii.get(character as usize).copied().unwrap_or_else(|| self.look_up(character))
    }

    fn look_up(self, character: char) -> f64 {
        let face = self.face();
        let advance = face.glyph_index(character).and_then(|glyph| face.glyph_hor_advance(glyph));
        advance.map_or(FALLBACK_ADVANCE, |units| f64::from(units) / f64::from(face.units_per_em()))
    }

    pub fn width(self, text: &str, size: f64) -> f64 {
        text.chars().map(|character| self.advance(character)).sum::<f64>() * size
    }
}
