//! A caption is a claim. Each one that can be computed is worked out again here, exactly.

mod chapters;
mod exhibits;
mod facts;
mod panel;
mod proof;

use std::ops::Deref;

use facts::Facts;
use roundsmith::Exact;
use roundsmith::api::Analysis;
use roundsmith::story::number::runs;
use roundsmith::story::{Step, Story};

/// The start of a step's id, a phrase of its words, and what must hold wherever the phrase is said.
///
/// In a phrase, `#` stands for one number or name. Case and punctuation are ignored. A row of the
/// cost panel has the id `panel` and reads as its label, its cost and its note.
pub type Claim = (&'static str, &'static str, fn(&Said) -> bool);

pub fn claims() -> impl Iterator<Item = &'static Claim> {
    [chapters::CLAIMS, proof::CLAIMS, exhibits::CLAIMS, panel::CLAIMS].into_iter().flatten()
}

/// A phrase as one step says it.
pub struct Said<'a> {
    facts: &'a Facts<'a>,
    id: &'a str,
    words: &'a [&'a str],
    /// What stands for each `#`.
    holes: Vec<&'a str>,
}

impl<'a> Deref for Said<'a> {
    type Target = Facts<'a>;
    fn deref(&self) -> &Facts<'a> {
        self.facts
    }
}

impl Said<'_> {
    fn number(&self, hole: usize) -> Exact {
        number(self.holes[hole])
    }

    fn count(&self, hole: usize) -> usize {
        self.holes[hole].parse().unwrap()
    }

    /// The last holes hold these numbers.
    fn are<const N: usize>(&self, values: [Exact; N]) -> bool {
        self.holes[self.holes.len() - N..].iter().map(|hole| number(hole)).eq(values)
    }

    /// The hole holds the percentage by which the solution passes its bound, or up to twice that.
    fn is_epsilon(&self, hole: usize) -> bool {
        let said = number(self.holes[hole].strip_suffix('%').unwrap()) / Exact::from(100);
        let real =
            &self.lp / self.analysis.bound().or(super::check::mix_bound(self.solution)).unwrap() - Exact::ONE;
        real <= said && said <= (&real + &real).max(Exact::new(1, 100_000_000))
    }

    fn job(&self, hole: usize) -> usize {
        self.story.jobs.iter().position(|job| job.label() == self.holes[hole]).unwrap()
    }

    fn machine(&self, hole: usize) -> usize {
        self.story.machines.iter().position(|machine| machine.label() == self.holes[hole]).unwrap()
    }

    fn step(&self) -> &Step {
        self.story.steps.iter().find(|step| step.id == self.id).unwrap()
    }

    /// The number that ends the step's id.
    fn ordinal(&self) -> usize {
        self.id.rsplit('-').next().unwrap().parse().unwrap()
    }

    fn also_says(&self, phrase: &str) -> bool {
        find(self.words, phrase).is_some()
    }
}

/// `24`, `2.5` or `7/3`.
fn number(text: &str) -> Exact {
    let whole = |digits: &str| Exact::whole(digits.parse().unwrap_or_else(|_| panic!("{text} is no number")));
    match (text.split_once('/'), text.split_once('.')) {
        (Some((top, bottom)), _) => whole(top) / whole(bottom),
        (_, Some((_, places))) => {
            whole(&text.replace('.', "")) / whole(&format!("1{}", "0".repeat(places.len())))
        }
        _ => whole(text),
    }
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split([' ', '’'])
        .map(|word| word.trim_matches(['.', ',', ':', ';', '(', ')']))
        .filter(|word| !word.is_empty())
}

/// The holes at the first place where the phrase is said.
fn find<'a>(text: &[&'a str], phrase: &str) -> Option<Vec<&'a str>> {
    let phrase: Vec<&str> = words(phrase).collect();
    let fits = |(word, wanted): (&&str, &&str)| *wanted == "#" || word.eq_ignore_ascii_case(wanted);
    let found = text.windows(phrase.len()).find(|window| window.iter().zip(&phrase).all(fits))?;
    Some(found.iter().zip(phrase).filter(|(_, wanted)| *wanted == "#").map(|(word, _)| *word).collect())
}

/// Panics on a false claim. Returns the positions in [`claims`] of those that were made.
pub fn check(analysis: &Analysis, story: &Story) -> Vec<usize> {
    let facts = Facts::new(analysis, story);
    let steps =
        story.steps.iter().map(|step| (&*step.id, format!("{}. {} {}", step.title, step.caption, step.note)));
    let rows = panel::rows(&facts)
        .into_iter()
        .map(|row| ("panel", format!("{} {} {}", row.label, row.cost, row.note)));
    let mut made = Vec::new();
    for (id, marked) in steps.chain(rows) {
        let text: String = runs(&marked).map(|(shown, exact)| exact.unwrap_or(shown)).collect();
        let words: Vec<&str> = words(&text).collect();
        for (index, (_, phrase, holds)) in claims().enumerate().filter(|(_, claim)| id.starts_with(claim.0)) {
            let Some(holes) = find(&words, phrase) else { continue };
            assert!(
                holds(&Said { facts: &facts, id, words: &words, holes }),
                "{id}: \"{phrase}\" is false in \"{text}\", on machine {} of {}",
                story.focus,
                analysis.instance.to_json()
            );
            made.push(index);
        }
    }
    made
}
