//! The jobs, machines and matchings that the pictures show, in floating point.

use serde::{Deserialize, Serialize};

use crate::instance::Pattern;
use crate::rounding::{self, Share};
use crate::text::Number;
use crate::text::wording::short;
use crate::{Exact, Instance};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Job {
    pub name: String,
    /// On each machine; 0 where it cannot run.
    pub sizes: Vec<f64>,
    /// Its least size.
    pub size: Number,
}

impl Job {
    pub fn new(job: &crate::instance::Job) -> Self {
        Self {
            name: job.name.clone(),
            sizes: job.sizes.iter().map(|size| size.as_ref().map_or(0.0, Exact::to_f64)).collect(),
            size: job.sizes.iter().flatten().min().map(Number::amount).unwrap_or_default(),
        }
    }

    pub fn label(&self) -> String {
        short(&self.name)
    }

    pub fn has_one_size(&self) -> bool {
        self.sizes.iter().all(|&size| size == 0.0 || size == self.size.value)
    }
}

/// A part of a job. A job's probability is laid along [0, 1), machine after machine, and `from` is
/// where this part starts there: that is how a piece is followed from picture to picture.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Piece {
    pub job: usize,
    pub from: f64,
    pub share: Number,
}

/// A pattern of a distribution.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Column {
    /// Bottom to top.
    pub jobs: Vec<usize>,
    pub weight: Number,
    pub cost: Number,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Machine {
    pub name: String,
    pub smith_ratio: Number,
    pub input: Vec<Column>,
    pub marginals: Vec<Piece>,
    pub buckets: Vec<Vec<Piece>>,
    pub output: Vec<Column>,
    pub input_cost: Number,
    pub output_cost: Number,
}

impl Machine {
    /// `laid` holds, for each job, its probability on the machines before this one.
    pub fn new(
        instance: &Instance,
        machine: usize,
        own: &rounding::MachineRounding,
        laid: &mut [f64],
    ) -> Self {
        let columns = |patterns: &[Pattern]| {
            let column = |pattern: &Pattern| Column {
                jobs: pattern.jobs.clone(),
                weight: Number::fraction(&pattern.weight),
                cost: Number::amount(&instance.cost(machine, &pattern.jobs)),
            };
            patterns.iter().map(column).collect()
        };
        let piece =
            |share: &Share, from| Piece { job: share.job, from, share: Number::fraction(&share.share) };
        let marginals = own.marginals.iter().map(|share| piece(share, laid[share.job])).collect();
        let mut lay = |share: &Share| {
            let piece = piece(share, laid[share.job]);
            laid[share.job] += piece.share.value;
            piece
        };
        Self {
            name: instance.machines[machine].name.clone(),
            smith_ratio: Number::amount(&instance.machines[machine].smith_ratio),
            input: columns(&own.input),
            marginals,
            buckets: own.buckets.iter().map(|bucket| bucket.iter().map(&mut lay).collect()).collect(),
            output: columns(&own.output),
            input_cost: Number::amount(&own.input_cost),
            output_cost: Number::amount(&own.output_cost),
        }
    }

    pub fn label(&self) -> String {
        short(&self.name)
    }
}

/// What a matching takes from a bucket: a slice of a job, as wide as the matching's weight.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Slice {
    pub machine: usize,
    pub bucket: usize,
    pub job: usize,
    /// As in [`Piece`].
    pub from: f64,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Matching {
    pub weight: Number,
    pub cost: Number,
    pub makespan: Number,
    /// For each bucket, machine after machine: which piece it takes, counting from 1, or 0 for none.
    picks: Vec<u16>,
    /// By machine, then bucket. They would be most of a story's bytes, so they are made from the picks.
    #[serde(skip)]
    pub slices: Vec<Slice>,
}

impl Matching {
    pub fn all(matchings: &[rounding::Matching], machines: &[Machine]) -> Vec<Self> {
        let tell = |matching: &rounding::Matching| {
            let mut edges = matching.edges.iter().peekable();
            let pick = |(machine, bucket, pieces): (usize, usize, &Vec<Piece>)| {
                let edge = edges.next_if(|edge| (edge.machine, edge.bucket) == (machine, bucket));
                let at = edge.and_then(|edge| pieces.iter().position(|piece| piece.job == edge.job));
                at.map_or(0, |at| at as u16 + 1)
            };
            Self {
                weight: Number::fraction(&matching.weight),
                cost: Number::amount(&matching.cost),
                makespan: Number::amount(&matching.makespan),
                picks: buckets(machines).map(pick).collect(),
                slices: Vec::new(),
            }
        };
        let mut all: Vec<Self> = matchings.iter().map(tell).collect();
        Self::cut_slices(&mut all, machines);
        all
    }

    /// Each matching's slice of a piece starts where the last one's ended.
    pub(super) fn cut_slices(matchings: &mut [Self], machines: &[Machine]) {
        let whole = |(machine, bucket, pieces): (usize, usize, &Vec<Piece>)| {
            pieces.iter().map(|piece| Slice { machine, bucket, job: piece.job, from: piece.from }).collect()
        };
        let mut uncut: Vec<Vec<Slice>> = buckets(machines).map(whole).collect();
        for Self { weight, picks, slices, .. } in matchings {
            slices.reserve_exact(picks.len());
            for (pieces, &pick) in uncut.iter_mut().zip(&*picks).filter(|(_, pick)| **pick > 0) {
                let rest = &mut pieces[usize::from(pick) - 1];
                slices.push(*rest);
                rest.from += weight.value;
            }
        }
    }

    pub fn on(&self, machine: usize) -> &[Slice] {
        let start = self.slices.partition_point(|slice| slice.machine < machine);
        &self.slices[start..self.slices.partition_point(|slice| slice.machine <= machine)]
    }
}

/// Every bucket, with its machine and its place there.
fn buckets(machines: &[Machine]) -> impl Iterator<Item = (usize, usize, &Vec<Piece>)> {
    let each = machines.iter().enumerate();
    each.flat_map(|(machine, own)| {
        own.buckets.iter().enumerate().map(move |(at, pieces)| (machine, at, pieces))
    })
}

/// A whole schedule.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Timetable {
    /// For each machine, its jobs in running order and their cost.
    pub rows: Vec<(Vec<usize>, Number)>,
    pub cost: Number,
}

impl Timetable {
    pub fn new(instance: &Instance, jobs_on: impl Fn(usize) -> Vec<usize>) -> Self {
        let mut total = Exact::ZERO;
        let row = |machine| {
            let mut jobs = jobs_on(machine);
            instance.sort_by_size(machine, &mut jobs);
            let cost = instance.cost(machine, &jobs);
            total += &cost;
            (jobs, Number::amount(&cost))
        };
        Self { rows: (0..instance.machines.len()).map(row).collect(), cost: Number::amount(&total) }
    }
}
