//! Links and slides name steps by id and by index, so the released ids must stay, in their order.

use roundsmith::api::Analysis;
use roundsmith::lesson::{Lesson, Reasons};
use roundsmith::lp::Choice;
use roundsmith::story::Telling;

use crate::common::{case, example};

/// Compares each list of a `steps.txt` with today's, and counts them.
fn check_step_lists(file: &str) -> usize {
    let mut checked = 0;
    for line in file.lines().filter(|line| !line.starts_with('#')) {
        let (head, released) = line.split_once(": ").unwrap();
        let words: Vec<&str> = head.split(' ').collect();
        let [source, name, machines, options @ ..] = &words[..] else { panic!("{head} is too short") };
        let (analysis, example) = match *source {
            "example" => (example(name, None), Some((*name).to_owned())),
            _ => (Analysis::of(case(name).instance, Choice::Auto).unwrap(), None),
        };
        for focus in machines.split(',') {
            let machine = (focus != "default").then(|| focus.parse().unwrap());
            let telling = Telling { example: example.clone(), machine, seed: 1, best: false };
            let reasons = if options.contains(&"why") { Reasons::Woven } else { Reasons::Later };
            let mut lesson = Lesson::new(&analysis, &telling, reasons);
            if options.contains(&"quiz") {
                lesson = lesson.with_quiz(&analysis);
            }
            let ids: Vec<String> = lesson.pages().into_iter().map(|page| page.id).collect();
            assert_eq!(ids.join(" "), released, "{head}, with {focus} in focus");
            checked += 1;
        }
    }
    checked
}

#[test]
fn the_step_lists_are_those_of_each_release() {
    assert!(check_step_lists(include_str!("../released/d80afda/steps.txt")) >= 70);
    assert!(check_step_lists(include_str!("../released/a03e328/steps.txt")) >= 50);
}
