//! Decoding bytes to text with `\n` line ends. The encoding is detected, and binary files are refused.

use crate::instance::limits;
use crate::{Error, Result};

const SAVE_AS_TEXT: &str = "Save it as CSV, or copy its cells and paste them.";
/// For each binary format: its magic bytes, its description and the advice to give.
const BINARY_FORMATS: [(&[u8], &str, &str); 4] = [
    (b"PK\x03\x04", "a workbook (.xlsx, .ods) or a zip archive", SAVE_AS_TEXT),
    (b"\xd0\xcf\x11\xe0", "an Excel workbook (.xls)", SAVE_AS_TEXT),
    (b"%PDF-", "a PDF", "Copy the numbers out of it and paste them."),
    (b"\x1f\x8b", "compressed with gzip", "Unpack it first."),
];

/// Bytes 0x80 to 0x9F of Windows-1252; the others are their own code points.
const WINDOWS_1252: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";

pub fn decode(bytes: &[u8], notes: &mut Vec<String>) -> Result<String> {
    if let Some((_, kind, advice)) = BINARY_FORMATS.iter().find(|(magic, ..)| bytes.starts_with(magic)) {
        return Err(Error::invalid(format!("The file is {kind}, not text. {advice}")));
    }
    let (width, big_endian) = code_unit(bytes);
    limits::check_text(bytes.len() / width)?;
    let text = if width == 1 {
        decode_utf8_or_1252(bytes, notes)?
    } else {
        decode_utf16_or_32(bytes, width, big_endian)?
    };
    // DOS ends a file with Ctrl-Z, and some programs pad it with zeros.
    let text = text.trim_start_matches('\u{feff}').trim_end_matches(['\u{1a}', '\0']);
    if text.contains('\0') {
        return Err(Error::invalid(
            "The file holds NUL bytes, so it is not text. Give a CSV, JSON or plain text file.",
        ));
    }
    // Converting a file's line ends twice leaves CR CR LF.
    Ok(text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', "\n"))
}

/// The number of bytes in a code unit, and whether they are big-endian. This goes by the byte-order mark or,
/// without one, by where the zero bytes are.
fn code_unit(bytes: &[u8]) -> (usize, bool) {
    let head = &bytes[..bytes.len().min(400)];
    let mostly_zero =
        |offset: usize| head.iter().skip(offset).step_by(2).filter(|&&b| b == 0).count() * 4 > head.len();
    match bytes {
        [0xff, 0xfe, 0, 0, ..] => (4, false),
        [0, 0, 0xfe, 0xff, ..] => (4, true),
        [0xff, 0xfe, ..] => (2, false),
        [0xfe, 0xff, ..] => (2, true),
        _ if mostly_zero(0) != mostly_zero(1) => (2, mostly_zero(0)),
        _ => (1, false),
    }
}

fn decode_utf16_or_32(bytes: &[u8], width: usize, big_endian: bool) -> Result<String> {
    let units = bytes.chunks_exact(width).map(|unit| {
        let shift_in = |value: u32, &byte: &u8| value << 8 | u32::from(byte);
        if big_endian { unit.iter().fold(0, shift_in) } else { unit.iter().rev().fold(0, shift_in) }
    });
    let text: Option<String> = match width {
        2 => char::decode_utf16(units.map(|unit| unit as u16)).map(|c| c.ok()).collect(),
        _ => units.map(char::from_u32).collect(),
    };
    text.filter(|_| bytes.len().is_multiple_of(width)).ok_or_else(|| {
        Error::invalid(format!(
            "The file looks like UTF-{}, but is damaged or cut short. Save it again as UTF-8.",
            width * 8
        ))
    })
}

fn decode_utf8_or_1252(bytes: &[u8], notes: &mut Vec<String>) -> Result<String> {
    let fault = match std::str::from_utf8(bytes) {
        Ok(text) => return Ok(text.to_owned()),
        Err(fault) => fault,
    };
    let (good, bad) = bytes.utf8_chunks().fold((0, 0), |(good, bad), chunk| {
        (good + chunk.valid().chars().filter(|c| !c.is_ascii()).count(), bad + chunk.invalid().len())
    });
    // Two Windows-1252 letters can be valid UTF-8 by chance, but hardly half of all the non-ASCII characters.
    if good >= bad || bytes.starts_with("\u{feff}".as_bytes()) {
        let line = 1 + bytes[..fault.valid_up_to()].iter().filter(|&&byte| byte == b'\n').count();
        return Err(Error::invalid(format!(
            "The file is UTF-8, but line {line} is in another encoding. Retype that line, and save the file as UTF-8."
        )));
    }
    // Western European text has only isolated non-ASCII bytes. A run of four, or a byte that Windows-1252
    // leaves undefined, means another encoding.
    let is_other_encoding = bytes.windows(4).any(|run| run.iter().all(|byte| !byte.is_ascii()))
        || bytes.iter().any(|byte| [0x81, 0x8d, 0x8f, 0x90, 0x9d].contains(byte));
    if is_other_encoding {
        return Err(Error::invalid(
            "The file is in an encoding other than UTF-8, UTF-16 or Windows-1252, and does not say which. \
             Save it as UTF-8, or copy its cells and paste them.",
        ));
    }
    notes.push(
        "The file is not UTF-8, so it was read as Windows-1252. If a name looks wrong, save it as UTF-8."
            .to_owned(),
    );
    let special =
        |byte: u8| WINDOWS_1252.chars().nth(usize::from(byte.checked_sub(0x80).filter(|&at| at < 32)?));
    Ok(bytes.iter().map(|&byte| special(byte).unwrap_or(byte.into())).collect())
}
