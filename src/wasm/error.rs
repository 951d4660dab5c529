//! Failures cross the boundary as JavaScript `Error`s with a `code`.

use wasm_bindgen::JsValue;

use crate::Error;
use crate::instance::{Reading, Refusal};

impl From<Error> for JsValue {
    fn from(error: Error) -> Self {
        let thrown = js_sys::Error::new(&error.message);
        // Setting a property of a new object cannot fail.
        let _ = js_sys::Reflect::set(&thrown, &"code".into(), &error.code.name().into());
        thrown.into()
    }
}

/// With `readings`, if there are any.
impl From<Refusal> for JsValue {
    fn from(refusal: Refusal) -> Self {
        let thrown = Self::from(refusal.error);
        let readings: Vec<String> = refusal.readings.iter().map(Reading::to_json).collect();
        if !readings.is_empty()
            && let Ok(readings) = js_sys::JSON::parse(&format!("[{}]", readings.join(",")))
        {
            let _ = js_sys::Reflect::set(&thrown, &"readings".into(), &readings);
        }
        thrown
    }
}
