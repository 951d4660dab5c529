//! The exercises from outside: what a seed means, and what the judge makes of answers.

mod oracles;

use roundsmith::api::Analysis;
use roundsmith::lp::Choice;
use roundsmith::practice::{Exercise, Kind};
use roundsmith::scene::display::Op;
use roundsmith::scene::geometry::rect;
use roundsmith::scene::shape::Key;
use roundsmith::scene::{Sheets, worksheet};
use roundsmith::{Exact, Instance};
use serde_json::{Value, json};

/// An exercise as the library gives it, with its document through the real solver.
struct Set {
    exercise: Exercise,
    told: Value,
    analysis: Analysis,
    report: Value,
}

impl Set {
    fn all(kind: Kind) -> impl Iterator<Item = Self> {
        (0..100).chain([u32::MAX]).map(move |seed| {
            let exercise = Exercise::new(kind, seed);
            let told: Value = serde_json::from_str(&exercise.to_json()).unwrap();
            let instance = Instance::from_json(&told["document"].to_string()).unwrap();
            let analysis = Analysis::of(instance, Choice::Auto).unwrap();
            let report = serde_json::to_value(analysis.report()).unwrap();
            Self { exercise, told, analysis, report }
        })
    }

    fn name(&self, job: usize) -> &str {
        &self.analysis.instance.jobs[job].name
    }

    fn size(&self, job: usize) -> &Exact {
        self.analysis.instance.jobs[job].uniform_size().unwrap()
    }

    /// Asserts that the answer has one of these mistakes or, given none, that it passes. Gives the feedback.
    #[track_caller]
    fn expect(&self, answer: &Value, mistakes: &[&str]) -> String {
        let verdict = self.exercise.check(&answer.to_string());
        let fits = verdict.mistake.map_or(mistakes.is_empty(), |mistake| mistakes.contains(&mistake));
        assert!(
            fits && verdict.correct == mistakes.is_empty(),
            "seed {}: {answer} is not {mistakes:?}: {verdict:?}",
            self.told["seed"]
        );
        verdict.feedback
    }
}

#[test]
fn the_model_answer_passes_and_the_numbers_are_small() {
    for set in Kind::ALL.iter().flat_map(|&kind| Set::all(kind)) {
        set.expect(&set.told["answer"], &[]);
        let instance = &set.analysis.instance;
        assert!(
            (0..instance.jobs.len())
                .all(|job| set.size(job).is_integer() && *set.size(job) <= Exact::from(12))
        );
        assert!(instance.given.iter().flatten().all(|it| it.weight.denominator() <= 6u8.into()));
        assert!(instance.machines.iter().all(|machine| machine.smith_ratio == Exact::ONE));
    }
}

/// If this fails, links and marked work have changed their meaning: mend the code, not the record.
#[test]
fn a_kind_and_a_seed_name_the_same_problem_for_ever() {
    let record = |&kind: &Kind| {
        let problem = |seed| {
            let told: Value = serde_json::from_str(&Exercise::new(kind, seed).to_json()).unwrap();
            let document =
                ["machines", "jobs", "solution", "distribution"].map(|field| &told["document"][field]);
            json!([document, told["given"]]).to_string()
        };
        let problems: Vec<String> = (0..500).chain([u32::MAX]).map(problem).collect();
        let different = problems.iter().collect::<std::collections::BTreeSet<_>>().len();
        assert!(different > 400, "{kind:?} has only {different} problems");
        let mut digest = Key::default();
        std::hash::Hasher::write(&mut digest, problems.concat().as_bytes());
        format!("{} {digest:?}\n{}\n", kind.name(), problems[1])
    };
    let recorded = include_str!("../../released/a03e328/exercises.txt");
    let now: String = Kind::ALL.iter().map(record).collect();
    assert!(now == recorded, "{now}");
}

#[test]
fn what_is_no_answer_gets_feedback_that_says_where_and_what_is_wanted() {
    let long = format!("[{}0]", "0,".repeat(600));
    let junk = [
        "",
        "null",
        "7",
        "\"A\"",
        "[null]",
        "[[[1]]]",
        "{\"Z\":1}",
        "[{}]",
        "[1e999]",
        &"[".repeat(999),
        &long,
    ];
    for &kind in Kind::ALL {
        let exercise = Exercise::new(kind, 1);
        for text in junk {
            let verdict = exercise.check(text);
            assert_eq!(verdict.mistake, Some("malformed"), "{kind:?} {text}");
            assert!(verdict.feedback.contains("An answer has the form") && verdict.feedback.len() < 300);
        }
    }
    let said = |share: Value| {
        Exercise::new(Kind::Buckets, 1).check(&json!([[{ "job": "A", "share": share }]]).to_string()).feedback
    };
    for share in [json!("1/0"), json!(-1), json!("half"), json!("1e99999"), json!(true)] {
        assert!(said(share).starts_with("answer[0][0].share must be a number from 0 to 1"));
    }
    assert!(said(json!(1.0 / 3.0)).contains("must be exact"));
    assert!(said(json!(0.5)).contains("has a marginal of"));
}

#[test]
fn no_text_on_a_worksheet_overlaps_or_leaves_the_page() {
    for (seed, sheets) in (0..30).flat_map(|seed| [(seed, Sheets::Problems), (seed, Sheets::Answers)]) {
        let pages = worksheet(Kind::ALL, seed, sheets);
        assert_eq!(pages.len(), if sheets == Sheets::Problems { 3 } else { 2 });
        for page in pages {
            let mut taken = Vec::new();
            for op in &page.ops {
                let Op::Text { at, text, size, weight, turned: false, .. } = op else { continue };
                let place = rect(at.x, at.y - 0.7 * size, weight.width(text.trim(), *size), 0.7 * size);
                assert!(
                    place.x > 40.0 && place.right() < page.width - 40.0 && at.y < page.height - 20.0,
                    "{text}"
                );
                assert!(taken.iter().all(|other| !place.overlaps(*other)), "seed {seed}: {text} overlaps");
                taken.push(place);
            }
        }
    }
}
