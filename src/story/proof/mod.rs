//! The `proof` chapter: §4 of the paper, carried out on the machine in focus.

mod ending;
mod narrator;
mod tale;
mod transformations;

pub use tale::{Act, Part, Picture, Pose, Stack, Tale};

use super::number::brief;
use super::table::row;
use super::{Step, Story, Table};
use crate::api::Analysis;
use narrator::Narrator;

pub(super) fn tell(analysis: &Analysis, story: &Story) -> (Tale, Vec<Step>) {
    let proof = analysis.prove(story.focus);
    let mut narrator = Narrator::new(story, &proof);
    narrator.start();
    narrator.worst();
    narrator.liquify();
    narrator.level_f();
    narrator.separate_g();
    narrator.align_g();
    narrator.grow();
    narrator.level_g();
    narrator.ending();
    (narrator.tale, narrator.steps)
}

pub(super) fn table(story: &Story, title: &str, picture: &Picture) -> Table {
    let tale = &story.proof;
    if matches!(picture.act, Act::Split | Act::Surface | Act::Peak) {
        let row = |part: &Part| {
            row![part.weight.exact, tale.t.exact, part.gamma.exact, tale.lambda.exact, part.ratio.exact]
        };
        return Table::new(title, &["Share", "t", "γ", "λ", "Ratio h"], tale.parts.iter().map(row));
    }
    let pose = &tale.poses[picture.pose];
    let side = |name: &'static str, function: usize| {
        tale.functions[function].iter().map(move |stack| {
            let solids: Vec<String> = (stack.solids.iter())
                .map(|&(job, size)| format!("{} ({})", story.jobs[job].name, brief(size)))
                .collect();
            let solids = if solids.is_empty() { "none".into() } else { solids.join(", ") };
            row![name, stack.width.exact, solids, stack.liquid.exact]
        })
    };
    let caption = format!("{title}. Cost of g: {}. Cost of f: {}.", pose.cost_g.exact, pose.cost_f.exact);
    Table::new(
        &caption,
        &["Side", "Width", "Solids", "Liquid"],
        side("input g", pose.g).chain(side("output f", pose.f)),
    )
}
