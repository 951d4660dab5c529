//! Each picture's numbers as a table, for readers who cannot see it or want them exact.

use serde::Serialize;

use super::proof::{self, Act, Part};
use super::{Column, Machine, Picture, Step, Story, Timetable};
use crate::facade::markup::plain;
use crate::text::number::{brief, rounded};

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Table {
    pub caption: String,
    pub head: Vec<String>,
    pub rows: Vec<Vec<String>>,
}

macro_rules! row {
    ($($cell:expr),* $(,)?) => { vec![$($cell.to_string()),*] };
}

impl Table {
    fn new(caption: &str, head: &[&str], rows: impl IntoIterator<Item = Vec<String>>) -> Self {
        let head = head.iter().map(|&cell| cell.into()).collect();
        Self { caption: plain(caption), head, rows: rows.into_iter().collect() }
    }
}

impl Story {
    pub fn table(&self, step: usize) -> Table {
        self.table_of(&self.steps[step.min(self.steps.len() - 1)])
    }

    pub(crate) fn table_of(&self, step: &Step) -> Table {
        let table = |head: &[&str], rows: Vec<Vec<String>>| Table::new(&step.title, head, rows);
        let (own, all) = (self.machine(), self.machines.iter());
        let patterns = |first, rows| table(&[first, "Jobs", "Chance", "Cost"], rows);
        match &step.picture {
            Picture::Jobs | Picture::Sizes => {
                let head: Vec<&str> = ["Job"].into_iter().chain(all.map(|m| m.name.as_str())).collect();
                let size = |&size: &f64| if size > 0.0 { size.to_string() } else { "cannot run".into() };
                let row = |job: &super::Job| {
                    [job.name.clone()].into_iter().chain(job.sizes.iter().map(size)).collect()
                };
                table(&head, self.jobs.iter().map(row).collect())
            }
            Picture::Gantt { timetable, .. } => table(&["Machine", "Jobs", "Cost"], self.runs("", timetable)),
            Picture::Rivals(rivals) => {
                let rows =
                    rivals.iter().flat_map(|(name, timetable)| self.runs(&format!("{name}, "), timetable));
                table(&["Machine", "Jobs", "Cost"], rows.collect())
            }
            Picture::Area { terms, .. } => {
                let rows = terms
                    .iter()
                    .map(|(job, [p, end, cost])| row![self.jobs[*job].name, p.exact, end.exact, cost.exact]);
                table(&["Job", "Size", "Ends at", "Cost"], rows.collect())
            }
            Picture::Inputs(_) => {
                patterns("Machine", all.flat_map(|m| self.patterns(&m.name, &m.input)).collect())
            }
            Picture::Outputs => {
                patterns("Machine", all.flat_map(|m| self.patterns(&m.name, &m.output)).collect())
            }
            Picture::Focus => patterns("Machine", self.patterns(&own.name, &own.input)),
            Picture::Smeared(machines) => {
                let pieces =
                    all.zip(machines).flat_map(|(m, pieces)| pieces.iter().map(move |piece| (m, piece)));
                let rows =
                    pieces.map(|(m, piece)| row![m.name, self.jobs[piece.job].name, piece.share.shown]);
                table(&["Machine", "Job", "Fraction"], rows.collect())
            }
            Picture::Marginals { .. } => {
                let size = |job: usize| self.jobs[job].sizes[self.focus];
                let rows =
                    own.marginals.iter().map(|p| row![self.jobs[p.job].name, size(p.job), p.share.exact]);
                table(&["Job", "Size", "Marginal"], rows.collect())
            }
            Picture::Pour(_) => table(&["Machine", "Bucket", "Job", "Share"], self.edges(own)),
            Picture::AllBuckets => {
                table(&["Machine", "Bucket", "Job", "Share"], all.flat_map(|m| self.edges(m)).collect())
            }
            Picture::Graph { left, .. } => {
                let rows = all
                    .flat_map(|m| self.edges(m))
                    .zip(left)
                    .map(|(edge, left)| [edge, row![left.exact]].concat());
                table(&["Machine", "Bucket", "Job", "Share", "Not yet peeled"], rows.collect())
            }
            Picture::Output => patterns(
                "Side",
                [self.patterns("input", &own.input), self.patterns("output", &own.output)].concat(),
            ),
            Picture::Compare { worst, .. } => {
                let sides = [("input", &own.input), ("output", &own.output), ("worst case", worst)];
                patterns(
                    "Side",
                    sides.iter().flat_map(|(side, columns)| self.patterns(side, columns)).collect(),
                )
            }
            Picture::Draw | Picture::Costs(_) => {
                let rows = self
                    .matchings
                    .iter()
                    .zip(1..)
                    .map(|(m, k)| row![k, m.weight.exact, m.cost.exact, m.makespan.exact]);
                table(&["Matching", "Chance", "Cost", "Makespan"], rows.collect())
            }
            Picture::Histogram(methods) => {
                let mean = |draws: &[f64]| rounded(draws.iter().sum::<f64>() / draws.len() as f64);
                let rows = methods
                    .iter()
                    .map(|(name, draws, exact)| row![name, draws.len(), mean(draws), exact.exact]);
                table(&["Method", "Draws", "Their mean", "Exact mean"], rows.collect())
            }
            Picture::Networks(networks) => {
                let cells = networks
                    .iter()
                    .flat_map(|network| self.jobs.iter().enumerate().map(move |job| (network, job)));
                let rows = cells.map(|(network, (index, job))| {
                    let on = |&i: &usize| {
                        network.machine_of.as_ref().map_or(job.sizes[i] > 0.0, |of| of[index] == i)
                    };
                    let names: Vec<&str> =
                        (0..self.machines.len()).filter(on).map(|i| &*self.machines[i].name).collect();
                    row![plain(&network.heading), job.name, job.size.exact, names.join(" or ")]
                });
                table(&["Picture", "Job", "Size", "Machine"], rows.collect())
            }
            Picture::Chart(chart) => {
                let head: Vec<&str> =
                    [&*chart.across].into_iter().chain(chart.series.iter().map(|s| &*s.label)).collect();
                let values =
                    |index: usize| chart.series.iter().map(move |series| series.values[index].exact.clone());
                table(
                    &head,
                    chart
                        .places
                        .iter()
                        .enumerate()
                        .map(|(k, place)| row![place].into_iter().chain(values(k)).collect())
                        .collect(),
                )
            }
            Picture::Proof(picture) => proof_table(self, &step.title, picture),
        }
    }

    fn all_names(&self, jobs: &[usize]) -> String {
        let names: Vec<&str> = jobs.iter().map(|&job| self.jobs[job].name.as_str()).collect();
        if names.is_empty() { "idle".into() } else { names.join(", ") }
    }

    fn runs(&self, prefix: &str, timetable: &Timetable) -> Vec<Vec<String>> {
        let rows = self.machines.iter().zip(&timetable.rows);
        rows.map(|(m, (jobs, cost))| row![format!("{prefix}{}", m.name), self.all_names(jobs), cost.exact])
            .collect()
    }

    fn patterns(&self, owner: &str, columns: &[Column]) -> Vec<Vec<String>> {
        columns.iter().map(|c| row![owner, self.all_names(&c.jobs), c.weight.exact, c.cost.exact]).collect()
    }

    fn edges(&self, machine: &Machine) -> Vec<Vec<String>> {
        let pieces = machine
            .buckets
            .iter()
            .zip(1..)
            .flat_map(|(bucket, k)| bucket.iter().map(move |piece| (k, piece)));
        pieces.map(|(k, piece)| row![machine.name, k, self.jobs[piece.job].name, piece.share.exact]).collect()
    }
}

fn proof_table(story: &Story, title: &str, picture: &proof::Picture) -> Table {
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
