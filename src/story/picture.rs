//! What a step asks to have drawn. Nothing here knows of pixels or colours.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::{Column, Piece, Timetable, proof};
use crate::text::Number;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Picture {
    /// The jobs, and the machines they may run on.
    Jobs,
    /// Each job's size on each machine.
    Sizes,
    /// `drawn`: it is made of the drawn matching's slices.
    Gantt {
        timetable: Timetable,
        drawn: bool,
    },
    /// Two schedules side by side.
    Rivals([(String, Timetable); 2]),
    /// One machine's cost as an area. `terms` has each job's size, end and cost, in running order.
    Area {
        machine: usize,
        terms: Vec<(usize, [Number; 3])>,
        total: Number,
        reordered: bool,
    },
    /// Every machine's input, with one job picked out or none.
    Inputs(Option<usize>),
    /// Every machine's output.
    Outputs,
    /// Every machine filled with fractions of jobs, as a relaxation without configurations sees it.
    Smeared(Vec<Vec<Piece>>),
    /// The input of the machine in focus.
    Focus,
    Marginals {
        sorted: bool,
    },
    /// These of the sorted marginals fall into the buckets; the earlier ones lie there already.
    Pour(Range<usize>),
    AllBuckets,
    /// These matchings are peeled. `left` is what stays on each edge, by machine, bucket and job.
    Graph {
        peeled: Range<usize>,
        left: Vec<Number>,
    },
    /// The output of the machine in focus is put together, matching by matching.
    Output,
    /// Its input, its output, and the worst output that its buckets allow.
    Compare {
        worst: Vec<Column>,
        worst_cost: Number,
    },
    Draw,
    /// The matchings' costs on a line, with marks.
    Costs(Vec<(Role, String, Number)>),
    /// For each method, its name, the costs of its draws and its exact mean.
    Histogram(Vec<(String, Vec<f64>, Number)>),
    /// Machines as points and jobs as lines between them.
    Networks(Vec<Network>),
    Chart(Chart),
    Proof(proof::Picture),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Role {
    /// What the step is about.
    Main,
    Second,
    Limit,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Network {
    pub heading: String,
    /// Each job's machine; `None` leaves the jobs between their two machines.
    pub machine_of: Option<Vec<usize>>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Chart {
    pub across: String,
    pub up: String,
    /// The labels of the points, which are evenly spaced.
    pub places: Vec<String>,
    pub series: Vec<Series>,
    pub limit: Option<Limit>,
    /// The place of the instance on show.
    pub here: Option<usize>,
    /// The places have an order, so a line runs through each series.
    pub joined: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Series {
    pub label: String,
    pub values: Vec<Number>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Limit {
    pub label: String,
    pub value: f64,
}
