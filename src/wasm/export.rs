//! The files that a story is exported as.

use wasm_bindgen::prelude::*;

use super::from_js;
use super::stage::Stage;
use crate::scene::lesson_frame;
use crate::{Result, paint};

#[wasm_bindgen]
impl Stage {
    pub fn svg(
        &self,
        step: usize,
        #[wasm_bindgen(unchecked_param_type = "View")] view: JsValue,
    ) -> Result<String> {
        Ok(paint::svg(&lesson_frame(self.lesson()?, step, 1.0, &from_js(view)?).list))
    }
}

#[wasm_bindgen]
#[derive(Default)]
pub struct Pdf(paint::Pdf);

#[wasm_bindgen]
impl Pdf {
    #[wasm_bindgen(constructor)]
    pub fn new() -> Self {
        Self::default()
    }

    #[wasm_bindgen(js_name = addPage)]
    pub fn add_page(
        &mut self,
        stage: &Stage,
        step: usize,
        #[wasm_bindgen(unchecked_param_type = "View")] view: JsValue,
    ) -> Result<()> {
        self.0.add_page(&lesson_frame(stage.lesson()?, step, 1.0, &from_js(view)?).list);
        Ok(())
    }

    #[wasm_bindgen(js_name = missingCharacters)]
    pub fn missing_characters(&self) -> String {
        self.0.missing_characters()
    }

    pub fn finish(&self, title: &str) -> Vec<u8> {
        self.0.finish(title)
    }
}

#[wasm_bindgen]
pub struct Gif(Option<paint::Gif>);

#[wasm_bindgen]
impl Gif {
    #[wasm_bindgen(constructor)]
    pub fn new(width: u16, height: u16) -> Result<Self> {
        Ok(Self(Some(paint::Gif::new(width, height)?)))
    }

    /// `delay` is in hundredths of a second.
    #[wasm_bindgen(js_name = addFrame)]
    pub fn add_frame(&mut self, rgba: &[u8], delay: u16) -> Result<()> {
        self.0.as_mut().map_or(Ok(()), |gif| gif.add_frame(rgba, delay))
    }

    /// Leaves the object to be freed, so that the caller can free it whatever happens.
    pub fn finish(&mut self) -> Result<Vec<u8>> {
        self.0.take().map_or(Ok(Vec::new()), paint::Gif::finish)
    }
}
