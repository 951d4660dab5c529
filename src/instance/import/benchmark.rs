//! The two forms of P‖Cmax benchmark files.

use super::cells::is_comment;
use super::items::{self, Item};
use super::{Notes, counted, on_line};
use crate::instance::number::Written;
use crate::instance::{Instance, limits};
use crate::{Error, Result};

const OBJECTIVE: &str = "The cost here is the weighted sum of completion times, not the makespan.";

/// `p p_cmax n m`, the sizes and a closing 0. `None` if there is no such header.
pub fn with_header(text: &str, notes: &mut Notes) -> Result<Option<Instance>> {
    let is_header = |line: &str| {
        let mut words = words(line);
        ["p", "p_cmax"]
            .iter()
            .all(|expected| words.next().is_some_and(|word| word.eq_ignore_ascii_case(expected)))
    };
    let mut lines = text.lines().zip(1..).skip_while(|(text, _)| !is_header(text));
    let Some((header, line)) = lines.next() else { return Ok(None) };
    let lines = lines.filter(|(text, _)| !is_comment(text) && !matches!(words(text).next(), Some("c" | "C")));
    let items: Vec<Item> = (std::iter::once((header, line)).chain(lines))
        .flat_map(|(text, line)| words(text).map(move |text| Item { line, text }))
        .collect();
    let [_, _, jobs, machines, sizes @ ..] = &items[..] else { return Err(short_header(line)) };
    if machines.line != line {
        return Err(short_header(line));
    }
    let (jobs, machines) =
        (count(jobs, "jobs", limits::JOBS)?, count(machines, "machines", limits::MACHINES)?);
    let (sizes, closed) = match sizes {
        [sizes @ .., last] if last.text == "0" => (sizes, true),
        _ => (sizes, false),
    };
    if sizes.len() != jobs {
        return Err(Error::invalid(format!(
            "Line {line} announces {}, but the file has {}. Mend the count, or copy the whole file again.",
            counted(jobs, "job"),
            counted(sizes.len(), "size")
        )));
    }
    notes.add(format!(
        "Read as a P‖Cmax benchmark file: {} on {}. {OBJECTIVE}",
        counted(jobs, "job"),
        counted(machines, "machine")
    ));
    if !closed {
        notes.add("The closing 0 is missing. Check that the last size is whole.");
    }
    Ok(Some(Instance::identical(machines, items::sizes(sizes, ' ', notes)?)))
}

/// m and n on a line each, then n sizes. `None` if the numbers do not fit that form.
pub fn bare(items: &[Item], notes: &mut Notes) -> Result<Option<Instance>> {
    let [machines, jobs, sizes @ ..] = items else { return Ok(None) };
    let fits = sizes.first().is_some_and(|first| machines.line < jobs.line && jobs.line < first.line)
        && machines.text.parse::<usize>().is_ok()
        && jobs.text.parse() == Ok(sizes.len());
    if !fits {
        return Ok(None);
    }
    let machines = count(machines, "machines", limits::MACHINES)?;
    notes.add(format!(
        "Read as a P‖Cmax benchmark file, whose first two lines say {} and {}. If they are sizes too, put the \
         word \"size\" above them. {OBJECTIVE}",
        counted(machines, "machine"),
        counted(sizes.len(), "job")
    ));
    Ok(Some(Instance::identical(machines, items::sizes(sizes, ' ', notes)?)))
}

/// Commas count as separators too, as after a trip through a spreadsheet; benchmark sizes are whole.
fn words(line: &str) -> impl Iterator<Item = &str> {
    line.split(|c: char| c.is_whitespace() || ",;\"".contains(c)).filter(|word| !word.is_empty())
}

fn count(item: &Item, things: &str, limit: usize) -> Result<usize> {
    let what = format!("the number of {things}");
    Written { text: item.text, what: &what }.count(things, limit).map_err(on_line(item.line))
}

fn short_header(line: usize) -> Error {
    Error::invalid(format!("Line {line} must give the numbers of jobs and machines, as in \"p p_cmax 6 3\"."))
}
