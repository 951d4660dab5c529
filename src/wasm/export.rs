//! The files that a talk is exported as.

use js_sys::Function;
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;
use web_sys::CanvasRenderingContext2d;

use super::stage::Stage;
use super::talks::PageRequest;
use super::{from_js, to_js};
use crate::draw::display::DisplayList;
use crate::draw::font::Weight;
use crate::draw::font_subset::subset;
use crate::draw::outline::outlined;
use crate::draw::tagged::TaggedPage;
use crate::draw::theme::Theme;
use crate::scene::Moment;
use crate::scene::overview_sizes::OVERVIEW_SIZES;
use crate::scene::slide::{band, figure, tagged};
use crate::{Result, paint};

impl Stage {
    /// A page at rest: the whole of it or, as a figure, its picture alone.
    fn still(&self, page: JsValue, view: JsValue, is_figure: bool) -> Result<DisplayList> {
        let (request, view): (PageRequest, _) = (from_js(page)?, from_js(view)?);
        let page = request.page(&self.lessons)?;
        Ok(if is_figure {
            figure(page, &view)
        } else {
            Moment::new(page, None, 1.0).frame(&view, &[], 1.0).list
        })
    }
}

#[wasm_bindgen]
impl Stage {
    pub fn svg(
        &self,
        #[wasm_bindgen(unchecked_param_type = "PageRequest")] page: JsValue,
        #[wasm_bindgen(unchecked_param_type = "View")] view: JsValue,
        is_figure: bool,
    ) -> Result<String> {
        Ok(paint::svg(&self.still(page, view, is_figure)?))
    }

    /// Like `svg`, for a renderer that has no fonts.
    #[wasm_bindgen(js_name = outlinedSvg)]
    pub fn outlined_svg(
        &self,
        #[wasm_bindgen(unchecked_param_type = "PageRequest")] page: JsValue,
        #[wasm_bindgen(unchecked_param_type = "View")] view: JsValue,
        is_figure: bool,
    ) -> Result<String> {
        Ok(paint::svg(&outlined(self.still(page, view, is_figure)?)))
    }

    /// Paints what `svg` draws, on the context that `context_for` makes for its width and height.
    #[wasm_bindgen(js_name = paintStill)]
    pub fn paint_still(
        &self,
        #[wasm_bindgen(unchecked_param_type = "(width: number, height: number) => CanvasRenderingContext2D")]
        context_for: &Function,
        #[wasm_bindgen(unchecked_param_type = "PageRequest")] page: JsValue,
        #[wasm_bindgen(unchecked_param_type = "View")] view: JsValue,
        is_figure: bool,
    ) -> std::result::Result<CanvasRenderingContext2d, JsValue> {
        let list = self.still(page, view, is_figure)?;
        let context =
            context_for.call2(&JsValue::NULL, &list.width.into(), &list.height.into())?.unchecked_into();
        paint::canvas(&context, &list);
        Ok(context)
    }

    /// A page for a slide program, with its picture `height` pixels high.
    #[wasm_bindgen(unchecked_return_type = "SlideParts")]
    pub fn slide(
        &self,
        #[wasm_bindgen(unchecked_param_type = "PageRequest")] page: JsValue,
        #[wasm_bindgen(unchecked_param_type = "View")] view: JsValue,
        height: f64,
    ) -> Result<JsValue> {
        let request: PageRequest = from_js(page)?;
        let page = request.page(&self.lessons)?;
        let notes = match request.in_lesson(&self.lessons) {
            Some(_) if page.words.ask.is_some() => Vec::new(),
            Some((lesson, at)) => lesson.speaker_notes(at),
            None => Vec::from_iter(page.answer_of_exercise().map(|answer| format!("The answer: {answer}"))),
        };
        let (text, svg) = (page.text(), paint::svg(&outlined(band(page, &from_js(view)?, height))));
        to_js(&SlideParts {
            title: text.title.plain(),
            caption: text.caption.plain(),
            svg,
            description: page.description(),
            notes,
        })
    }

    /// The picture of `slide`.
    #[wasm_bindgen(js_name = paintBand)]
    pub fn paint_band(
        &self,
        context: &CanvasRenderingContext2d,
        #[wasm_bindgen(unchecked_param_type = "PageRequest")] page: JsValue,
        #[wasm_bindgen(unchecked_param_type = "View")] view: JsValue,
        height: f64,
    ) -> Result<()> {
        let request: PageRequest = from_js(page)?;
        paint::canvas(context, &band(request.page(&self.lessons)?, &from_js(view)?, height));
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
    title: String,
    caption: String,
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
        #[wasm_bindgen(unchecked_param_type = "PageRequest")] page: JsValue,
        #[wasm_bindgen(unchecked_param_type = "View")] view: JsValue,
        is_figure: bool,
    ) -> Result<()> {
        let (request, view): (PageRequest, _) = (from_js(page)?, from_js(view)?);
        let page = request.page(&stage.lessons)?;
        self.0.add_tagged_page(&match is_figure {
            true => TaggedPage::of_figure(figure(page, &view), page.description()),
            false => tagged(page, &view),
        });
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
