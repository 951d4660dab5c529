//! Failures cross the boundary as JavaScript `Error`s with a `code`.

use wasm_bindgen::JsValue;

use crate::Error;

impl From<Error> for JsValue {
    fn from(error: Error) -> Self {
        let thrown = js_sys::Error::new(&error.message);
        // Setting a property of a new object cannot fail.
        let _ = js_sys::Reflect::set(&thrown, &"code".into(), &error.code.name().into());
        thrown.into()
    }
}
