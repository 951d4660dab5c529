//! What a lesson hands to the page alone: its detours, its spoken words and its bytes.

use std::fs;

use super::{Lesson, Reasons, Unlisted, Weaving};
use crate::Instance;
use crate::api::Analysis;
use crate::instance::examples;
use crate::lesson::proof_stage;
use crate::lp::Choice;
use crate::scene::{View, lesson_frame};
use crate::story::Telling;

fn lesson(instance: Instance, example: &str, reasons: Reasons) -> Lesson {
    let telling = Telling { example: Some(example.into()), seed: 1, ..Telling::default() };
    Lesson::new(&Analysis::of(instance, Choice::Auto).unwrap(), &telling, reasons)
}

fn tour(reasons: Reasons) -> Lesson {
    lesson(examples::load("tour", None).unwrap(), "tour", reasons)
}

pub(super) fn case(name: &str) -> Instance {
    let text = fs::read_to_string(format!("{}/tests/cases/{name}.json", env!("CARGO_MANIFEST_DIR"))).unwrap();
    let file: serde_json::Value = serde_json::from_str(&text).unwrap();
    Instance::from_json(&file["document"].to_string()).unwrap()
}

fn spoken_at(lesson: &Lesson, page: usize, point: Option<[f64; 2]>) -> String {
    lesson.page(page).spoken(lesson.page(page).text(), point)
}

#[test]
fn every_page_is_listed_or_opens_by_its_id_without_moving_a_step() {
    let analysis = Analysis::of(examples::load("tour", None).unwrap(), Choice::Auto).unwrap();
    let woven = tour(Reasons::Woven).with_quiz(&analysis).pages();
    for (reasons, questions) in [(false, false), (true, false), (false, true), (true, true)] {
        let mut plain = tour(if reasons { Reasons::Woven } else { Reasons::Later });
        if questions {
            plain = plain.with_quiz(&analysis);
        }
        let listed = plain.pages();
        let outlines = [Unlisted::Reasons, Unlisted::Questions]
            .map(|kind| plain.clone().with_unlisted(&analysis, kind).outline());
        for id in woven.iter().map(|page| &*page.id).chain(["why-template"]) {
            let Some(kind) = Weaving { reasons, questions }.unlisted(id) else {
                assert!(listed.iter().any(|page| page.id == id), "{id} is nowhere");
                continue;
            };
            let outline = &outlines[kind as usize];
            assert_eq!(outline.listed, listed);
            let page = listed.len() + outline.unlisted.iter().position(|page| page.id == id).expect(id);
            assert!(
                outline.detours.iter().any(|detour| detour.pages.contains(&page)),
                "nothing leads to {id}"
            );
        }
    }
    assert_eq!(Weaving { reasons: false, questions: false }.unlisted("why-not"), None);
}

#[test]
fn a_detour_is_announced_before_its_pages_are_worked_out() {
    let (later, aside) = (tour(Reasons::Later).outline(), tour(Reasons::Aside).outline());
    assert_eq!(later.detours.len(), aside.detours.len());
    for (announced, done) in later.detours.iter().zip(&aside.detours) {
        let first = &aside.unlisted[done.pages[0] - aside.listed.len()];
        assert_eq!((announced.host, &announced.first, &announced.pages[..]), (done.host, &first.id, &[][..]));
    }
}

#[test]
fn a_new_reason_is_offered_where_its_step_is_and_opens_anywhere_else() {
    for (example, host) in [("tight", Some("tight-list")), ("gap", None), ("convex", None)] {
        let analysis = Analysis::of(examples::load(example, None).unwrap(), Choice::Auto).unwrap();
        let lesson = lesson(analysis.instance.clone(), example, Reasons::Woven)
            .with_unlisted(&analysis, Unlisted::Reasons);
        let outline = lesson.outline();
        let detour = outline.detours.iter().find(|detour| detour.first == "why-template").unwrap();
        assert_eq!(detour.host.map(|page| &*outline.listed[page].id), host);
        let frame = lesson_frame(&lesson, detour.pages[0], 1.0, &View::page(1030.0, 630.0));
        assert!(frame.hotspots.iter().any(|hotspot| hotspot.tone.is_some() && hotspot.term.is_none()));
    }
}

#[test]
fn the_step_before_a_question_does_not_offer_its_answer() {
    let outline = tour(Reasons::Later).outline();
    let hosts = outline.detours.iter().filter(|detour| detour.first == "why-grow");
    let hosts = hosts.map(|detour| (&*outline.listed[detour.host.unwrap()].id, detour.offered));
    assert_eq!(Vec::from_iter(hosts), [("grow-t", false), ("grow", true)]);
}

#[test]
fn every_reason_is_spoken_in_words() {
    let lesson = tour(Reasons::Woven);
    for page in (0..lesson.page_count()).filter(|&page| lesson.page(page).id().starts_with("why-")) {
        let spoken = spoken_at(&lesson, page, None);
        let (_, symbols) = spoken.split_once("In symbols: ").unwrap();
        assert!(!symbols.split(". Here").next().unwrap().contains(['²', '≤', 'Σ', 'λ', '/']), "{symbols}");
    }
}

#[test]
fn the_table_the_words_and_the_linked_instance_follow_the_ring() {
    let lesson = tour(Reasons::Aside);
    let find = |id: &str| (0..lesson.page_count()).find(|&page| lesson.page(page).id() == id).unwrap();
    let (near, far) = (Some([0.3, 0.4]), Some([0.6, 0.2]));
    for page in ["why-peak", "why-tight"].map(find) {
        assert_ne!(lesson.table_at(page, near).rows, lesson.table_at(page, far).rows);
        assert_ne!(spoken_at(&lesson, page, near), spoken_at(&lesson, page, far));
    }
    let opened = |id: &str, point| lesson.linked_instance(find(id), point);
    assert!(opened("why-tight", near).is_some() && opened("why-tight", near) != opened("why-tight", far));
    assert_eq!(opened("why-peak", near), None);
}

#[test]
fn each_page_of_the_proof_is_in_a_stage_and_the_stages_come_in_order() {
    let analysis = Analysis::of(examples::load("tour", None).unwrap(), Choice::Auto).unwrap();
    let lesson = tour(Reasons::Woven).with_quiz(&analysis);
    let ids = Vec::from_iter((0..lesson.page_count()).map(|page| lesson.page(page).id()));
    let [first, last] = ["why-plan", "peak"].map(|id| ids.iter().position(|other| *other == id).unwrap());
    let mut stages = Vec::from_iter((first..=last).map(|page| proof_stage(ids[page]).expect(ids[page])));
    stages.dedup();
    assert_eq!(stages, [0, 1, 2, 3, 4, 5]);
    assert!((0..first).all(|page| proof_stage(ids[page]).is_none()));
}

#[test]
fn no_two_pages_in_a_row_share_a_title() {
    let titles = Vec::from_iter(tour(Reasons::Woven).pages().into_iter().map(|page| page.title));
    assert_eq!(titles.windows(2).find(|pair| pair[0] == pair[1]), None);
}

#[test]
fn a_lesson_survives_its_bytes() {
    let cases = [
        "large-10x50",
        "edge-one-job",
        "edge-one-machine",
        "edge-idle-machine",
        "edge-wide-sizes",
        "decimal-1",
    ];
    let examples = examples::all().iter().map(|entry| (entry.id, examples::load(entry.id, None).unwrap()));
    for (name, instance) in examples.chain(cases.map(|name| (name, case(name)))) {
        let analysis = Analysis::of(instance.clone(), Choice::Auto).unwrap();
        let lesson = lesson(instance, name, Reasons::Woven)
            .with_quiz(&analysis)
            .with_overview(&analysis, &Telling::default());
        assert!(Lesson::from_bytes(&lesson.to_bytes()).unwrap() == lesson, "{name}");
    }
}

#[test]
fn speaker_notes_hold_the_note_and_the_reason_or_the_answer() {
    let analysis = Analysis::of(examples::load("tour", None).unwrap(), Choice::Auto).unwrap();
    for reasons in [Reasons::Aside, Reasons::Woven] {
        let lesson = tour(reasons).with_quiz(&analysis).with_unlisted(&analysis, Unlisted::Reasons);
        let (pages, outline) = (lesson.pages(), lesson.outline());
        let notes = |page: usize| lesson.speaker_notes(page).join("\n");
        for (page, info) in pages.iter().enumerate() {
            assert!(notes(page).starts_with(info.note.trim()), "{}", info.id);
        }
        for offer in lesson.offered_reasons().iter().filter(|offer| offer.host.is_some()) {
            let said = notes(offer.host.unwrap());
            assert!(said.contains(offer.why.unwrap()) && said.contains(&pages[offer.pages[0]].caption));
        }
        for question in &outline.questions {
            assert!(notes(question.page).contains(&pages[question.page + 1].caption));
        }
    }
}

#[test]
fn a_description_gives_the_picture_s_numbers_and_stays_short() {
    let find = |lesson: &Lesson, id: &str| lesson.pages().iter().position(|page| page.id == id).unwrap();
    let small = tour(Reasons::Later);
    assert!(
        small
            .page(find(&small, "problem-jobs"))
            .description(small.story())
            .contains("Job: A; M1: 7; M2: cannot run;")
    );
    let large = lesson(case("large-10x50"), "", Reasons::Later);
    let text = large.page(find(&large, "problem-jobs")).description(large.story());
    assert!(text.len() < 1000 && text.ends_with(" more."), "{text}");
}
