//! The bundled font, embedded so that the text can be searched and copied.

use pdf_writer::types::{CidFontType, FontFlags, SystemInfo, UnicodeCmap};
use pdf_writer::{Filter, Finish, Name, Pdf, Rect, Ref, Str};

use super::deflate;
use crate::draw::font::{CAP_HEIGHT, Weight};
use crate::sort::StableSort;

const WEIGHTS: [Weight; 2] = [Weight::Regular, Weight::Bold];
const IDENTITY: SystemInfo =
    SystemInfo { registry: Str(b"Adobe"), ordering: Str(b"Identity"), supplement: 0 };

/// For each weight, the characters used. A character's code is its position, counted from 1.
#[derive(Default)]
pub struct Fonts([Vec<char>; 2]);

pub fn name(weight: Weight) -> Name<'static> {
    Name(if weight == Weight::Bold { b"RoundsmithSans-SemiBold" } else { b"RoundsmithSans-Regular" })
}

impl Fonts {
    pub fn encode(&mut self, weight: Weight, text: &str) -> Vec<u8> {
        let used = &mut self.0[weight as usize];
        let code = |character| {
            let position = used.iter().position(|&known| known == character).unwrap_or_else(|| {
                used.push(character);
                used.len() - 1
            });
            (position as u16 + 1).to_be_bytes()
        };
        text.chars()
            .filter(|character| !matches!(character, '\u{200e}' | '\u{200f}'))
            .flat_map(code)
            .collect()
    }

    pub fn missing(&self) -> String {
        let mut missing = self.0.concat();
        missing.retain(|&character| Weight::Regular.face().glyph_index(character).is_none());
        missing.stable_sort();
        missing.dedup();
        missing.into_iter().collect()
    }

    pub fn write(&self, file: &mut Pdf, next: &mut Ref) -> Vec<(Name<'static>, Ref)> {
        let used = WEIGHTS.into_iter().zip(&self.0).filter(|(_, characters)| !characters.is_empty());
        used.map(|(weight, characters)| (name(weight), write(file, next, weight, characters))).collect()
    }
}

fn write(file: &mut Pdf, next: &mut Ref, weight: Weight, characters: &[char]) -> Ref {
    let [font, glyphs, descriptor, program, glyph_map, unicode_map] = [(); 6].map(|()| next.bump());
    let face = weight.face();
    let scaled = |units: i16| 1000.0 * f32::from(units) / f32::from(face.units_per_em());

    file.type0_font(font)
        .base_font(name(weight))
        .encoding_predefined(Name(b"Identity-H"))
        .descendant_font(glyphs)
        .to_unicode(unicode_map);
    let mut descendant = file.cid_font(glyphs);
    descendant.subtype(CidFontType::Type2).base_font(name(weight)).system_info(IDENTITY);
    descendant.font_descriptor(descriptor).cid_to_gid_map_stream(glyph_map);
    descendant.widths().consecutive(1, characters.iter().map(|&c| 1000.0 * weight.advance(c) as f32));
    descendant.finish();

    let bounds = face.global_bounding_box();
    file.font_descriptor(descriptor)
        .name(name(weight))
        .flags(FontFlags::SYMBOLIC)
        .bbox(Rect::new(
            scaled(bounds.x_min),
            scaled(bounds.y_min),
            scaled(bounds.x_max),
            scaled(bounds.y_max),
        ))
        .italic_angle(0.0)
        .ascent(scaled(face.ascender()))
        .descent(scaled(face.descender()))
        .cap_height(1000.0 * CAP_HEIGHT as f32)
        .stem_v(f32::from(weight.css()) / 5.0)
        .font_file2(program);
    let length = weight.bytes().len() as i32;
    file.stream(program, &deflate(weight.bytes())).filter(Filter::FlateDecode).pair(Name(b"Length1"), length);

    let glyph = |&character: &char| face.glyph_index(character).map_or(0, |glyph| glyph.0);
    let table: Vec<u8> =
        [0].into_iter().chain(characters.iter().map(glyph)).flat_map(u16::to_be_bytes).collect();
    file.stream(glyph_map, &table);
    let mut unicode = UnicodeCmap::new(Name(b"Custom"), IDENTITY);
    characters.iter().zip(1u16..).for_each(|(&character, code)| unicode.pair(code, character));
    file.cmap(unicode_map, &unicode.finish());
    font
}
