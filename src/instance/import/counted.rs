//! Benchmark files that give their counts before the data, and perhaps an optimum after them.

use super::bare::{self, Shape};
use super::benchmark::OBJECTIVE;
use super::cells::{Cell, Row, SPACES, chunked, flat, rectangle_width, transposed};
use super::counts::Stated;
use super::{Notes, Ways, counted, foreign, numbers, on_line, pairs};
use crate::instance::names::excerpt;
use crate::instance::{Instance, limits};

/// The most lines, and the most numbers, that counts take up.
const HEAD: (usize, usize) = (3, 4);

/// Whether the first line is set off from the data, as counts are.
pub fn has_head(lines: &[Row]) -> bool {
    let [first, rest @ ..] = lines else { return false };
    let is_narrower = rest.iter().take(HEAD.0).any(|line| line.width() > first.width());
    let over_column = first.width() > 1 && rest.len() > 2 && rest.iter().all(|line| line.width() == 1);
    first.width() <= 3
        && whole(&first.cells).is_some_and(|counts| counts.first() > Some(&0))
        && (is_narrower || over_column)
}

/// Whether some counts account for the lines.
pub fn fits(lines: &[Row]) -> bool {
    offer(lines, SPACES, &mut Ways::new(None))
}

/// Tells whether the lines are of this form and no other. Where the counts could be data, it offers its
/// readings and leaves the lines to the others too.
pub fn offer(lines: &[Row], separator: char, ways: &mut Ways) -> bool {
    let is_sure = has_head(lines);
    let counts = &ways.notes.counts;
    if lines.len() > 2
        && let Some(file) = File::new(lines, 2, false, is_sure, separator).filter(File::is_plain_cmax)
    {
        file.offer_cmax(ways);
        return true;
    } else if !is_sure && (counts.jobs.is_some() || counts.machines.is_some()) {
        return false;
    }
    let ends_alone = lines.last().is_some_and(|last| last.width() == 1);
    let mut found = false;
    for has_optimum in [false, true] {
        // A number too many on the last line is an optimum only if nothing else explains it.
        let lengths = if found && !ends_alone { 0 } else { HEAD.0.min(lines.len().saturating_sub(1)) };
        for length in 1..=lengths {
            let Some(file) = File::new(lines, length, has_optimum, is_sure, separator) else { continue };
            found |= file.offer(ways);
        }
    }
    if found {
        ways.explain(format!("Line {} may hold counts, as a benchmark file does.", lines[0].line));
    }
    found && is_sure
}

pub fn skip_optimum(optimum: &Cell, notes: &mut Notes) {
    let kind = if optimum.text == "0" { "the end of the data" } else { "a known optimum" };
    notes.add(format!("The last number, {}, was taken for {kind}, and left out.", excerpt(&optimum.text)));
}

fn whole(cells: &[Cell]) -> Option<Vec<usize>> {
    cells.iter().map(|cell| cell.text.parse().ok()).collect()
}

/// The lines, cut into counts, data and an optimum in one way.
struct File<'a> {
    head: &'a [Row],
    counts: Vec<usize>,
    body: Vec<Row>,
    data: Vec<Cell>,
    optimum: Option<Cell>,
    /// The counts stand apart from the data.
    is_sure: bool,
    separator: char,
}

impl<'a> File<'a> {
    fn new(
        lines: &'a [Row],
        length: usize,
        has_optimum: bool,
        is_sure: bool,
        separator: char,
    ) -> Option<Self> {
        let (head, body) = lines.split_at(length);
        let most = if is_sure { HEAD.1 } else { 2 };
        if head.iter().map(Row::width).sum::<usize>() > most || head[1..].iter().any(|line| line.width() > 1)
        {
            return None;
        }
        let counts = whole(&flat(head))?;
        // Past the first line, a further number repeats a count, or stands over a wider line.
        if length > 1 && counts.len() > 2 && body[0].width() == 1
            || counts.iter().take(2).any(|&count| count == 0)
        {
            return None;
        }
        let mut body = body.to_vec();
        let optimum = if has_optimum { body.last_mut()?.cells.pop() } else { None };
        body.retain(|line| !line.cells.is_empty());
        let data = flat(&body);
        (!data.is_empty()).then_some(Self { head, counts, body, data, optimum, is_sure, separator })
    }

    /// The number of machines and the number of jobs on a line each, then the sizes.
    fn is_plain_cmax(&self) -> bool {
        self.counts.len() == 2 && self.counts[1] == self.data.len()
    }

    fn offer_cmax(&self, ways: &mut Ways) {
        ways.offer("A P‖Cmax benchmark file", &|notes| {
            limits::check_machines(self.counts[0]).map_err(on_line(self.head[0].line))?;
            notes.lead(format!(
                "Read as a P‖Cmax benchmark file, whose first two lines say {} and {}. If they are sizes too, put \
                 the word \"size\" above them. {OBJECTIVE}",
                counted(self.counts[0], "machine"),
                counted(self.counts[1], "job")
            ));
            Ok(Instance::identical(self.counts[0], numbers::sizes(&self.data, self.separator, notes)?))
        });
    }

    /// Tells whether the counts account for the data.
    fn offer(&self, ways: &mut Ways) -> bool {
        let shapes = rectangle_width(&self.body).map(|_| bare::shapes(&self.body)).unwrap_or_default();
        let [first, second, ..] = self.counts[..] else { return self.offer_jobs(&shapes, ways) };
        let mut found = false;
        for (jobs, machines) in [(first, second), (second, first)] {
            found |= self.offer_both((jobs, machines), &shapes, ways);
        }
        if !found && self.is_sure && self.counts.len() == 2 {
            let has_rows = |shape: &&Shape| shape.is_narrow() && self.counts.contains(&shape.jobs.len());
            let Some(shape) = shapes.iter().find(has_rows) else { return false };
            if shape.width() == 2 && !shape.indexed {
                let machines = if shape.jobs.len() == first { second } else { first };
                self.offer_weighted(shape, machines, ways);
            } else {
                ways.fail(foreign::more_than_sizes(shape, self.head[0].line));
            }
            return true;
        }
        found
    }

    /// Only one count is given.
    fn offer_jobs(&self, shapes: &[Shape], ways: &mut Ways) -> bool {
        let count = self.counts[0];
        if self.data.len() == count && self.may_be_sizes(None) {
            self.offer_shape(&Shape::list(&self.data), None, None, ways);
            return true;
        }
        let fitting: Vec<&Shape> =
            shapes.iter().filter(|shape| [shape.jobs.len(), shape.width()].contains(&count)).collect();
        for shape in &fitting {
            if shape.is_narrow() && shape.jobs.len() == count {
                ways.doubt(bare::unnamed(self.body[0].line));
            }
            self.offer_shape(shape, None, None, ways);
        }
        !fitting.is_empty()
    }

    fn offer_both(&self, (jobs, machines): (usize, usize), shapes: &[Shape], ways: &mut Ways) -> bool {
        let is_odd = machines > jobs;
        // A column of sizes often begins with what could be counts, so there they must be likely ones.
        let is_unlikely =
            !(2..=limits::MACHINES).contains(&machines) || (self.optimum.is_none() && (is_odd || jobs < 3));
        if !self.is_sure && (jobs < 2 || (self.head[0].width() == 1 && is_unlikely)) {
            return false;
        }
        let doubt = |ways: &mut Ways, why: &str| {
            let counts = format!("{} and {}", counted(jobs, "job"), counted(machines, "machine"));
            ways.doubt(format!("Line {} seems to count {counts}, but {why}.", self.head[0].line));
        };
        let fitting = self.fitting(jobs, machines, shapes);
        if let Some(shape) = pairs::shape(&self.body, machines).filter(|_| self.body.len() == jobs) {
            // No size is 0.
            if self.data.iter().any(|cell| cell.text == "0") || fitting.is_empty() {
                pairs::check_order(&self.body, ways);
                self.offer_shape(&shape, None, Some(machines), ways);
                return true;
            }
            self.offer_shape(&shape, None, Some(machines), ways);
        }
        for shape in &fitting {
            if shape.width() == 2 {
                doubt(
                    ways,
                    "a job's two numbers may be its size and its weight, and the guarantee needs weights in proportion to the sizes",
                );
            } else if shape.width() == 1 && is_odd && self.is_sure {
                doubt(ways, "then some machines would have no job");
            } else if self.counts.len() > 2 {
                doubt(ways, "more numbers stand beside the counts");
            }
            self.offer_shape(shape, None, Some(machines), ways);
        }
        !fitting.is_empty()
    }

    /// The ways in which the data are the sizes of so many jobs on so many machines.
    fn fitting(&self, jobs: usize, machines: usize, shapes: &[Shape]) -> Vec<Shape> {
        if self.data.len() == jobs && self.may_be_sizes(Some(machines)) {
            return vec![Shape::list(&self.data)];
        }
        let has_jobs = |shape: &Shape| shape.jobs.len() == jobs;
        let is_wrapped = self.data.len() == jobs.saturating_mul(machines) && !shapes.iter().any(has_jobs);
        if is_wrapped && jobs >= machines && (self.is_sure || self.optimum.is_none()) {
            let folded =
                [machines, jobs].into_iter().flat_map(|width| bare::shapes(&chunked(&self.data, width)));
            return folded.filter(|shape| !shape.indexed && has_jobs(shape)).collect();
        }
        // More machines than jobs are believed only in the usual order: the count of jobs first, and a row for each.
        let is_likely = |shape: &Shape| jobs >= machines || (shape.by_rows && jobs == self.counts[0]);
        let fits =
            |shape: &&Shape| has_jobs(shape) && [1, machines].contains(&shape.width()) && is_likely(shape);
        shapes.iter().filter(fits).cloned().collect()
    }

    fn offer_weighted(&self, both: &Shape, machines: usize, ways: &mut Ways) {
        let [sizes, weights] = &transposed(&both.jobs)[..] else { return };
        let shape = Shape { label: "Sizes and weights".to_owned(), ..Shape::list(&sizes.cells) };
        ways.doubt(format!("Line {} counts jobs that have two numbers each.", self.head[0].line));
        self.offer_shape(&shape, Some(weights), Some(machines), ways);
    }

    /// An optimum is at least the largest size and the mean load. A lone count over a column needs three sizes to be believed.
    fn may_be_sizes(&self, machines: Option<usize>) -> bool {
        let value = |cell: &Cell| cell.text.parse::<f64>().unwrap_or(0.0);
        let Some(optimum) = self.optimum.as_ref().map(value) else {
            return self.is_sure || machines.is_some() || self.data.len() > 2;
        };
        let total: f64 = self.data.iter().map(value).sum();
        let is_bound = self.data.iter().all(|size| value(size) <= optimum)
            && machines.map_or(self.is_sure, |machines| optimum * machines as f64 >= total);
        optimum == 0.0 || is_bound
    }

    fn offer_shape(&self, shape: &Shape, weights: Option<&Row>, machines: Option<usize>, ways: &mut Ways) {
        let line = self.head[0].line;
        let last = self.data[self.data.len() - 1].line;
        if let Some(optimum) =
            self.optimum.as_ref().filter(|optimum| optimum.line == last && optimum.text != "0")
        {
            ways.doubt(format!("Line {} has one number more than line {line} counts.", optimum.line));
        }
        let after = if self.optimum.is_some() { ", then an optimum" } else { "" };
        let label = format!("Counts first; {}{after}", shape.label.to_lowercase());
        ways.offer(&label, &|notes| {
            let counts: Vec<String> = self.counts.iter().map(usize::to_string).collect();
            notes.add(format!(
                "The file begins with {}, taken for counts and not for sizes.",
                counts.join(" ")
            ));
            self.optimum.iter().for_each(|optimum| skip_optimum(optimum, notes));
            if let Some(machines) = machines {
                limits::check_machines(machines).map_err(on_line(line))?;
                notes.counts.machines = Some(Stated::count(line, machines));
            }
            shape.read(weights, self.separator, notes)
        });
    }
}
