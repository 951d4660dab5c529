//! The files that a story is exported as.

use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;
use web_sys::CanvasRenderingContext2d;

use super::stage::Stage;
use super::{from_js, to_js};
use crate::draw::font::Weight;
use crate::draw::font_subset::subset;
use crate::draw::outline::outlined;
use crate::draw::theme::Theme;
use crate::lesson::Lesson;
use crate::scene::overview_sizes::OVERVIEW_SIZES;
use crate::scene::slide::figure;
use crate::scene::{handout, lesson_frame};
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

    /// A page for a slide program, with its picture `height` pixels high.
    #[wasm_bindgen(unchecked_return_type = "SlideParts")]
    pub fn slide(
        &self,
        page: usize,
        #[wasm_bindgen(unchecked_param_type = "View")] view: JsValue,
        height: f64,
    ) -> Result<JsValue> {
        let lesson = self.lesson()?;
        let svg = paint::svg(&outlined(figure(lesson, page, &from_js(view)?, height)));
        to_js(&SlideParts { svg, description: lesson.description(page), notes: lesson.speaker_notes(page) })
    }

    /// The picture of `slide`.
    #[wasm_bindgen(js_name = paintFigure)]
    pub fn paint_figure(
        &self,
        context: &CanvasRenderingContext2d,
        page: usize,
        #[wasm_bindgen(unchecked_param_type = "View")] view: JsValue,
        height: f64,
    ) -> Result<()> {
        paint::canvas(context, &figure(self.lesson()?, page, &from_js(view)?, height));
        Ok(())
    }
}

/// The bundled font, with the outlines of these characters only.
#[wasm_bindgen(js_name = fontSubset)]
pub fn font_subset(bold: bool, characters: &str) -> Vec<u8> {
    subset(if bold { Weight::Bold } else { Weight::Regular }, characters)
}

#[wasm_bindgen(js_name = overviewSizes, unchecked_return_type = "OverviewSize[]")]
pub fn overview_sizes() -> Result<JsValue> {
    to_js(&OVERVIEW_SIZES.to_vec())
}

#[derive(Serialize, Tsify)]
pub struct SlideParts {
    svg: String,
    description: String,
    notes: Vec<String>,
}

#[wasm_bindgen(
    js_name = themeColors,
    unchecked_return_type = "[background: string, panel: string, text: string, muted: string, accent: string]"
)]
pub fn theme_colors(dark: bool) -> Vec<String> {
    let Theme { background, panel, text, muted, accent, .. } = Theme::of(dark);
    [background, panel, text, muted, accent].map(|color| color.css()).into()
}

/// In ems of the bundled font.
#[wasm_bindgen(js_name = textWidth)]
pub fn text_width(text: &str, bold: bool) -> f64 {
    if bold { Weight::Bold } else { Weight::Regular }.width(text, 1.0)
}

/// Lecture notes on pages of several lessons.
#[wasm_bindgen]
#[derive(Default)]
pub struct Handout(Vec<(Lesson, Vec<usize>)>);

#[wasm_bindgen]
impl Handout {
    #[wasm_bindgen(constructor)]
    pub fn new() -> Self {
        Self::default()
    }

    pub fn add(&mut self, lesson: &[u8], first: usize, last: usize) -> Result<()> {
        self.0.push((Lesson::from_bytes(lesson)?, (first..=last).collect()));
        Ok(())
    }

    /// There must be at least one part.
    pub fn finish(&self, title: &str) -> Vec<u8> {
        let parts = Vec::from_iter(self.0.iter().map(|(lesson, pages)| (lesson, pages.clone())));
        let mut file = paint::Pdf::default();
        handout(&parts, title).iter().for_each(|page| file.add_page(page));
        file.finish(title)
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
