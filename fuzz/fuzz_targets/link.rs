//! Any link is refused, or read as an instance that survives being linked to.
#![no_main]

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use miniz_oxide::deflate::compress_to_vec_zlib;
use roundsmith::instance::link::{decode, encode};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    // Random text never passes the checksum, so the bytes also go in at each deeper layer.
    let wrapped = |packed: &[u8]| format!("1.{}", URL_SAFE_NO_PAD.encode(packed));
    for code in
        [String::from_utf8_lossy(bytes).into(), wrapped(bytes), wrapped(&compress_to_vec_zlib(bytes, 0))]
    {
        if let Ok(instance) = decode(&code) {
            assert_eq!(decode(&encode(&instance).unwrap()).unwrap(), instance);
        }
    }
});
