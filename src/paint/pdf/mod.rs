//! Display lists as the pages of a vector PDF.

mod bookmarks;
mod fonts;
mod page;
mod structure;

use std::collections::BTreeSet;

use miniz_oxide::deflate::compress_to_vec_zlib;
use pdf_writer::types::TabOrder;
use pdf_writer::{Filter, Finish, Name, Rect, Ref, TextStr};

use self::bookmarks::Bookmark;
use self::fonts::Fonts;
use self::page::ContentWriter;
use self::structure::{Link, Structure};
use super::svg::Escaped;
use crate::draw::display::{DisplayList, Op};
use crate::draw::tagged::{Part, Role, TaggedPage};

/// A CSS pixel is 1/96 inch, and a point 1/72.
const POINTS_A_PIXEL: f64 = 0.75;

#[derive(Default)]
pub struct Pdf {
    pages: Vec<PageContent>,
    fonts: Fonts,
    /// In 255ths.
    opacities: BTreeSet<u8>,
    structure: Structure,
    bookmarks: Vec<Bookmark>,
    has_untagged_page: bool,
}

struct PageContent {
    size: [f32; 2],
    deflated: Vec<u8>,
}

impl PageContent {
    fn new(pixels: [f64; 2], writer: ContentWriter) -> Self {
        Self { size: pixels.map(points), deflated: deflate(&writer.finish()) }
    }
}

impl Pdf {
    /// A file with such a page has no tags for screen readers.
    pub fn add_page(&mut self, list: &DisplayList) {
        let size = [list.width, list.height];
        let mut writer = ContentWriter::new(size, list.background, &mut self.fonts, &mut self.opacities);
        list.ops.iter().for_each(|op| writer.op(op));
        self.pages.push(PageContent::new(size, writer));
        self.structure.start_page();
        self.has_untagged_page = true;
    }

    #[cfg_attr(not(target_arch = "wasm32"), allow(dead_code))]
    pub(crate) fn add_tagged_page(&mut self, page: &TaggedPage) {
        let (size, from_bottom) = ([page.width, page.height], |y: f64| points(page.height - y));
        let mut writer = ContentWriter::new(size, page.background, &mut self.fonts, &mut self.opacities);
        self.structure.start_page();
        for part in &page.parts {
            let Some(element) = self.structure.add_part(&part.role) else {
                writer.decoration(&part.ops);
                continue;
            };
            writer.part(part, element, &mut self.structure);
            match &part.role {
                &Role::Heading(level) => {
                    let (title, top) = words_and_top(part);
                    self.bookmarks.push(Bookmark {
                        title,
                        level,
                        page: self.pages.len(),
                        top: from_bottom(top),
                    });
                }
                Role::Link { address, place, .. } => {
                    let place = Rect::new(
                        points(place.x),
                        from_bottom(place.bottom()),
                        points(place.right()),
                        from_bottom(place.y),
                    );
                    self.structure.add_link(Link { element, address: address.clone(), place });
                }
                _ => {}
            }
        }
        self.pages.push(PageContent::new(size, writer));
    }

    /// The characters so far that the font lacks. They show as boxes, but are copied as themselves.
    pub fn missing_characters(&self) -> String {
        self.fonts.missing()
    }

    pub fn finish(&self, title: &str) -> Vec<u8> {
        let (mut file, mut next) = (pdf_writer::Pdf::new(), Ref::new(1));
        let [catalog, tree, info] = [(); 3].map(|()| next.bump());
        let ids = Vec::from_iter(self.pages.iter().map(|_| next.bump()));
        // pdfLaTeX warns of anything newer.
        file.set_version(1, 5);
        file.document_info(info).title(TextStr(title)).creator(TextStr("Roundsmith"));
        let fonts = self.fonts.write(&mut file, &mut next);
        let structure = (!self.has_untagged_page).then(|| next.bump());
        let links = structure.map(|root| self.structure.write(&mut file, &mut next, root, &ids));
        let outline = (!self.bookmarks.is_empty()).then(|| next.bump());
        if let Some(root) = outline {
            bookmarks::write(&mut file, &mut next, root, &self.bookmarks, &ids);
        }
        let metadata = next.bump();
        // PDF/UA allows no character that shows as a box.
        file.metadata(
            metadata,
            xmp(title, structure.is_some() && self.fonts.missing().is_empty()).as_bytes(),
        );

        let mut catalog = file.catalog(catalog);
        catalog.pages(tree).lang(TextStr("en")).metadata(metadata);
        catalog.viewer_preferences().pair(Name(b"DisplayDocTitle"), true);
        if let Some(root) = outline {
            catalog.outlines(root);
        }
        if let Some(root) = structure {
            catalog.pair(Name(b"StructTreeRoot"), root);
            catalog.mark_info().marked(true);
        }
        catalog.finish();

        for (index, PageContent { size: [width, height], deflated }) in self.pages.iter().enumerate() {
            let content = next.bump();
            file.stream(content, deflated).filter(Filter::FlateDecode);
            let mut page = file.page(ids[index]);
            page.parent(tree).media_box(Rect::new(0.0, 0.0, *width, *height)).contents(content);
            if let Some(links) = &links {
                page.struct_parents(index as i32).tab_order(TabOrder::StructureOrder);
                if !links[index].is_empty() {
                    page.annotations(links[index].iter().copied());
                }
            }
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

fn points(pixels: f64) -> f32 {
    (pixels * POINTS_A_PIXEL) as f32
}

/// A heading's text, and the y a little over its first line.
fn words_and_top(heading: &Part) -> (String, f64) {
    let (mut words, mut top) = (String::new(), f64::MAX);
    for op in page::with_spaces(heading) {
        if let Op::Text { at, text, size, .. } = op {
            words += &text;
            top = top.min(at.y - 1.5 * size);
        }
    }
    (words, top)
}

/// The metadata from which a screen reader takes the title.
fn xmp(title: &str, is_pdf_ua: bool) -> String {
    format!(
        concat!(
            r#"<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">"#,
            r#"<rdf:Description rdf:about="" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:pdfuaid="http://www.aiim.org/pdfua/ns/id/">"#,
            r#"<dc:title><rdf:Alt><rdf:li xml:lang="x-default">{}</rdf:li></rdf:Alt></dc:title>{}"#,
            "</rdf:Description></rdf:RDF></x:xmpmeta>"
        ),
        Escaped(title),
        if is_pdf_ua { "<pdfuaid:part>1</pdfuaid:part>" } else { "" }
    )
}

fn opacity_name(opacity: u8) -> String {
    format!("A{opacity}")
}

fn deflate(bytes: &[u8]) -> Vec<u8> {
    compress_to_vec_zlib(bytes, 6)
}
