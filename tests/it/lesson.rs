//! The reasons: where they stand, what they claim, and the notes made from them.

use std::collections::BTreeSet;

use roundsmith::Instance;
use roundsmith::instance::examples;
use roundsmith::lesson::{Lesson, Reasons};
use roundsmith::scene::display::{DisplayList, Op};
use roundsmith::scene::{View, lesson_frame, notes};

use crate::common::arithmetic::check_claims;
use crate::common::case;
use crate::story::{lesson, showpieces};

const REASONS: [&str; 14] = [
    "lp",
    "prices",
    "columns",
    "configurations",
    "sorted",
    "matching",
    "variance",
    "swap",
    "slope",
    "level",
    "separate",
    "grow",
    "h",
    "peak",
];

fn tour(reasons: Reasons) -> Lesson {
    lesson(examples::load("tour", None).unwrap(), Some("tour"), reasons)
}

fn ids(lesson: &Lesson) -> Vec<String> {
    lesson.pages().into_iter().map(|page| page.id).collect()
}

fn on_stand_ins(lesson: &Lesson) -> Vec<String> {
    let pages = lesson.pages().into_iter();
    pages.filter(|page| page.caption.starts_with("On a stand-in: ")).map(|page| page.id).collect()
}

#[test]
fn every_instance_gets_every_reason_between_its_own_steps() {
    for (name, lesson) in showpieces() {
        let (pages, all) = (lesson.pages(), ids(&lesson));
        let own: Vec<&String> = all.iter().filter(|id| !id.starts_with("why-")).collect();
        assert!(own.into_iter().eq(lesson.story().steps.iter().map(|step| &step.id)), "{name}");
        assert_eq!(BTreeSet::from_iter(&all).len(), all.len(), "{name}");
        let places = REASONS.map(|reason| all.iter().position(|id| *id == format!("why-{reason}")));
        assert!(places[0].is_some() && places.is_sorted(), "{name}: {places:?}");
        assert!(pages.is_sorted_by_key(|page| page.chapter as u8), "{name}");

        let proof: Vec<&str> =
            pages.iter().filter(|page| page.section == "Proof").map(|page| &*page.id).collect();
        assert_eq!(
            (proof[0], &proof[proof.len() - 2..]),
            ("why-plan", &["why-chain", "why-chain-2"][..]),
            "{name}"
        );
        assert!(check_claims(&lesson) >= 34, "{name}");
    }
}

#[test]
fn a_stand_in_shows_only_what_the_instance_cannot() {
    assert_eq!(
        on_stand_ins(&tour(Reasons::Woven)),
        [
            "why-configurations-2",
            "why-sorted-2",
            "why-slope-load-2",
            "why-level-pump-2",
            "why-separate-3",
            "why-variance-g-2",
            "why-h-mix"
        ]
    );

    let whole =
        Instance::from_json(r#"{ "machines": 2, "jobs": [{ "size": 3, "machines": ["M1"] }] }"#).unwrap();
    let shown = on_stand_ins(&lesson(whole, None, Reasons::Woven));
    assert!(
        ["why-matching", "why-swap", "why-slope", "why-h"].iter().all(|id| shown.contains(&id.to_string()))
    );
    assert!(["why-lp", "why-prices", "why-chain-2"].iter().all(|id| !shown.contains(&id.to_string())));
}

#[test]
fn a_stand_in_says_so_on_the_stage_and_has_none_of_the_reader_s_jobs() {
    let lesson = lesson(case("edge-one-job").instance, None, Reasons::Woven);
    let page = ids(&lesson).iter().position(|id| id == "why-swap").unwrap();
    let frame = lesson_frame(&lesson, page, 1.0, &View::page(1030.0, 640.0));
    assert!(printed(&frame.list).contains("Stand-in"));
    assert!(
        frame.items.iter().any(|item| item.block().is_some())
            && frame.items.iter().all(|item| item.job.is_none())
    );
}

#[test]
fn the_plain_run_of_column_generation_ends_at_the_optimum() {
    let lesson = tour(Reasons::Woven);
    let rows = |id: &str| lesson.table(ids(&lesson).iter().position(|other| other == id).unwrap()).rows;
    assert!(rows("why-columns")[0][1].ends_with("≤ 3559/3 ≤ 1320"));
    assert_eq!(rows("why-columns-2")[0][1], "3559/3 ≤ 3559/3 ≤ 3559/3");
}

#[test]
fn every_reason_moves() {
    let (lesson, view) = (tour(Reasons::Aside), View::page(1030.0, 640.0));
    for (index, page) in lesson.pages().iter().enumerate().filter(|(_, page)| page.id.starts_with("why-")) {
        let [early, late] = [0.7, 1.0].map(|progress| lesson_frame(&lesson, index, progress, &view).items);
        assert_ne!(early, late, "{} stands still", page.id);
    }
}

fn printed(page: &DisplayList) -> String {
    let texts = page
        .ops
        .iter()
        .filter_map(|op| if let Op::Text { text, .. } = op { Some(text.trim()) } else { None });
    texts.collect::<Vec<_>>().join(" ")
}

#[test]
fn the_notes_hold_every_caption_on_the_page_and_never_ask_for_a_drag() {
    let letters = |text: &str| text.replace(' ', "");
    for (name, lesson) in showpieces() {
        let sheets = notes(&lesson, 0..=usize::MAX, "Title");
        let all = sheets.iter().map(printed).collect::<Vec<_>>().join(" ");
        for page in lesson.pages() {
            assert!(
                letters(&all).contains(&letters(&page.caption)),
                "{name} lacks the caption of {}",
                page.id
            );
        }
        assert!(
            all.contains("arXiv:1607.07631")
                && all.contains("Glossary")
                && !all.to_lowercase().contains("drag"),
            "{name}"
        );
        for (sheet, op) in sheets.iter().flat_map(|sheet| sheet.ops.iter().map(move |op| (sheet, op))) {
            if let Op::Text { at, text, size, weight, turned: false, .. } = op {
                let inside = at.x > 30.0
                    && at.x + weight.width(text, *size) < sheet.width - 30.0
                    && at.y < sheet.height - 20.0;
                assert!(inside, "{name}: {text} leaves the page");
            }
        }
    }
}

#[test]
fn the_notes_of_a_range_merge_like_steps_and_bring_the_reasons_offered() {
    let lesson = tour(Reasons::Woven);
    let [from, to] = ["buckets-sort", "buckets-pour-2"]
        .map(|id| ids(&lesson).iter().position(|other| other == id).unwrap());
    let all = notes(&lesson, from..=to, "Title").iter().map(printed).collect::<Vec<_>>().join(" ");
    assert_eq!(all.matches("Pour the jobs in, largest first").count(), 1);
    assert!(all.contains("Unsorted, the guarantee is lost") && all.contains("Bucket Room for"));
    assert!(!all.contains("The LP, written down") && !all.contains("Liquid"));
}
