//! Named scalars beside the data: `m = 2`, `5 jobs`, `OPT: 16`. They settle what the data leave open.

use super::cells::SEPARATORS;
use super::headings::key;
use super::numerals::is_numeric;
use super::{Notes, counted, is_among, on_line};
use crate::instance::names::{Names, excerpt, quote};
use crate::instance::number::Written;
use crate::instance::{Instance, limits};
use crate::{Error, Result};

/// Words that say nothing about what is counted.
const FILLERS: &str = "int const let var val param final static define number of count on and the identical parallel unrelated value known";

#[derive(Clone)]
pub struct Stated {
    pub line: usize,
    pub count: usize,
    /// What code calls the count, if anything.
    pub variable: String,
    /// Empty if the input only counts them.
    pub names: Vec<String>,
}

#[derive(Clone, Default)]
pub struct Counts {
    pub jobs: Option<Stated>,
    pub machines: Option<Stated>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Scalar {
    Jobs,
    Machines,
    Optimum,
}

impl Scalar {
    /// What a count is of, and its limit.
    fn things(self) -> (&'static str, usize) {
        if self == Self::Machines { ("machines", limits::MACHINES) } else { ("jobs", limits::JOBS) }
    }

    pub fn named(name: &str) -> Option<Self> {
        let words = name.split([' ', '_', '\t']).map(key).filter(|word| !is_among(word, FILLERS));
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
            known.iter().find(|(_, names)| is_among(key, names)).map(|known| known.0)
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

impl Stated {
    pub fn count(line: usize, count: usize) -> Self {
        Self { line, count, variable: String::new(), names: Vec::new() }
    }
}

impl Counts {
    pub fn state(&mut self, of: Scalar, stated: Stated) -> Result<()> {
        let (known, noun, checked) = match of {
            Scalar::Machines => (&mut self.machines, "machine", limits::check_machines(stated.count)),
            _ => (&mut self.jobs, "job", limits::check_jobs(stated.count)),
        };
        checked.map_err(on_line(stated.line))?;
        match known {
            Some(first) if first.count != stated.count => Err(Error::invalid(format!(
                "Line {} gives {}, but line {} gives {}. Mend one of them.",
                first.line,
                counted(first.count, noun),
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
            if let Some(Stated { line, count, .. }) = stated.as_ref().filter(|stated| stated.count != found) {
                return Err(Error::invalid(format!(
                    "Line {line} gives {}, but the data have {found}. Mend the count, or copy all of the data again.",
                    counted(*count, noun)
                )));
            }
        }
        Ok(())
    }

    /// Gives an instance that agrees with the counts the names that came with them.
    pub fn name(&self, instance: &mut Instance) -> Result<()> {
        let jobs: Vec<_> = instance.jobs.iter_mut().map(|job| &mut job.name).collect();
        let machines = instance.machines.iter_mut().map(|machine| &mut machine.name).collect();
        for (stated, own, noun) in [(&self.jobs, jobs, "job"), (&self.machines, machines, "machine")] {
            let (Some(stated), mut names) = (stated, Names::new(noun)) else { continue };
            for (name, own) in stated.names.iter().zip(own) {
                names.add(name).map_err(on_line(stated.line))?;
                own.clone_from(name);
            }
        }
        Ok(())
    }
}

/// The number of jobs or of machines, as written on a line.
pub fn count(of: Scalar, line: usize, text: &str) -> Result<usize> {
    let (things, limit) = of.things();
    Written { text, what: &format!("the number of {things}") }.count(things, limit).map_err(on_line(line))
}

/// Takes in one scalar.
pub fn take(scalar: Scalar, name: &str, (line, value): (usize, &str), notes: &mut Notes) -> Result<()> {
    if scalar == Scalar::Optimum {
        let (name, value) = (quote(name), excerpt(value));
        notes.add(format!(
            "{name} on line {line}, {value}, was taken for a known optimum or bound, and left out."
        ));
        return Ok(());
    }
    let count = count(scalar, line, value)?;
    notes.add(format!(
        "{} on line {line} was taken for the number of {}, {count}.",
        quote(name),
        scalar.things().0
    ));
    let variable = name.rsplit(' ').next().unwrap_or(name).to_owned();
    notes.counts.state(scalar, Stated { variable, ..Stated::count(line, count) })
}

/// What the lines so far have been.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Place {
    Start,
    Title,
    Data,
}

/// The text with a blank for each line that holds nothing but such scalars.
pub fn extract(text: &str, notes: &mut Notes) -> Result<String> {
    let (mut rest, mut depth, mut place) = (String::new(), 0usize, Place::Start);
    for (line, text) in (1..).zip(text.lines()) {
        if let Some(found) = scalars(text, place).filter(|_| depth == 0) {
            found.iter().try_for_each(|(scalar, name, value)| take(*scalar, name, (line, value), notes))?;
        } else if !text.trim().is_empty() {
            let is_data =
                text.contains(SEPARATORS) || text.split_whitespace().next_back().is_some_and(is_numeric);
            place = if is_data || place == Place::Data { Place::Data } else { Place::Title };
            depth = (depth + text.matches(['[', '{', '(']).count())
                .saturating_sub(text.matches([']', '}', ')']).count());
            rest += text;
        }
        rest.push('\n');
    }
    Ok(rest)
}

/// With their names and values, if the line is made of them.
fn scalars(line: &str, place: Place) -> Option<Vec<(Scalar, String, &str)>> {
    let line = line.split(['#', '%']).next()?.split("//").next()?;
    let is_assigned = line.contains('=') || line.contains("<-");
    // Among the rows of a table, "best,2" is a job.
    let is_row = place == Place::Data && line.trim_end_matches([';', ',', ' ']).contains(SEPARATORS);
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
    // So is "m 2", anywhere but at the top.
    let takes_letters = is_assigned || place <= if line.contains(':') { Place::Title } else { Place::Start };
    let scalar = |(name, value): (String, _)| {
        // A large M is the constant of an integer program.
        let is_big_m = name == "M" && !str::parse(value).is_ok_and(|count: usize| count <= limits::MACHINES);
        let scalar = Scalar::named(&name).filter(|_| (takes_letters || name.len() > 1) && !is_big_m)?;
        Some((scalar, name, value))
    };
    (!names.is_empty() && names.len() == values.len())
        .then(|| names.into_iter().zip(values).map(scalar).collect())?
}
