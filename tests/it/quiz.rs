//! The questions: where they stand among the steps, and that their answers are true.

use roundsmith::api::Analysis;
use roundsmith::instance::examples;
use roundsmith::lesson::{Lesson, Reasons};
use roundsmith::lp::Choice;
use roundsmith::scene::display::Op;
use roundsmith::scene::{View, lesson_frame};
use roundsmith::story::{Number, Telling};
use roundsmith::{Exact, compare, proof};

fn ids(lesson: &Lesson) -> Vec<String> {
    lesson.pages().into_iter().map(|page| page.id).collect()
}

fn tour(reasons: Reasons) -> [Lesson; 2] {
    let analysis = Analysis::of(examples::load("tour", None).unwrap(), Choice::Auto).unwrap();
    let plain =
        Lesson::new(&analysis, &Telling { example: Some("tour".into()), ..Telling::default() }, reasons);
    [plain.clone().with_quiz(&analysis), plain]
}

#[test]
fn the_tour_asks_nine_questions_each_before_what_would_give_it_away() {
    let [asked, plain] = tour(Reasons::Woven).each_ref().map(ids);
    assert!(asked.iter().filter(|id| !id.starts_with("quiz-")).eq(&plain));
    let places: Vec<[&str; 2]> = asked
        .windows(3)
        .filter(|run| run[1] == format!("{}-answer", run[0]))
        .map(|run| [&*run[0], &*run[2]])
        .collect();
    assert_eq!(
        places,
        [
            ["quiz-order", "problem-order"],
            ["quiz-cut", "buckets-open"],
            ["quiz-bucket", "schedule-output"],
            ["quiz-alone", "schedule-histogram"],
            ["quiz-swap", "worst-swap-1"],
            ["quiz-split", "liquify-why"],
            ["quiz-flow", "why-level-pump"],
            ["quiz-grow", "grow"],
            ["quiz-peak", "surface"],
        ]
    );
}

#[test]
fn a_motion_that_has_settled_a_question_is_not_played_again() {
    let ([lesson, _], view) = (tour(Reasons::Later), View::page(1030.0, 640.0));
    let moves = |id: &str| {
        let page = ids(&lesson).iter().position(|other| other == id).unwrap();
        lesson_frame(&lesson, page, 0.7, &view).items != lesson_frame(&lesson, page, 1.0, &view).items
    };
    assert!(moves("quiz-flow-answer") && !moves("level-f") && moves("level-g"));
}

/// Works out each answer afresh. The soak calls it on every instance.
pub fn check_answers(analysis: &Analysis, lesson: &Lesson) {
    let (story, pages) = (lesson.story(), lesson.pages());
    let (own, pair) = (&analysis.rounding.machines[story.focus], analysis.prove(story.focus));
    let amount = |number: Exact| Number::amount(&number).shown;
    for (index, page) in pages.iter().enumerate() {
        let Some(id) = page.id.strip_suffix("-answer") else { continue };
        let (label, claim) = match id {
            "quiz-order" => ("It stays".into(), String::new()),
            "quiz-cut" => {
                let cut = own.buckets.windows(2).find(|two| two[0].last().unwrap().job == two[1][0].job);
                let wall = own
                    .buckets
                    .iter()
                    .position(|bucket| cut.is_some_and(|two| std::ptr::eq(bucket, &two[0])));
                let label = cut.map_or("None".into(), |two| story.jobs[two[1][0].job].label());
                (label, wall.map_or(String::new(), |wall| format!("the wall at {}.", wall + 1)))
            }
            "quiz-bucket" => {
                let passed = |bucket: usize| -> Exact {
                    let uses = |edge: &roundsmith::rounding::Edge| {
                        (edge.machine, edge.bucket) == (story.focus, bucket)
                    };
                    analysis
                        .rounding
                        .matchings
                        .iter()
                        .filter(|it| !it.edges.iter().any(uses))
                        .map(|it| &it.weight)
                        .sum()
                };
                match (0..own.buckets.len()).find(|&bucket| passed(bucket).is_positive()) {
                    Some(at) => (
                        format!("Bucket {}", at + 1),
                        format!("chance of {} ", Number::fraction(&passed(at)).shown),
                    ),
                    None => ("None".into(), String::new()),
                }
            }
            "quiz-alone" => {
                let rises = compare::independent(&analysis.instance, &analysis.rounding)
                    > analysis.rounding.expected_cost;
                (if rises { "It rises" } else { "It stays" }.into(), String::new())
            }
            "quiz-swap" => {
                let gain = proof::best_swap(&pair.start.f).unwrap().result.cost() - pair.start.f.cost();
                (page.caption[..6].into(), format!("That adds {}.", amount(gain)))
            }
            "quiz-split" => ("The same".into(), String::new()),
            "quiz-flow" => {
                let left = |f: &proof::Function| {
                    f.cut(&pair.m).0.iter().map(|it| &it.liquid * &it.width).sum::<Exact>()
                };
                assert!(left(&pair.level_f.f) > left(&pair.liquify.f));
                (
                    "To the left".into(),
                    format!("rises by {}.", amount(pair.level_f.f.cost() - pair.liquify.f.cost())),
                )
            }
            "quiz-grow" => {
                let rise = pair.grow.g.cost() - pair.align_g.g.cost();
                (
                    "Output".into(),
                    format!("by {}, and that of f by {}.", amount(rise.clone()), amount(&rise + &rise)),
                )
            }
            "quiz-peak" => ("Pin 2".into(), "1.2071".into()),
            other => panic!("{other} is not checked"),
        };
        assert!(page.caption.contains(&claim), "{id}: {} lacks {claim}", page.caption);
        let ticked =
            lesson_frame(lesson, index, 1.0, &View::page(1030.0, 640.0)).list.ops.into_iter().find_map(
                |op| match op {
                    Op::Text { text, .. } => text.strip_prefix("✓ ").map(|label| label.trim().to_owned()),
                    _ => None,
                },
            );
        assert_eq!(ticked, Some(label), "{id}");
    }
}
