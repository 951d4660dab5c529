//! Any bytes are refused, or read as an instance that survives being saved. So is every other reading on offer.
#![no_main]

use roundsmith::instance::interpret;
use roundsmith::{Code, Instance};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let shown = Instance::identical(2, [3, 2, 1].map(Into::into));
    let (taken, others) = match interpret(bytes, Some(&shown)) {
        Ok(taken) => {
            assert!(taken.doubt.is_some() || taken.others.is_empty());
            (Some(taken.parsed), taken.others)
        }
        Err(refusal) => {
            assert!(refusal.readings.is_empty() || refusal.error.code == Code::Invalid);
            (None, refusal.readings)
        }
    };
    for parsed in taken.into_iter().chain(others.into_iter().map(|reading| reading.parsed)) {
        assert_eq!(Instance::from_json(&parsed.instance.to_json()).unwrap(), parsed.instance);
    }
});
