use serde_json::{Value, json};

use super::page_ids::{PageId, with_fallbacks};
use super::read::MOST_SCENES;
use super::*;
use crate::api::Analysis;
use crate::draw::View;
use crate::draw::display::{DisplayList, Op};
use crate::instance::{examples, link};
use crate::lesson::{Lesson, Reasons, Unlisted};
use crate::lp::Choice;
use crate::practice::{Exercise, Kind};
use crate::scene::{Moment, handout};
use crate::story::Telling;
use crate::{Code, Instance};

/// With every page that it can have.
fn lesson(example: &str) -> Lesson {
    let analysis = Analysis::of(examples::load(example, None).unwrap(), Choice::Auto).unwrap();
    let telling = Telling { example: Some(example.into()), ..Telling::default() };
    let lesson =
        Lesson::new(&analysis, &telling, Reasons::Aside).with_unlisted(&analysis, Unlisted::Questions);
    lesson.with_overview_page(&analysis, &telling, None, false)
}

fn second_scene(scene: Value) -> String {
    json!({ "talk": 1, "scenes": [{ "title": "First" }, scene] }).to_string()
}

fn texts(list: &DisplayList) -> impl Iterator<Item = &str> {
    list.ops.iter().filter_map(|op| if let Op::Text { text, .. } = op { Some(&**text) } else { None })
}

#[test]
fn a_talk_can_name_every_page_of_every_example_and_knows_their_order() {
    for example in examples::all() {
        let lesson = lesson(example.id);
        for page in lesson.pages() {
            let text = second_scene(json!({ "example": example.id, "step": page.id }));
            assert!(normal_form(&text).is_ok(), "{} of {}", page.id, example.id);
        }
        let order =
            lesson.story().steps.iter().map(|step| PageId::of(&step.id).unwrap().order(false).unwrap());
        assert!(order.is_sorted(), "{}", example.id);
    }
}

#[test]
fn the_built_in_talks_name_only_pages_that_their_instances_have() {
    let ids = |example| Vec::from_iter(lesson(example).pages().into_iter().map(|page| page.id));
    let pages = Vec::from_iter(examples::all().iter().map(|example| (example.id, ids(example.id))));
    for (name, text) in BUILT_IN {
        let talk: Value = serde_json::from_str(&normal_form(text).unwrap()).unwrap();
        for scene in talk["scenes"].as_array().unwrap() {
            for id in ["step", "from", "to"].iter().filter_map(|field| scene[field].as_str()) {
                let own = &pages.iter().find(|(example, _)| scene["example"] == *example).unwrap().1;
                let is_page =
                    |page: &String| id.strip_suffix("last").map_or(page == id, |run| page.starts_with(run));
                assert!(
                    own.iter().any(is_page) || matches!(PageId::of(id), Some(PageId::Chapter(_))),
                    "{name}: {id}"
                );
            }
        }
    }
}

#[test]
fn the_normal_form_is_stable_and_keeps_every_digit() {
    let document = r#"{ "machines": 2, "jobs": [1.00000000000000000001, 2] }"#;
    let packed = link::encode(&Instance::from_json(document).unwrap()).unwrap();
    let text = format!(
        r#"{{ "talk": 1, "title": "A \"talk\"", "scenes": [{{ "text": "One line" }},
           {{ "document": {document}, "why": 1, "point": "0.3,0.4", "seed": "7" }}, {{ "doc": "{packed}" }}] }}"#
    );
    let normal = normal_form(&format!("\u{feff}{text}")).unwrap();
    assert_eq!(normal_form(&normal).unwrap(), normal);
    assert_eq!(normal.matches("00000000000000000001").count(), 2);
    let scenes = &serde_json::from_str::<Value>(&normal).unwrap()["scenes"];
    assert_eq!(scenes[0], json!({ "text": ["One line"] }));
    assert_eq!(
        [&scenes[1]["why"], &scenes[1]["point"], &scenes[1]["seed"]],
        [&json!(true), &json!([0.3, 0.4]), &json!(7)]
    );
}

#[test]
fn a_fault_is_refused_with_its_scene_and_its_field() {
    for (scene, field) in [
        (json!({ "exmaple": "tour" }), r#"Did you mean "example""#),
        (json!({ "example": "tuor" }), r#""example""#),
        (json!({ "example": "tight", "size": 4 }), r#""size""#),
        (json!({ "step": "lp-machine" }), r#""step""#),
        (json!({ "step": 3 }), r#""step""#),
        (json!({ "example": "tour", "step": "gap-lp" }), r#"Add "example": "gap""#),
        (json!({ "from": "proof", "to": "lp" }), r#"Swap "from" and "to""#),
        (json!({ "from": "lp", "to": "why-lp" }), r#"Add "why": true"#),
        (json!({ "from": "why-hard", "to": "lp", "why": true }), "a scene of its own"),
        (json!({ "step": "lp", "to": "lp" }), r#"both "step" and "to""#),
        (json!({ "text": ["a"], "step": "lp" }), r#"both "text" and "step""#),
        (json!({ "text": ["a", 2] }), r#""text""#),
        (json!({ "title": 7 }), r#""title""#),
        (json!({ "step": "lp", "machine": "M9" }), r#""machine""#),
        (json!({ "step": "lp", "why": "yes" }), r#""why""#),
        (json!({ "step": "lp", "speed": 0 }), r#""speed""#),
        (json!({ "step": "lp", "point": [1] }), r#""point""#),
        (json!({ "practice": "pouring" }), r#""practice""#),
        (json!({ "practice": "buckets", "seed": -1 }), r#""seed""#),
        (json!({ "document": { "machines": 2, "jobs": [0] } }), r#""document""#),
        (json!({ "doc": "1.AAAA" }), r#""doc""#),
        (json!({ "notes": "Only notes" }), "shows nothing"),
        (json!("tour"), "an object"),
    ] {
        let message = normal_form(&second_scene(scene.clone())).unwrap_err().message;
        assert!(message.to_lowercase().contains("scene 2") && message.contains(field), "{scene}: {message}");
    }
}

#[test]
fn a_talk_that_is_newer_or_too_large_says_so() {
    let refusal = |talk: Value| normal_form(&talk.to_string()).unwrap_err();
    assert!(refusal(json!({ "talk": 2, "acts": [] })).message.contains("newer Roundsmith"));
    assert!(refusal(json!({ "machines": 2, "jobs": [1] })).message.contains(r#"no "talk""#));
    assert!(refusal(json!({ "talk": 1, "scenes": [] })).message.contains("Add a scene"));
    let scenes = |count| json!({ "talk": 1, "scenes": vec![json!({ "title": "A" }); count] });
    assert!(normal_form(&scenes(MOST_SCENES).to_string()).is_ok());
    assert_eq!(refusal(scenes(MOST_SCENES + 1)).code, Code::Limit);
    assert_eq!(
        refusal(json!({ "talk": 1, "scenes": [{ "notes": "x".repeat(1_000_000) }] })).code,
        Code::Limit
    );
}

#[test]
fn a_missing_page_falls_back_to_its_neighbours() {
    assert_eq!(
        with_fallbacks("worst-swap-3", false)[..3],
        ["worst-swap-3", "worst-swap-last", "start-structure"]
    );
    assert_eq!(with_fallbacks("start-structure", true)[..3], ["start-structure", "worst-swap-1", "worst"]);
    assert_eq!(with_fallbacks("why-sorted-2", false), ["why-sorted-2", "why-sorted-last"]);
    assert_eq!(with_fallbacks("quiz-grow-answer", false)[..2], ["quiz-grow-answer", "grow"]);
    assert_eq!(with_fallbacks("gap-cases", false).last().unwrap(), "problem");
}

#[test]
fn own_words_of_any_length_stay_text_and_stay_on_the_page() {
    let (tour, exercise) = (lesson("tour"), ExercisePage::new(Exercise::new(Kind::ALL[1], 3)));
    let views = [View::slide(1280.0, 720.0), View::page(390.0, 494.0), View::page(667.0, 280.0)];
    let contents = [Content::Words, TalkPage::of(&tour, 4).content, Content::Exercise(&exercise)];
    for text in ["<b>1\u{1}2\u{2}\u{4}0\u{3}</b>".into(), "many words ".repeat(5000), "一二三".repeat(40)]
    {
        let own = Some(text.clone());
        let worded = OwnWords {
            title: own.clone(),
            caption: own.clone(),
            text: vec![text.clone()],
            ..OwnWords::default()
        };
        for words in [&worded, &OwnWords { ask: own, ..OwnWords::default() }] {
            for (content, view) in contents.iter().flat_map(|&content| views.map(|view| (content, view))) {
                let list = Moment::new(TalkPage { content, words }, None, 1.0).frame(&view, &[], 1.0).list;
                for op in &list.ops {
                    let Op::Text { at, text, size, weight, turned: false, .. } = op else { continue };
                    let is_inside =
                        at.x + weight.width(text, *size) <= view.width + 1.0 && at.y <= view.height;
                    assert!(is_inside && at.x >= -1.0, "“{text}” at {at:?} in {}", view.width);
                }
                let shown = String::from_iter(texts(&list));
                assert!(!text.starts_with('<') || shown.contains("<b>1 2 0 </b>"), "{shown}");
                assert!(!text.starts_with('一') || !view.slide || shown.contains(&text), "{shown}");
            }
        }
    }
}

#[test]
fn a_question_hides_the_words_of_the_page_that_it_is_asked_over() {
    let gap = lesson("gap");
    let words = OwnWords { ask: Some("How far apart?".into()), ..OwnWords::default() };
    let page = TalkPage { words: &words, ..TalkPage::of(&gap, 1) };
    let frame = Moment::new(page, None, 1.0).frame(&View::slide(1280.0, 720.0), &[], 1.0);
    let shown = String::from_iter(texts(&frame.list));
    assert!(shown.contains("How far apart?") && !shown.contains(&gap.pages()[1].title), "{shown}");
    assert!(frame.edges.is_empty());
}

#[test]
fn notes_keep_the_runs_of_two_instances_apart_and_have_the_authors_words() {
    let lessons = [lesson("tour"), lesson("opening")];
    let words =
        OwnWords { title: Some("Today".into()), text: vec!["One proof".into(); 60], ..OwnWords::default() };
    let mut pages = vec![(TalkPage { content: Content::Words, words: &words }, "Start")];
    for lesson in &lessons {
        let pours =
            (0..lesson.page_count()).filter(|&page| lesson.page(page).id().starts_with("buckets-pour"));
        pages.extend(pours.map(|page| (TalkPage::of(lesson, page), "Buckets")));
    }
    let sheets = Vec::from_iter(handout(&pages, "Week 9").into_iter().map(|sheet| sheet.into_list()));
    let count = |wanted: &str| sheets.iter().flat_map(texts).filter(|text| *text == wanted).count();
    assert_eq!([count("Pour the jobs in, largest first"), count("Today"), count("One proof")], [2, 1, 60]);
}
