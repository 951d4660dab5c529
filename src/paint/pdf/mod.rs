//! Display lists as the pages of a vector PDF.

mod fonts;
mod page;

use std::collections::BTreeSet;

use miniz_oxide::deflate::compress_to_vec_zlib;
use pdf_writer::{Filter, Finish, Name, Rect, Ref, TextStr};

use self::fonts::Fonts;
use crate::draw::display::DisplayList;

/// A CSS pixel is 1/96 inch, and a point 1/72.
const POINTS_A_PIXEL: f64 = 0.75;

#[derive(Default)]
pub struct Pdf {
    pages: Vec<PageContent>,
    fonts: Fonts,
    /// In 255ths.
    opacities: BTreeSet<u8>,
}

struct PageContent {
    size: [f32; 2],
    deflated: Vec<u8>,
}

impl Pdf {
    pub fn add_page(&mut self, list: &DisplayList) {
        let content = page::content(list, &mut self.fonts, &mut self.opacities);
        let size = [list.width, list.height].map(|pixels| (pixels * POINTS_A_PIXEL) as f32);
        self.pages.push(PageContent { size, deflated: deflate(&content) });
    }

    /// The characters so far that the font lacks. They show as boxes, but are copied as themselves.
    pub fn missing_characters(&self) -> String {
        self.fonts.missing()
    }

    pub fn finish(&self, title: &str) -> Vec<u8> {
        let (mut file, mut next) = (pdf_writer::Pdf::new(), Ref::new(1));
        let [catalog, tree, info] = [(); 3].map(|()| next.bump());
        // pdfLaTeX warns of anything newer than 1.5.
        file.set_version(1, 4);
        file.catalog(catalog).pages(tree);
        file.document_info(info).title(TextStr(title)).creator(TextStr("Roundsmith"));
        let fonts = self.fonts.write(&mut file, &mut next);

        let mut ids = Vec::new();
        for PageContent { size: [width, height], deflated } in &self.pages {
            let [id, content] = [(); 2].map(|()| next.bump());
            file.page(id).parent(tree).media_box(Rect::new(0.0, 0.0, *width, *height)).contents(content);
            file.stream(content, deflated).filter(Filter::FlateDecode);
            ids.push(id);
        }
        let mut pages = file.pages(tree);
        pages.count(ids.len() as i32).kids(ids);
        let mut resources = pages.resources();
        resources.fonts().pairs(fonts);
        let mut states = resources.ext_g_states();
        for &opacity in &self.opacities {
            let alpha = f32::from(opacity) / 255.0;
            let entry = states.insert(Name(opacity_name(opacity).as_bytes()));
            entry
                .start::<pdf_writer::writers::ExtGraphicsState>()
                .stroking_alpha(alpha)
                .non_stroking_alpha(alpha);
        }
        states.finish();
        resources.finish();
        pages.finish();
        file.finish()
    }
}

fn opacity_name(opacity: u8) -> String {
    format!("A{opacity}")
}

fn deflate(bytes: &[u8]) -> Vec<u8> {
    compress_to_vec_zlib(bytes, 6)
}
