//! The technical words, for the stage's tips, the help and the notes.

use std::ops::Range;

pub struct Entry {
    pub term: &'static str,
    /// How texts write it, in lower case. A plural in -s is found too.
    pub forms: &'static [&'static str],
    pub meaning: &'static str,
}

const fn entry(term: &'static str, forms: &'static [&'static str], meaning: &'static str) -> Entry {
    Entry { term, forms, meaning }
}

#[rustfmt::skip]
pub const GLOSSARY: [Entry; 31] = [
    entry("Bucket", &["bucket"], "Room for one job’s worth of probability on a machine. It hands the machine at most one job."),
    entry("Cap", &["cap"], "A limit T on the load of every configuration."),
    entry("Column generation", &["column generation"], "Solving an LP over a few of its variables, and adding those that its prices ask for."),
    entry("Compatible", &["compatible", "cfp"], "Said of two distributions in which each size covers the same width: a compatible function pair, or CFP."),
    entry("Configuration", &["configuration", "pattern"], "A set of jobs for one machine, drawn as a stack. Also called a pattern."),
    entry("Distribution", &["distribution"], "Patterns side by side, each as wide as its chance."),
    entry("Duality", &["duality"], "Every LP has prices that prove its optimum."),
    entry("Dummy job", &["dummy", "dummies"], "A job that only fills buckets up, and never runs."),
    entry("Expected cost", &["expected cost"], "The average cost, each outcome counted by its chance."),
    entry("Fractional", &["fractional"], "Sharing some job between several places, by chances below 1."),
    entry("Greedy", &["greedy"], "Taking the jobs in turn, each to the machine where it adds least cost. Also called list scheduling."),
    entry("Guarantee", &["guarantee"], "The rounding’s expected cost is at most (1 + √2)/2, about 1.21, times the LP solution’s."),
    entry("Hall’s theorem", &["hall’s theorem"], "If any k jobs together touch at least k buckets, every job can have a bucket of its own."),
    entry("Input", &["input"], "The mix of patterns that the LP gives one machine. The proof calls it g."),
    entry("Integral", &["integral"], "With chances 0 and 1 only: a real schedule already."),
    entry("Knapsack problem", &["knapsack"], "Choosing items, each with a size and a value, for the most value at a given total size."),
    entry("Liquid", &["liquid"], "Jobs split into pieces so small that they add to the load, but nothing to the sum of squares."),
    entry("Load", &["load"], "The total size S of a pattern: its height. With Q the sum of its squared sizes, it costs (S² + Q)/2."),
    entry("LP", &["lp", "linear program"], "Linear program. The Configuration-LP finds the cheapest mix of configurations that covers each job once."),
    entry("Makespan", &["makespan"], "The time at which the last job ends."),
    entry("Marginal", &["marginal"], "The chance that a job runs on a given machine."),
    entry("Matching", &["matching"], "A bucket for each job, with none used twice: a real schedule."),
    entry("Output", &["output"], "The mix of patterns that the rounding gives one machine. The proof calls it f."),
    entry("Price", &["price"], "A number for each job, chosen so that it proves a lower bound on the LP."),
    entry("Relaxation", &["relaxation"], "An easier problem that allows every schedule and more, so that its optimum is a lower bound."),
    entry("Rounding", &["rounding"], "Turning a fractional solution into a real schedule."),
    entry("Smith ratio", &["smith ratio"], "A job’s weight divided by its size. Here it is the same for all jobs on a machine."),
    entry("Solid", &["solid"], "A job that stays whole while the others melt."),
    entry("Spread", &["the spread"], "An average of optimal LP solutions, which usually shares more jobs than any one of them."),
    entry("Variance", &["variance"], "The mean squared distance of the load from its mean: how uneven the patterns are."),
    entry("Vertex", &["vertex", "vertices"], "An LP solution that is no average of other solutions."),
];

impl Entry {
    /// Where it first stands in `text` as a whole word.
    pub fn find(&self, text: &str) -> Option<Range<usize>> {
        let lower = text.to_ascii_lowercase();
        let whole = |(start, form): (usize, &str)| {
            let end = start + form.len() + usize::from(lower[start + form.len()..].starts_with('s'));
            let joined = lower[..start].ends_with(|c: char| c.is_alphanumeric())
                || lower[end..].starts_with(char::is_alphanumeric);
            (!joined).then_some(start..end)
        };
        self.forms
            .iter()
            .filter_map(|form| lower.match_indices(form).find_map(whole))
            .min_by_key(|found| found.start)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_term_is_found_as_a_whole_word_in_any_of_its_forms() {
        let find = |term, text| GLOSSARY.iter().find(|entry| entry.term == term).unwrap().find(text);
        assert_eq!(find("Configuration", "Two Patterns, or configurations"), Some(4..12));
        assert_eq!(find("Cap", "A capacity, and the cap."), Some(20..23));
        assert_eq!(find("LP", "No help"), None);
    }
}
