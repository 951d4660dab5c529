//! The bundled font, whose metrics make canvas, SVG and PDF agree.

use std::sync::OnceLock;

use ttf_parser::Face;

/// The name under which painters ask for the font: a subset of Inter without kerning.
pub const FAMILY: &str = "Roundsmith Sans";

/// The height of a capital, in ems.
pub const CAP_HEIGHT: f64 = 0.727;

/// The room left for a character that the font lacks and the system supplies, in ems. It is a guess by
/// script, so painters centre such a line in the room that it was given.
fn fallback_advance(character: char) -> f64 {
    match character as u32 {
        // Accents, vowel points and the marks of direction.
        0x300..=0x36f | 0x591..=0x5c7 | 0x64b..=0x65f | 0x200b..=0x200f | 0xfe00..=0xfe0f => 0.0,
        // Hebrew, then Arabic.
        0x5c8..=0x5ff => 0.55,
        0x600..=0x8ff => 0.48,
        // Latin, Greek, Cyrillic, Armenian and Thai.
        ..0x591 | 0xe00..=0xeff | 0x1e00..=0x1fff => 0.62,
        _ => 1.0,
    }
}

/// The font has every character of `text`, so its width is known exactly.
pub(crate) fn covers(text: &str) -> bool {
    text.is_ascii() || text.chars().all(|character| Weight::Regular.face().glyph_index(character).is_some())
}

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
        advance.map_or(fallback_advance(character), |units| f64::from(units) / f64::from(face.units_per_em()))
    }

    pub fn width(self, text: &str, size: f64) -> f64 {
        text.chars().map(|character| self.advance(character)).sum::<f64>() * size
    }
}
