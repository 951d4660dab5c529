//! The file painters. The browser tests render the PDF with poppler and decode the GIF in Chromium.

use roundsmith::api::Analysis;
use roundsmith::lp::Choice;
use roundsmith::paint::{self, Gif, Pdf};
use roundsmith::scene::display::DisplayList;
use roundsmith::scene::{View, frame};
use roundsmith::story::{Telling, tell};
use roundsmith::{Exact, Instance};

fn first_picture(names: [&str; 2]) -> DisplayList {
    let mut instance = Instance::identical(2, [3, 2].map(Exact::from));
    instance.machines.iter_mut().zip(names).for_each(|(machine, name)| machine.name = name.into());
    let story = tell(&Analysis::of(instance, Choice::Auto).unwrap(), &Telling::default());
    frame(&story, 0, 1.0, &View::slide(1280.0, 720.0)).list
}

#[test]
fn names_stay_text_in_an_svg() {
    let svg = paint::svg(&first_picture(["<img a=\"&\">", "Größe"]));
    let document = roxmltree::Document::parse(&svg).unwrap();
    let texts: Vec<_> =
        document.descendants().filter(|n| n.has_tag_name("text")).filter_map(|n| n.text()).collect();
    assert!(texts.contains(&"<img a=\"&\">") && texts.contains(&"Größe"), "{texts:?}");
    assert!(!document.descendants().any(|node| node.has_tag_name("img")));
}

#[test]
fn a_pdf_names_the_characters_that_its_font_lacks() {
    let mut pdf = Pdf::default();
    pdf.add_page(&first_picture(["Größe", "Жλ"]));
    assert_eq!(pdf.missing_characters(), "");
    pdf.add_page(&first_picture(["機械", "M"]));
    assert_eq!(pdf.missing_characters(), "械機");
}

#[test]
fn a_gif_plays_back_its_frames_and_stores_only_what_changed() {
    let plain = [[255, 255, 255, 255]; 12];
    let mut marked = plain;
    (marked[5], marked[10]) = ([36, 86, 201, 255], [0, 0, 0, 255]);
    let mut file = Gif::new(4, 3).unwrap();
    let frames = [plain, marked, marked, plain];
    frames.iter().for_each(|pixels| file.add_frame(pixels.as_flattened(), 5).unwrap());
    let bytes = file.finish().unwrap();

    let mut options = gif::DecodeOptions::new();
    options.set_color_output(gif::ColorOutput::RGBA);
    let (mut decoder, mut screen) = (options.read_info(&bytes[..]).unwrap(), [[0; 4]; 12]);
    for (wanted, stored) in frames.iter().zip([12, 4, 1, 4]) {
        let frame = decoder.read_next_frame().unwrap().unwrap();
        assert_eq!(frame.width * frame.height, stored);
        for (pixel, at) in frame.buffer.as_chunks::<4>().0.iter().zip(0..).filter(|(pixel, _)| pixel[3] > 0) {
            screen[usize::from((frame.top + at / frame.width) * 4 + frame.left + at % frame.width)] = *pixel;
        }
        assert_eq!(&screen, wanted);
    }
}
