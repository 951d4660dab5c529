//! A document or a talk as a short text that is safe in a URL: a format number, a dot, and the JSON compressed with
//! zlib and written in URL-safe base64. The zlib checksum detects a damaged link.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use miniz_oxide::deflate::compress_to_vec_zlib;
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_zlib_with_limit};

use super::{Instance, limits};
use crate::{Error, Result};

const FORMAT: u32 = 1;

/// Fails only if the document, with every default name written out, is longer than [`limits::TEXT_BYTES`].
pub fn encode(instance: &Instance) -> Result<String> {
    let json: String = instance.to_json().split('\n').map(str::trim_start).collect();
    limits::check_text(json.len())?;
    Ok(pack(&json))
}

pub fn decode(code: &str) -> Result<Instance> {
    Instance::from_json(&unpack(code)?)
}

pub(crate) fn pack(json: &str) -> String {
    format!("{FORMAT}.{}", URL_SAFE_NO_PAD.encode(compress_to_vec_zlib(json.as_bytes(), 9)))
}

pub(crate) fn unpack(code: &str) -> Result<String> {
    let too_large =
        || Error::limit("The link holds a document past the limit of 1 MB. Ask for a smaller one.");
    let damaged = || Error::invalid("The link is damaged or cut short. Copy the whole of it again.");
    if code.len() > 2 * limits::TEXT_BYTES {
        return Err(too_large());
    }
    // Mail programs wrap long links, and a sentence may end right after one.
    let code: String = code.split_whitespace().collect();
    let (format, packed) =
        code.trim_end_matches(['.', ',', ';', ')', '=']).split_once('.').ok_or_else(damaged)?;
    match format.parse::<u32>() {
        Ok(FORMAT) => {}
        Ok(newer) if newer > FORMAT => {
            return Err(Error::invalid(format!(
                "The link has format {newer}, and this Roundsmith reads format {FORMAT}. Open it in a newer Roundsmith."
            )));
        }
        _ => return Err(damaged()),
    }
    let packed = URL_SAFE_NO_PAD.decode(packed).map_err(|_| damaged())?;
    let json = decompress_to_vec_zlib_with_limit(&packed, limits::TEXT_BYTES)
        .map_err(|fault| if fault.status == TINFLStatus::HasMoreOutput { too_large() } else { damaged() })?;
    String::from_utf8(json).map_err(|_| damaged())
}
