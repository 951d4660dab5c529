//! Any bytes are refused, or read as an instance that survives being saved.
#![no_main]

use roundsmith::Instance;
use roundsmith::instance::parse;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if let Ok(parsed) = parse(bytes) {
        assert_eq!(Instance::from_json(&parsed.instance.to_json()).unwrap(), parsed.instance);
    }
});
