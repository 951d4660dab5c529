//! Links and slides name steps by id, so the released ids must stay, in their order.

use roundsmith::api::Analysis;
use roundsmith::lp::Choice;
use roundsmith::story::{Telling, tell};

use crate::common::{case, example};

#[test]
fn the_steps_are_those_of_the_released_story() {
    let mut stories = 0;
    for line in include_str!("../released/steps.txt").lines().filter(|line| !line.starts_with('#')) {
        let (head, released) = line.split_once(": ").unwrap();
        let (analysis, example, machines) = match head.split(' ').collect::<Vec<_>>()[..] {
            ["example", id, machines] => (example(id, None), Some(id.to_owned()), machines),
            ["case", name, machines] => {
                (Analysis::of(case(name).instance, Choice::Auto).unwrap(), None, machines)
            }
            _ => panic!("{head} is neither an example nor a case"),
        };
        for focus in machines.split(',') {
            let machine = (focus != "default").then(|| focus.parse().unwrap());
            let story = tell(&analysis, &Telling { example: example.clone(), machine, seed: 1, best: false });
            let ids: Vec<&str> = story.steps.iter().map(|step| step.id.as_str()).collect();
            assert_eq!(ids.join(" "), released, "{head}, with {focus} in focus");
            stories += 1;
        }
    }
    assert!(stories >= 70, "only {stories} stories");
}
