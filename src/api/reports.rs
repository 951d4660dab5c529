//! Results that refer to jobs and machines by name and not by index. They serialise to the objects that the
//! JavaScript library returns.

use serde::{Serialize, Serializer};

use super::Analysis;
use crate::proof::{self, Function};
use crate::{Exact, compare, rounding};

/// Serialises as an object with its keys in order.
#[derive(Debug)]
struct ByName<'a, T>(Vec<(&'a str, T)>);

impl<T: Serialize> Serialize for ByName<'_, T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.0.iter().map(|(name, value)| (name, value)))
    }
}

#[derive(Debug, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Report<'a, E = Edge<'a>> {
    lp: LpReport<'a>,
    machines: Vec<MachineReport<'a>>,
    matchings: Vec<MatchingReport<'a, E>>,
    expected_cost: &'a Exact,
}

#[derive(Debug, Serialize)]
struct LpReport<'a> {
    value: &'a Exact,
    #[serde(skip_serializing_if = "Option::is_none")]
    bound: Option<Exact>,
    configurations: Vec<PatternReport<'a>>,
    prices: Option<ByName<'a, &'a Exact>>,
}

#[derive(Debug, Serialize)]
struct PatternReport<'a> {
    #[serde(skip_serializing_if = "Option::is_none")]
    machine: Option<&'a str>,
    jobs: Vec<&'a str>,
    weight: &'a Exact,
}

#[derive(Debug, Serialize)]
#[serde(rename_all = "camelCase")]
struct MachineReport<'a> {
    name: &'a str,
    buckets: Vec<Vec<ShareReport<'a>>>,
    output: Vec<PatternReport<'a>>,
    input_cost: &'a Exact,
    output_cost: &'a Exact,
}

#[derive(Debug, Serialize)]
struct ShareReport<'a> {
    job: &'a str,
    share: &'a Exact,
}

#[derive(Debug, Serialize)]
struct MatchingReport<'a, E> {
    weight: &'a Exact,
    edges: Vec<E>,
    cost: &'a Exact,
    makespan: &'a Exact,
}

#[derive(Debug, Serialize)]
pub struct Edge<'a> {
    machine: &'a str,
    bucket: usize,
    job: &'a str,
}

#[derive(Debug, Serialize)]
pub struct ProofReport {
    m: Exact,
    t: Exact,
    steps: Vec<ProofStep>,
}

#[derive(Debug, Serialize)]
#[serde(rename_all = "camelCase")]
struct ProofStep {
    id: &'static str,
    f: Vec<ColumnReport>,
    g: Vec<ColumnReport>,
    cost_f: Exact,
    cost_g: Exact,
}

#[derive(Debug, Serialize)]
struct ColumnReport {
    width: Exact,
    solids: Vec<Exact>,
    liquid: Exact,
}

#[derive(Debug, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Comparison<'a> {
    optimum: ScheduleReport<'a>,
    cheapest_matching: ScheduleReport<'a>,
    independent: Exact,
    list_scheduling: Exact,
    convex: f64,
}

#[derive(Debug, Serialize)]
struct ScheduleReport<'a> {
    assignment: ByName<'a, &'a str>,
    cost: Exact,
    proved: bool,
}

impl Analysis {
    fn job_name(&self, job: usize) -> &str {
        &self.instance.jobs[job].name
    }

    fn machine_name(&self, machine: usize) -> &str {
        &self.instance.machines[machine].name
    }

    fn by_job<T>(&self, values: impl Iterator<Item = T>) -> ByName<'_, T> {
        ByName(values.enumerate().map(|(job, value)| (self.job_name(job), value)).collect())
    }

    fn pattern<'a>(&'a self, machine: Option<usize>, jobs: &[usize], weight: &'a Exact) -> PatternReport<'a> {
        let jobs = jobs.iter().map(|&job| self.job_name(job)).collect();
        PatternReport { machine: machine.map(|machine| self.machine_name(machine)), jobs, weight }
    }

    pub fn report(&self) -> Report<'_> {
        self.report_with(|&rounding::Edge { machine, bucket, job }| Edge {
            machine: self.machine_name(machine),
            bucket,
            job: self.job_name(job),
        })
    }

    /// The report with each edge written as one number: the index of its share when the shares of all buckets
    /// are listed in order. Edges are most of a report, so this is far quicker to write and to read.
    pub fn packed_report(&self) -> Report<'_, usize> {
        let mut share_indices = vec![Vec::new(); self.instance.jobs.len()];
        let mut next_index = 0;
        for (machine, rounded) in self.rounding.machines.iter().enumerate() {
            for (bucket, shares) in rounded.buckets.iter().enumerate() {
                for share in shares {
                    share_indices[share.job]
                        .push((rounding::Edge { machine, bucket, job: share.job }, next_index));
                    next_index += 1;
                }
            }
        }
        self.report_with(|edge| {
            share_indices[edge.job].iter().find(|entry| entry.0 == *edge).expect("every edge is a share").1
        })
    }

    fn report_with<E>(&self, edge: impl Fn(&rounding::Edge) -> E) -> Report<'_, E> {
        let Self { solution, rounding, .. } = self;
        let configurations = solution.configurations.iter();
        let lp = LpReport {
            value: &solution.value,
            bound: solution.reached_bound(&self.instance),
            configurations: configurations
                .map(|c| self.pattern(Some(c.machine), &c.jobs, &c.weight))
                .collect(),
            prices: self.certificate().job_duals().map(|duals| self.by_job(duals.iter())),
        };
        let machines = rounding.machines.iter().enumerate().map(|(index, machine)| MachineReport {
            name: self.machine_name(index),
            buckets: (machine.buckets.iter())
                .map(|b| {
                    b.iter().map(|s| ShareReport { job: self.job_name(s.job), share: &s.share }).collect()
                })
                .collect(),
            output: machine.output.iter().map(|p| self.pattern(None, &p.jobs, &p.weight)).collect(),
            input_cost: &machine.input_cost,
            output_cost: &machine.output_cost,
        });
        let matchings = rounding.matchings.iter().map(|matching| MatchingReport {
            weight: &matching.weight,
            edges: matching.edges.iter().map(&edge).collect(),
            cost: &matching.cost,
            makespan: &matching.makespan,
        });
        let (machines, matchings) = (machines.collect(), matchings.collect());
        Report { lp, machines, matchings, expected_cost: &rounding.expected_cost }
    }

    /// The proof of §4 on one machine.
    pub fn prove(&self, machine: usize) -> proof::Proof {
        proof::prove(&self.instance, machine, &self.rounding.machines[machine])
    }

    pub fn proof_report(&self, machine: usize) -> ProofReport {
        let columns = |function: &Function| {
            let column = |column: &proof::Column| ColumnReport {
                width: column.width.clone(),
                solids: column.solids.iter().map(|solid| solid.size.clone()).collect(),
                liquid: column.liquid.clone(),
            };
            function.columns().iter().map(column).collect()
        };
        let proof = self.prove(machine);
        let steps = proof.steps().map(|(id, proof::Pair { f, g })| ProofStep {
            id,
            f: columns(f),
            g: columns(g),
            cost_f: f.cost(),
            cost_g: g.cost(),
        });
        ProofReport { steps: steps.into(), m: proof.m, t: proof.t }
    }

    pub fn optimum(&self) -> compare::Optimum {
        compare::optimum(&self.instance, &self.solution, &self.rounding)
    }

    pub(crate) fn cheapest_matching(&self) -> compare::CheapestMatching {
        compare::cheapest_matching(&self.instance, &self.solution, &self.rounding)
    }

    /// The greatest expected cost that a decomposition of the buckets into matchings could have.
    pub fn worst_cost(&self) -> Exact {
        let machines = self.rounding.machines.iter().enumerate();
        machines.map(|(index, machine)| proof::worst_cost(&self.instance, index, machine)).sum()
    }

    pub fn comparison(&self) -> Comparison<'_> {
        let compare::Optimum { schedule, proved, .. } = self.optimum();
        let assignment = self.by_job(schedule.machine_of.iter().map(|&machine| self.machine_name(machine)));
        let cheapest = self.cheapest_matching();
        let matched =
            cheapest.edges.iter().map(|edge| (self.job_name(edge.job), self.machine_name(edge.machine)));
        Comparison {
            optimum: ScheduleReport { assignment, cost: schedule.cost, proved },
            cheapest_matching: ScheduleReport {
                assignment: ByName(matched.collect()),
                cost: cheapest.cost,
                proved: cheapest.proved,
            },
            independent: compare::independent(&self.instance, &self.rounding),
            list_scheduling: compare::list_schedule(&self.instance).cost,
            convex: compare::convex(&self.instance).value,
        }
    }
}
