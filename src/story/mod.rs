//! Results, told as a list of steps. A [`Story`] holds all that the pictures need, so it can be made
//! in a worker and drawn elsewhere.

mod chapters;
pub(crate) mod cost_panel;
pub(crate) mod gap;
mod labels;
mod model;
mod picture;
pub mod proof;
mod step;
pub(crate) mod summary;
mod table;

pub(crate) use chapters::baseline_name;
pub use model::{Column, Job, Machine, Matching, Piece, Slice, Timetable};
pub use picture::{Chart, Limit, Network, Picture, Role, Series};
use serde::{Deserialize, Serialize};
pub use step::{Action, Chapter, Step};
pub use summary::StepInfo;
pub use table::Table;

use crate::api::Analysis;
use crate::random::Random;
use crate::rounding::MachineRounding;

// Released paths of items that live elsewhere.
pub use crate::facade::costs;
pub use crate::facade::summary::Summary;
pub use crate::text::{Number, wording};

/// Numbers as the reader sees them, and the captions that hold them.
pub mod number {
    pub use crate::facade::markup::{plain, runs, words};
    pub use crate::text::number::{Number, brief, rounded};
}

/// Algorithm 1, a line for each of its steps.
pub const ALGORITHM: [&str; 5] = [
    "For each machine and job, add up the chances of the machine’s configurations that hold the job: its marginal.",
    "Line each machine’s jobs up, largest first, and give it as many buckets of capacity 1 as their marginals need.",
    "Pour the marginals in, in that order. What overflows a bucket starts the next.",
    "Write the job–bucket graph as a mixture of whole matchings, and draw one by its chance.",
    "Run each job on the machine whose bucket it was matched to.",
];

/// From this many jobs on, pictures of all machines enlarge the one in focus.
const CROWDED_JOBS: usize = 18;

/// The reader's choices that a story depends on.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Telling {
    /// The example whose own steps open the story.
    pub example: Option<String>,
    /// The machine in focus; `None` for the one with most to show.
    pub machine: Option<usize>,
    pub seed: u64,
    /// Take the cheapest matching instead of drawing one.
    pub best: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Story {
    pub jobs: Vec<Job>,
    pub machines: Vec<Machine>,
    pub focus: usize,
    pub matchings: Vec<Matching>,
    /// The matching that becomes the schedule, and the point of [0, 1) that picked it.
    pub drawn: (usize, f64),
    pub cap: Option<Number>,
    pub proof: proof::Tale,
    pub steps: Vec<Step>,
}

pub fn tell(analysis: &Analysis, telling: &Telling) -> Story {
    let Analysis { instance, rounding, .. } = analysis;
    let mut laid = vec![0.0; instance.jobs.len()];
    let machines: Vec<Machine> = rounding
        .machines
        .iter()
        .enumerate()
        .map(|(i, own)| Machine::new(instance, i, own, &mut laid))
        .collect();
    let matchings = Matching::all(&rounding.matchings, &machines);
    let drawn = if telling.best {
        let best = rounding.best();
        let before: f64 = matchings[..best].iter().map(|matching| matching.weight.value).sum();
        (best, before + matchings[best].weight.value / 2.0)
    } else {
        let point = Random::new(telling.seed).unit();
        (rounding.matching_at(point), point)
    };
    let mut story = Story {
        jobs: instance.jobs.iter().map(Job::new).collect(),
        focus: telling.machine.unwrap_or_else(|| match telling.example.as_deref() {
            // The tour is made to be followed on its first machine.
            Some("tour") => 0,
            _ => most_to_show(&rounding.machines),
        }),
        machines,
        matchings,
        drawn,
        cap: instance.cap.as_ref().map(Number::amount),
        proof: proof::Tale::default(),
        steps: Vec::new(),
    };
    let steps = chapters::tell(analysis, &story, telling);
    let (tale, proof_steps) = proof::tell(analysis, &story);
    story.proof = tale;
    let with_picker =
        |step: Step| if story.enlarges_focus(&step.picture) { step.per_machine() } else { step };
    story.steps = steps.into_iter().map(with_picker).chain(proof_steps).collect();
    story
}

/// The machine to focus on. A job that is cut at a bucket's wall counts most, then an output that differs from the
/// input, then the number of patterns and jobs.
fn most_to_show(machines: &[MachineRounding]) -> usize {
    let interest = |machine: &MachineRounding| {
        (machine.cuts() > 0, machine.output != machine.input, machine.input.len() + machine.marginals.len())
    };
    (0..machines.len()).rev().max_by_key(|&index| interest(&machines[index])).unwrap_or(0)
}

impl Story {
    /// A story with only its jobs, which is enough for a scene to draw them.
    pub(crate) fn of_jobs(instance: &crate::Instance) -> Self {
        let (machines, focus, matchings, drawn, cap, proof, steps) = Default::default();
        Self {
            jobs: instance.jobs.iter().map(Job::new).collect(),
            machines,
            focus,
            matchings,
            drawn,
            cap,
            proof,
            steps,
        }
    }

    pub fn machine(&self) -> &Machine {
        &self.machines[self.focus]
    }

    /// Side by side, the machines are too small to read from the back of a hall.
    pub(crate) fn has_crowded_machines(&self) -> bool {
        self.machines.len() > 10 || self.machines.len() >= 5 && self.jobs.len() >= CROWDED_JOBS
    }

    pub(crate) fn has_crowded_graph(&self) -> bool {
        self.machines.len() >= 3 && self.jobs.len() >= CROWDED_JOBS
    }

    /// The picture has all machines, and enlarges the one in focus.
    fn enlarges_focus(&self, picture: &Picture) -> bool {
        use Picture::{AllBuckets, Draw, Graph, Inputs, Outputs, Smeared};
        match picture {
            Inputs(_) | Outputs | Smeared(_) | AllBuckets | Draw => self.has_crowded_machines(),
            Graph { .. } => self.has_crowded_graph(),
            _ => false,
        }
    }

    /// `A, B and C`.
    pub fn names(&self, jobs: impl IntoIterator<Item = usize>) -> String {
        wording::list(jobs.into_iter().map(|job| self.job_label(job)))
    }

    /// For passing between threads of one build; this is no file format.
    pub fn to_bytes(&self) -> Vec<u8> {
        postcard::to_allocvec(self).expect("a story is plain data")
    }

    pub fn from_bytes(bytes: &[u8]) -> crate::Result<Self> {
        let mut story: Self =
            postcard::from_bytes(bytes).map_err(|_| crate::Error::invalid("These bytes are not a story."))?;
        Matching::cut_slices(&mut story.matchings, &story.machines);
        Ok(story)
    }
}
