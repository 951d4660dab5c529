//! What a lesson hands to the page alone: its offers, its spoken words and its bytes.

use std::collections::BTreeSet;
use std::fs;

use super::{Lesson, Reasons};
use crate::Instance;
use crate::api::Analysis;
use crate::instance::examples;
use crate::lp::Choice;
use crate::story::Telling;

fn lesson(instance: Instance, example: &str, reasons: Reasons) -> Lesson {
    let telling = Telling { example: Some(example.into()), seed: 1, ..Telling::default() };
    Lesson::new(&Analysis::of(instance, Choice::Auto).unwrap(), &telling, reasons)
}

fn tour(reasons: Reasons) -> Lesson {
    lesson(examples::load("tour", None).unwrap(), "tour", reasons)
}

fn case(name: &str) -> Instance {
    let text = fs::read_to_string(format!("{}/tests/cases/{name}.json", env!("CARGO_MANIFEST_DIR"))).unwrap();
    let file: serde_json::Value = serde_json::from_str(&text).unwrap();
    Instance::from_json(&file["document"].to_string()).unwrap()
}

#[test]
fn reasons_that_are_not_woven_leave_the_steps_alone_and_are_all_offered() {
    let (later, aside) = (tour(Reasons::Later).outline(), tour(Reasons::Aside).outline());
    assert_eq!((later.steps, &later.pages[..]), (aside.steps, &aside.pages[..aside.steps]));
    let offered = BTreeSet::from_iter(aside.offers.iter().flat_map(|offer| offer.pages.iter().copied()));
    assert!(offered.into_iter().eq(aside.steps..aside.pages.len()));
    for (promised, kept) in later.offers.iter().zip(&aside.offers) {
        assert_eq!((promised.host, promised.first), (kept.host, &*aside.pages[kept.pages[0]].id));
    }
}

#[test]
fn every_reason_is_spoken_in_words() {
    let outline = tour(Reasons::Woven).outline();
    for (_, spoken) in
        outline.pages.iter().zip(&outline.spoken).filter(|(page, _)| page.id.starts_with("why-"))
    {
        let (_, symbols) = spoken.split_once("In symbols: ").unwrap();
        assert!(!symbols.split(". Here").next().unwrap().contains(['²', '≤', 'Σ', 'λ', '/']), "{symbols}");
    }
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
        let lesson = lesson(instance, name, Reasons::Woven).with_quiz(&analysis);
        assert!(Lesson::from_bytes(&lesson.to_bytes()).unwrap() == lesson, "{name}");
    }
}

#[test]
fn speaker_notes_hold_the_note_and_the_reason_or_the_answer() {
    let analysis = Analysis::of(examples::load("tour", None).unwrap(), Choice::Auto).unwrap();
    for reasons in [Reasons::Aside, Reasons::Woven] {
        let lesson = tour(reasons).with_quiz(&analysis);
        let outline = lesson.outline();
        let notes = |page: usize| lesson.speaker_notes(page).join("\n");
        for (page, info) in outline.pages.iter().enumerate() {
            assert!(notes(page).starts_with(info.note.trim()), "{}", info.id);
        }
        for offer in &outline.offers {
            let said = notes(offer.host);
            assert!(said.contains(offer.question) && said.contains(&outline.pages[offer.pages[0]].caption));
        }
        for poll in &outline.polls {
            assert!(notes(poll.page).contains(&outline.pages[poll.page + 1].caption));
        }
    }
}

#[test]
fn a_description_gives_the_picture_s_numbers_and_stays_short() {
    let find = |lesson: &Lesson, id: &str| lesson.pages().iter().position(|page| page.id == id).unwrap();
    let small = tour(Reasons::Later);
    assert!(small.description(find(&small, "problem-jobs")).contains("Job: A; M1: 7; M2: cannot run;"));
    let large = lesson(case("large-10x50"), "", Reasons::Later);
    let text = large.description(find(&large, "problem-jobs"));
    assert!(text.len() < 1000 && text.ends_with(" more."), "{text}");
}
