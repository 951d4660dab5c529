//! The ids that a talk can name, known without solving, and what stands in for a page that an instance lacks.

use crate::lesson::{Unlisted, Weaving, step_after_question};

/// The suffix that names the last page of a numbered run, such as `buckets-pour-last` or `why-sorted-last`.
const LAST: &str = "-last";

/// Each chapter's steps in their order. An id that ends in `-` takes a number.
const CHAPTERS: [(&str, &str); 6] = [
    ("problem", "problem-jobs problem-schedule problem-cost problem-order"),
    ("lp", "lp-machines lp-cover lp-focus"),
    ("buckets", "buckets-marginals buckets-sort buckets-open buckets-pour- buckets-all"),
    ("matchings", "matchings-graph matchings-peel-"),
    (
        "schedule",
        "schedule-output schedule-compare schedule-draw schedule-gantt schedule-cost schedule-histogram",
    ),
    (
        "proof",
        "start start-compatible start-structure worst-swap- worst liquify-why liquify-m liquify level-f \
         separate-g-even separate-g align-g grow-t grow level-g split surface peak",
    ),
];

/// The steps with which an example opens the chapter `problem`.
const EXAMPLES: [(&str, &str); 7] = [
    ("gap", "gap-graph gap-lp gap-cases gap-optimum"),
    ("wider-gap", "wider-gap-sizes wider-gap-lp wider-gap-cases wider-gap-optimum"),
    ("tight", "tight-lp tight-worst tight-list tight-family"),
    ("independent", "independent-lp independent-draw independent-family"),
    ("convex", "convex-smeared convex-lp convex-family"),
    ("makespan", "makespan-cap makespan-twice makespan-cost"),
    ("unrelated", "unrelated-sizes unrelated-buckets unrelated-ratios"),
];

const NOTHING_WOVEN: Weaving = Weaving { reasons: false, questions: false };

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum PageId {
    Chapter(usize),
    /// The index of its chapter, and its place in that.
    Step(usize, usize),
    /// The index of its example in [`EXAMPLES`], and its place among that one's steps.
    ExampleStep(usize, usize),
    Unlisted(Unlisted),
}

/// The id without its number or [`LAST`], if it has one.
fn run_of(id: &str) -> Option<&str> {
    let numbered = id.rsplit_once('-').filter(|(_, last)| last.parse::<u8>().is_ok_and(|number| number > 0));
    id.strip_suffix(LAST).or(numbered.map(|(start, _)| start))
}

fn position_in(groups: &[(&str, &str)], id: &str) -> Option<(usize, usize)> {
    let names = |known: &str| known.strip_suffix('-').map_or(known == id, |run| run_of(id) == Some(run));
    groups.iter().enumerate().find_map(|(group, (_, ids))| Some((group, ids.split(' ').position(names)?)))
}

impl PageId {
    pub fn of(id: &str) -> Option<Self> {
        let chapter = CHAPTERS.iter().position(|(name, _)| *name == id).map(Self::Chapter);
        let step = position_in(&CHAPTERS, id).map(|(chapter, at)| Self::Step(chapter, at));
        let own = position_in(&EXAMPLES, id).map(|(example, at)| Self::ExampleStep(example, at));
        chapter.or(step).or(own).or(NOTHING_WOVEN.unlisted(id).map(Self::Unlisted))
    }

    /// The only example that has this step.
    pub fn example(self) -> Option<&'static str> {
        if let Self::ExampleStep(example, _) = self { Some(EXAMPLES[example].0) } else { None }
    }

    /// A key that sorts steps and chapters as a story does. A chapter stands at its start, or at its end.
    pub fn order(self, at_end: bool) -> Option<(usize, usize)> {
        const AFTER_EXAMPLE_STEPS: usize = 100;
        match self {
            Self::Chapter(chapter) => Some((chapter, if at_end { usize::MAX } else { 0 })),
            Self::Step(chapter, at) => Some((chapter, AFTER_EXAMPLE_STEPS + at)),
            Self::ExampleStep(_, at) => Some((0, at)),
            Self::Unlisted(_) => None,
        }
    }
}

/// `id`, followed by the names to try if an instance lacks that page, the nearest first. For a step, the last
/// name is a chapter. With `later_first`, the steps after it are preferred, as suits the start of a range.
pub fn with_fallbacks(id: &str, later_first: bool) -> Vec<String> {
    let mut names = vec![id.to_owned()];
    names.extend(run_of(id).map(|run| format!("{run}{LAST}")));
    let (chapter, steps, at) = match PageId::of(id) {
        Some(PageId::Step(chapter, at)) => (CHAPTERS[chapter].0, CHAPTERS[chapter].1, at),
        Some(PageId::ExampleStep(example, at)) => (CHAPTERS[0].0, EXAMPLES[example].1, at),
        _ => {
            names.extend(step_after_question(id).map_or(Vec::new(), |step| with_fallbacks(step, true)));
            return names;
        }
    };
    let steps = Vec::from_iter(steps.split(' '));
    let named = |step: &str, number: &str| format!("{step}{}", if step.ends_with('-') { number } else { "" });
    let earlier = Vec::from_iter(steps[..at].iter().rev().map(|step| named(step, "last")));
    let later = Vec::from_iter(steps[at + 1..].iter().map(|step| named(step, "1")));
    names.extend(if later_first { [later, earlier] } else { [earlier, later] }.concat());
    names.push(chapter.into());
    names
}
