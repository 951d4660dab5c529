//! The built-in examples. They are only inputs: every number shown about them is solved for.

use serde::Serialize;

use super::Instance;
use super::names::{list, quote};
use crate::{Error, Exact, Result};

#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Example {
    pub id: &'static str,
    pub title: &'static str,
    /// One line that tells the reader what to look for.
    pub watch: &'static str,
    /// What it answers. The menu groups the examples by this.
    pub(crate) question: &'static str,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub family: Option<Family>,
    #[serde(skip)]
    source: ExampleSource,
}

/// The parameter of an example that is generated in several sizes.
#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Family {
    /// What the parameter counts, such as "Machines".
    pub label: &'static str,
    pub values: &'static [u32],
    pub default: u32,
}

#[derive(Clone, Copy, Debug)]
enum ExampleSource {
    Document(&'static str),
    Generated(fn(usize) -> Instance),
}

/// The example that is shown when none is named.
pub(crate) const DEFAULT: &str = "opening";

const ROUNDING: &str = "How does the rounding work?";
const PROOF: &str = "How does the proof go?";
const LIMITS: &str = "Can 1.21 be improved?";
const BARRIERS: &str = "Would something simpler do?";
const EXTENSIONS: &str = "What else does it give?";

const EXAMPLES: [Example; 12] = [
    Example {
        id: "opening",
        title: "Eight jobs, four machines",
        watch: "The LP splits jobs between machines. Watch the buckets make them whole again.",
        question: ROUNDING,
        family: None,
        source: ExampleSource::Document(include_str!("../../assets/examples/opening.json")),
    },
    Example {
        id: "figure-1",
        title: "The paper’s Figure 1",
        watch: "Three patterns on one machine are poured into buckets, and come out as other patterns.",
        question: ROUNDING,
        family: None,
        source: ExampleSource::Document(include_str!("../../assets/examples/figure-1.json")),
    },
    Example {
        id: "every-step",
        title: "Every step of the proof",
        watch: "One machine on which each transformation has work to do. Watch the ratio climb.",
        question: PROOF,
        family: None,
        source: ExampleSource::Document(include_str!("../../assets/examples/every-step.json")),
    },
    Example {
        id: "two-solids",
        title: "Two solids in a pattern",
        watch: "The proof parts them in two ways: one keeps the cost of g, and the other lowers it.",
        question: PROOF,
        family: None,
        source: ExampleSource::Document(include_str!("../../assets/examples/two-solids.json")),
    },
    Example {
        id: "gap",
        title: "The integrality gap",
        watch: "The LP is cheaper than every real schedule. Drag a large job and the gap moves.",
        question: LIMITS,
        family: None,
        source: ExampleSource::Document(include_str!("../../assets/examples/gap.json")),
    },
    Example {
        id: "tight",
        title: "The analysis is tight",
        watch: "A few large jobs among many small ones. With more machines, the worst case nears the bound.",
        question: LIMITS,
        family: Some(Family { label: "Machines", values: &[3, 7, 10], default: 3 }),
        source: ExampleSource::Generated(tight),
    },
    Example {
        id: "independent",
        title: "Why not round independently?",
        watch: "Jobs that each roll their own die collide, at up to 3/2 of the cost. Buckets keep them apart.",
        question: BARRIERS,
        family: Some(Family {
            label: "Jobs and machines",
            values: &[2, 3, 4, 5, 6, 8, 10, 12, 16],
            default: 6,
        }),
        source: ExampleSource::Generated(independent),
    },
    Example {
        id: "convex",
        title: "Why not the convex relaxation?",
        watch: "The convex bound smears the large job and falls toward 2/3 of the optimum. The LP does not.",
        question: BARRIERS,
        family: Some(Family { label: "Small jobs", values: &[2, 3, 4, 5, 6, 8, 10, 15, 20], default: 5 }),
        source: ExampleSource::Generated(convex),
    },
    Example {
        id: "makespan",
        title: "A cap on the makespan",
        watch: "Set a cap and drag it: a lower one can raise the cost, and limits when a rounded schedule ends.",
        question: EXTENSIONS,
        family: None,
        source: ExampleSource::Document(include_str!("../../assets/examples/makespan.json")),
    },
    Example {
        id: "unrelated",
        title: "Unrelated machines",
        watch: "A job’s size depends on the machine, so each machine pours in its own order. The bound holds.",
        question: EXTENSIONS,
        family: None,
        source: ExampleSource::Document(include_str!("../../assets/examples/unrelated.json")),
    },
    Example {
        id: "tour",
        title: "A guided tour",
        watch: "Every step has work to do, and the rounding beats both greedy and independent choices.",
        question: ROUNDING,
        family: None,
        source: ExampleSource::Document(include_str!("../../assets/examples/tour.json")),
    },
    Example {
        id: "wider-gap",
        title: "A wider gap",
        watch: "With Smith ratios that differ by machine, the LP can lie further below the optimum.",
        question: LIMITS,
        family: None,
        source: ExampleSource::Document(include_str!("../../assets/examples/wider-gap.json")),
    },
];

pub fn all() -> &'static [Example] {
    &EXAMPLES
}

/// `size` picks a member of a family; an example that is not a family ignores it.
pub fn load(id: &str, size: Option<u32>) -> Result<Instance> {
    let example = all().iter().find(|example| example.id == id).ok_or_else(|| {
        let ids: Vec<&str> = all().iter().map(|example| example.id).collect();
        Error::invalid(format!("There is no example {}. Use one of {}.", quote(id), list(&ids)))
    })?;
    let size = match (example.family, size) {
        (Some(family), Some(size)) if !family.values.contains(&size) => {
            let values = family.values;
            return Err(Error::invalid(format!(
                "The example \"{id}\" has no size {size}. Use one of {values:?}."
            )));
        }
        (Some(family), size) => size.unwrap_or(family.default),
        (None, _) => 0,
    };
    let instance = match example.source {
        ExampleSource::Document(text) => Instance::from_json(text)?,
        ExampleSource::Generated(generate) => generate(size as usize),
    };
    Ok(Instance { title: Some(example.title.to_owned()), ..instance })
}

/// The instance of Lemma 4.10 with integer sizes. As it grows, the number of large jobs per machine nears 1 −
/// 1/√2, and the load of small jobs per machine nears √2 − 1 times a large job. The small jobs come first,
/// which is the bad order for list scheduling.
fn tight(machines: usize) -> Instance {
    let (large_jobs, large_size, small_per_machine) = match machines {
        3 => (1, 5, 2),
        7 => (2, 12, 5),
        _ => (3, 17, 7),
    };
    small_then_large(machines, machines * small_per_machine, large_jobs, large_size)
}

fn independent(count: usize) -> Instance {
    let mut instance = Instance::identical(count, vec![Exact::ONE; count]);
    instance.jobs.iter_mut().zip('A'..).for_each(|(job, letter)| job.name = letter.into());
    instance
}

/// §1.2: k unit jobs that can run only on the first machine, and a job of size k that can run on any of k
/// others.
fn convex(k: usize) -> Instance {
    let mut instance = small_then_large(k + 1, k, 1, k);
    instance.jobs[..k].iter_mut().for_each(|job| job.sizes[1..].fill(None));
    instance.jobs[k].sizes[0] = None;
    instance
}

/// Unit jobs s1, s2, … and then large jobs A, B, …
pub(crate) fn small_then_large(
    machines: usize,
    small_jobs: usize,
    large_jobs: usize,
    large_size: usize,
) -> Instance {
    let sizes = [vec![Exact::ONE; small_jobs], vec![Exact::from(large_size as i64); large_jobs]].concat();
    let mut instance = Instance::identical(machines, sizes);
    let large_names = ('A'..='Z').map(String::from).chain(('A'..).map(|letter| format!("A{letter}")));
    let names = (1..=small_jobs).map(|number| format!("s{number}")).chain(large_names);
    instance.jobs.iter_mut().zip(names).for_each(|(job, name)| job.name = name);
    instance
}
