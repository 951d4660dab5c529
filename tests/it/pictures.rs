//! Reference pictures: a change to what is drawn shows here, to be looked at and then accepted.
//!
//! `INSTA_UPDATE=always cargo test pictures` draws them anew, into `tests/pictures/`.

use roundsmith::api::Analysis;
use roundsmith::lesson::{Lesson, Reasons};
use roundsmith::lp::Choice;
use roundsmith::paint;
use roundsmith::scene::font::Weight;
use roundsmith::scene::{View, lesson_frame};
use roundsmith::story::Telling;

use crate::common::{case, example};

/// An example or a case, then the pages' ids. An id with `@` is drawn that far through its motion.
const DESKTOP: [(&str, &str); 4] = [
    (
        "tour",
        "overview problem-jobs problem-cost lp-machines why-lp why-prices why-columns-2 buckets-pour-3@0.6 why-sorted \
         matchings-peel-1 why-matching-2 schedule-compare schedule-gantt schedule-cost why-plan why-variance \
         quiz-swap why-swap why-slope liquify-m liquify@0.5 why-level-pump why-grow-2 why-h surface why-peak",
    ),
    ("gap", "gap-cases why-twice-tight why-tight why-gap-status"),
    ("tight", "tight-family"),
    ("large-10x50", "overview lp-machines matchings-graph"),
];
const DARK_SLIDE: [(&str, &str); 2] =
    [("tour", "overview@0.7 buckets-all quiz-cut-answer why-chain-2"), ("makespan", "makespan-twice")];
const PHONE: [(&str, &str); 2] =
    [("tour", "overview schedule-output why-separate-3 quiz-peak"), ("unrelated", "grow")];

/// The SVG with a link to the font's files in place of its copy of them.
fn with_linked_font(mut svg: String) -> String {
    use base64::Engine;
    for (weight, file) in [(Weight::Regular, "regular"), (Weight::Bold, "bold")] {
        let embedded = base64::engine::general_purpose::STANDARD.encode(weight.bytes());
        svg = svg
            .replace(&format!("data:font/ttf;base64,{embedded}"), &format!("../../assets/fonts/{file}.ttf"));
    }
    svg
}

fn compare(view_name: &str, view: View, pictures: &[(&str, &str)]) {
    let mut settings = insta::Settings::clone_current();
    settings.set_snapshot_path("../pictures");
    settings.set_prepend_module_to_snapshot(false);
    settings.set_omit_expression(true);
    let _guard = settings.bind_to_scope();
    for &(source, ids) in pictures {
        let analysis = match source.starts_with("large") {
            true => Analysis::of(case(source).instance, Choice::Auto).unwrap(),
            false => example(source, None),
        };
        let telling = Telling { example: Some(source.into()), seed: 1, ..Telling::default() };
        let lesson =
            Lesson::new(&analysis, &telling, if source == "gap" { Reasons::Aside } else { Reasons::Woven })
                .with_quiz(&analysis)
                .with_overview(&analysis, &telling);
        for wanted in ids.split(' ') {
            let (id, progress) = wanted.split_once('@').unwrap_or((wanted, "1"));
            let page = lesson.pages().iter().position(|page| page.id == id).expect(id);
            let svg = paint::svg(&lesson_frame(&lesson, page, progress.parse().unwrap(), &view).list);
            let name = format!("{view_name}-{source}-{id}.svg");
            insta::assert_binary_snapshot!(&name, with_linked_font(svg).into_bytes());
        }
    }
}

#[test]
fn the_pictures_are_those_that_were_accepted() {
    compare("desktop", View::page(1030.0, 630.0), &DESKTOP);
    compare("slide", View { dark: true, ..View::slide(1280.0, 720.0) }, &DARK_SLIDE);
    compare("phone", View::page(390.0, 494.0), &PHONE);
}
