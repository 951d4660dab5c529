//! Named numbers beside the data, such as `m = 2`, `5 jobs` or `OPT: 16`. Counts of jobs and machines decide
//! between readings that the data alone would allow.

use super::cells::SEPARATORS;
use super::headings::normalise;
use super::number_format::is_numeric;
use super::{Notes, count_with_noun, in_word_list, on_line};
use crate::instance::names::{Names, excerpt, quote};
use crate::instance::number::NumberText;
use crate::instance::{Instance, limits};
use crate::{Error, Result};

/// Words that say nothing about what is counted.
const FILLERS: &str = "int const let var val param final static define number of count on and the identical parallel unrelated value known";

/// A number of jobs or of machines that the input states.
#[derive(Clone)]
pub struct StatedCount {
    pub line: usize,
    pub count: usize,
    /// The name of the variable that holds the count, or empty.
    pub variable: String,
    /// The names of the jobs or machines. Empty if the input only counts them.
    pub names: Vec<String>,
}

#[derive(Clone, Default)]
pub struct StatedCounts {
    pub jobs: Option<StatedCount>,
    pub machines: Option<StatedCount>,
}

/// What a named number stands for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Quantity {
    Jobs,
    Machines,
    Optimum,
}

impl Quantity {
    /// The plural noun for what is counted, and the limit on the count.
    fn noun_and_limit(self) -> (&'static str, usize) {
        if self == Self::Machines { ("machines", limits::MACHINES) } else { ("jobs", limits::JOBS) }
    }

    pub fn named(name: &str) -> Option<Self> {
        let words = name.split([' ', '_', '\t']).map(normalise).filter(|word| !in_word_list(word, FILLERS));
        let whole: String = words.collect();
        let prefixes = ["", "numberof", "number", "num", "nb", "nr", "no", "n"];
        prefixes.iter().filter_map(|prefix| whole.strip_prefix(prefix)).find_map(|key| {
            let known = [
                (Self::Machines, "m machines machinesm machinecount mach processors workers maschinen"),
                (Self::Jobs, "n jobs jobsn jobcount tasks aufträge"),
                (
                    Self::Optimum,
                    "opt optimum optimal makespan optimalmakespan cmax best bestknown objective lb ub",
                ),
            ];
            let key = if key.len() < whole.len() || name.contains("count") { plural(key) } else { key };
            known.iter().find(|(_, names)| in_word_list(key, names)).map(|known| known.0)
        })
    }
}

/// "Machine 1" is a name, but "n_machine = 1" is a count.
fn plural(key: &str) -> &str {
    match key {
        "machine" => "machines",
        "job" => "jobs",
        _ => key,
    }
}

impl StatedCount {
    pub fn new(line: usize, count: usize) -> Self {
        Self { line, count, variable: String::new(), names: Vec::new() }
    }
}

impl StatedCounts {
    /// Records a count. Fails if it is past its limit or contradicts an earlier one.
    pub fn state(&mut self, of: Quantity, stated: StatedCount) -> Result<()> {
        let (known, noun, checked) = match of {
            Quantity::Machines => (&mut self.machines, "machine", limits::check_machines(stated.count)),
            _ => (&mut self.jobs, "job", limits::check_jobs(stated.count)),
        };
        checked.map_err(on_line(stated.line))?;
        match known {
            Some(first) if first.count != stated.count => Err(Error::invalid(format!(
                "Line {} gives {}, but line {} gives {}. Mend one of them.",
                first.line,
                count_with_noun(first.count, noun),
                stated.line,
                stated.count
            ))),
            Some(_) if stated.names.is_empty() => Ok(()),
            _ => {
                *known = Some(stated);
                Ok(())
            }
        }
    }

    pub fn check(&self, instance: &Instance) -> Result<()> {
        let both =
            [(&self.jobs, instance.jobs.len(), "job"), (&self.machines, instance.machines.len(), "machine")];
        for (stated, found, noun) in both {
            if let Some(StatedCount { line, count, .. }) =
                stated.as_ref().filter(|stated| stated.count != found)
            {
                return Err(Error::invalid(format!(
                    "Line {line} gives {}, but the data have {found}. Mend the count, or copy all of the data again.",
                    count_with_noun(*count, noun)
                )));
            }
        }
        Ok(())
    }

    /// Gives the jobs and machines the names that came with the counts. The instance must agree with the
    /// counts.
    pub fn apply_names(&self, instance: &mut Instance) -> Result<()> {
        let jobs: Vec<_> = instance.jobs.iter_mut().map(|job| &mut job.name).collect();
        let machines = instance.machines.iter_mut().map(|machine| &mut machine.name).collect();
        for (stated, current, noun) in [(&self.jobs, jobs, "job"), (&self.machines, machines, "machine")] {
            let (Some(stated), mut names) = (stated, Names::new(noun)) else { continue };
            for (name, current) in stated.names.iter().zip(current) {
                names.add(name).map_err(on_line(stated.line))?;
                current.clone_from(name);
            }
        }
        Ok(())
    }
}

/// Parses a number of jobs or of machines. `line` is for the error message.
pub fn parse_count(of: Quantity, line: usize, text: &str) -> Result<usize> {
    let (things, limit) = of.noun_and_limit();
    NumberText { text, what: &format!("the number of {things}") }.count(things, limit).map_err(on_line(line))
}

/// Records one named number, with a note that says what it was taken for.
pub fn record_named_number(
    quantity: Quantity,
    name: &str,
    (line, value): (usize, &str),
    notes: &mut Notes,
) -> Result<()> {
    if quantity == Quantity::Optimum {
        let (name, value) = (quote(name), excerpt(value));
        notes.add(format!(
            "{name} on line {line}, {value}, was taken for a known optimum or bound, and left out."
        ));
        return Ok(());
    }
    let count = parse_count(quantity, line, value)?;
    notes.add(format!(
        "{} on line {line} was taken for the number of {}, {count}.",
        quote(name),
        quantity.noun_and_limit().0
    ));
    let variable = name.rsplit(' ').next().unwrap_or(name).to_owned();
    notes.counts.state(quantity, StatedCount { variable, ..StatedCount::new(line, count) })
}

/// How far into the input a line is: before any other text, after a title, or among the data.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum InputSection {
    Start,
    Title,
    Data,
}

/// Records the named numbers on lines that hold nothing else, and returns the text with those lines blank.
pub fn extract(text: &str, notes: &mut Notes) -> Result<String> {
    let (mut rest, mut depth, mut section) = (String::new(), 0usize, InputSection::Start);
    for (line, text) in (1..).zip(text.lines()) {
        if let Some(found) = named_numbers(text, section).filter(|_| depth == 0) {
            found.iter().try_for_each(|(quantity, name, value)| {
                record_named_number(*quantity, name, (line, value), notes)
            })?;
        } else if !text.trim().is_empty() {
            let is_data =
                text.contains(SEPARATORS) || text.split_whitespace().next_back().is_some_and(is_numeric);
            section = if is_data || section == InputSection::Data {
                InputSection::Data
            } else {
                InputSection::Title
            };
            depth = (depth + text.matches(['[', '{', '(']).count())
                .saturating_sub(text.matches([']', '}', ')']).count());
            rest += text;
        }
        rest.push('\n');
    }
    Ok(rest)
}

/// The meaning, name and value of each named number, if the line holds nothing else.
fn named_numbers(line: &str, section: InputSection) -> Option<Vec<(Quantity, String, &str)>> {
    let line = line.split(['#', '%']).next()?.split("//").next()?;
    let is_assigned = line.contains('=') || line.contains("<-");
    // Among the rows of a table, "best,2" is a job.
    let is_row = section == InputSection::Data && line.trim_end_matches([';', ',', ' ']).contains(SEPARATORS);
    if line.len() > 200 || line.contains(['[', '{']) || (is_row && !is_assigned && !line.contains(':')) {
        return None;
    }
    let words = line.split(|c: char| c.is_whitespace() || ",;:=<\"'()".contains(c));
    let (mut names, mut values, mut follows_name) = (Vec::<String>::new(), Vec::new(), false);
    for word in words.filter(|word| !matches!(*word, "" | "-")) {
        let is_name = !is_numeric(word);
        match names.last_mut() {
            _ if !is_name => values.push(word.trim_end_matches('L')),
            // "n, m = 5, 2" has two names in a row.
            Some(last) if follows_name && !line.contains(&format!("{last},")) => *last += &format!(" {word}"),
            _ => names.push(word.to_owned()),
        }
        follows_name = is_name;
    }
    // A one-letter name, as in "m 2", may be a job too. It is a count only in an assignment or at the top of
    // the input.
    let allows_one_letter =
        is_assigned || section <= if line.contains(':') { InputSection::Title } else { InputSection::Start };
    let quantity = |(name, value): (String, _)| {
        // A large M is the big-M constant of an integer program, and not a number of machines.
        let is_big_m = name == "M" && !str::parse(value).is_ok_and(|count: usize| count <= limits::MACHINES);
        let quantity =
            Quantity::named(&name).filter(|_| (allows_one_letter || name.len() > 1) && !is_big_m)?;
        Some((quantity, name, value))
    };
    (!names.is_empty() && names.len() == values.len())
        .then(|| names.into_iter().zip(values).map(quantity).collect())?
}
