//! A copy of the font with the outlines of only some characters, for a picture that must be small.
//!
//! The other glyphs stay, empty, so that no table but the outlines (`glyf`) and their offsets (`loca`) changes.

use ttf_parser::Tag;

use super::font::Weight;

/// A TrueType file that draws the characters of `text` as the whole font does.
pub fn subset(weight: Weight, text: &str) -> Vec<u8> {
    let (face, file) = (weight.face(), weight.bytes());
    let table = |tag: Tag| face.raw_face().table(tag).expect("the bundled font has this table");
    let [glyf, loca] = [b"glyf", b"loca"].map(Tag::from_bytes);
    // The bundled font has short offsets, which count in pairs of bytes.
    let offsets = Vec::from_iter(table(loca).chunks(2).map(|pair| 2 * usize::from(read_u16(pair, 0))));
    let glyph = |id: usize| &table(glyf)[offsets[id]..offsets[id + 1]];

    let mut is_kept = vec![false; offsets.len() - 1];
    let mut waiting = Vec::from_iter(text.chars().filter_map(|it| face.glyph_index(it)).map(|id| id.0));
    while let Some(id) = waiting.pop().map(usize::from) {
        if !std::mem::replace(&mut is_kept[id], true) {
            waiting.extend(components(glyph(id)));
        }
    }
    let (mut outlines, mut new_offsets) = (Vec::new(), vec![0, 0]);
    for (id, is_kept) in is_kept.into_iter().enumerate() {
        outlines.extend(if is_kept { glyph(id) } else { &[] });
        new_offsets.extend(((outlines.len() / 2) as u16).to_be_bytes());
    }

    let records = face.raw_face().table_records;
    let (mut directory, mut tables) = (file[..12].to_vec(), Vec::new());
    for record in records {
        let data = match record.tag {
            tag if tag == glyf => &outlines,
            tag if tag == loca => &new_offsets,
            tag => table(tag),
        };
        let start = tables.len();
        tables.extend(data);
        tables.resize(tables.len().next_multiple_of(4), 0);
        let words =
            tables[start..].chunks(4).map(|word| u32::from_be_bytes([word[0], word[1], word[2], word[3]]));
        let offset = 12 + 16 * usize::from(records.len()) + start;
        let fields = [record.tag.0, words.fold(0, u32::wrapping_add), offset as u32, data.len() as u32];
        directory.extend(fields.into_iter().flat_map(u32::to_be_bytes));
    }
    [directory, tables].concat()
}

fn read_u16(bytes: &[u8], at: usize) -> u16 {
    u16::from_be_bytes([bytes[at], bytes[at + 1]])
}

/// The glyphs that a composite one, such as an accented letter, is made of.
fn components(glyph: &[u8]) -> Vec<u16> {
    const MORE_COMPONENTS: u16 = 0x20;
    /// The flags that lengthen a component's record, with their bytes: long offsets, and three kinds of scale.
    const EXTRA_BYTES: [(u16, usize); 4] = [(0x01, 2), (0x08, 2), (0x40, 4), (0x80, 8)];
    let (mut ids, mut at) = (Vec::new(), 10);
    // A composite glyph has a negative count of contours.
    let mut has_more = glyph.first().is_some_and(|high| high & 0x80 != 0);
    while has_more {
        let flags = read_u16(glyph, at);
        ids.push(read_u16(glyph, at + 2));
        at += 6 + EXTRA_BYTES
            .iter()
            .filter(|(flag, _)| flags & flag != 0)
            .map(|(_, bytes)| bytes)
            .sum::<usize>();
        has_more = flags & MORE_COMPONENTS != 0;
    }
    ids
}

#[cfg(test)]
mod tests {
    use ttf_parser::Face;

    use super::*;

    #[test]
    fn a_subset_is_small_and_has_the_outlines_of_its_characters_only() {
        for weight in [Weight::Regular, Weight::Bold] {
            let (text, whole) = ("Größe ÷ Ő й: 1.21 ×", weight.face());
            let bytes = subset(weight, text);
            let face = Face::parse(&bytes, 0).unwrap();
            let bounds =
                |face: &Face, character| face.glyph_bounding_box(face.glyph_index(character).unwrap());
            assert!(text.chars().all(|character| bounds(&face, character) == bounds(whole, character)));
            assert_eq!(bounds(&face, 'Q'), None);
            assert!(bytes.len() < weight.bytes().len() / 4);
        }
    }
}
