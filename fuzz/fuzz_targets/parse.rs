//! Any bytes are refused, or read as an instance that survives being saved. So is every reading on offer.
#![no_main]

use roundsmith::instance::read;
use roundsmith::{Code, Instance};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let shown = Instance::identical(2, [3, 2, 1].map(Into::into));
    let all = match read(bytes, Some(&shown)) {
        Ok(parsed) => vec![parsed],
        Err(refusal) => {
            assert!(refusal.readings.is_empty() || refusal.error.code == Code::Invalid);
            refusal.readings.into_iter().map(|reading| reading.parsed).collect()
        }
    };
    for parsed in all {
        assert_eq!(Instance::from_json(&parsed.instance.to_json()).unwrap(), parsed.instance);
    }
});
