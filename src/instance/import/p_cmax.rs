//! P‖Cmax benchmark files with a header: `p p_cmax n m`, the sizes and a closing 0.

use super::cells::{Cell, SPACES};
use super::named_counts::{Quantity, parse_count};
use super::number_rows::sizes;
use super::{Candidates, count_with_noun};
use crate::{Error, Instance, Result};

pub const OBJECTIVE_NOTE: &str = "The cost here is the weighted sum of completion times, not the makespan.";

pub fn offer(text: &str, candidates: &mut Candidates) -> Result<bool> {
    let is_header = |line: &str| {
        let mut words = words(line);
        ["p", "p_cmax"]
            .iter()
            .all(|expected| words.next().is_some_and(|word| word.eq_ignore_ascii_case(expected)))
    };
    let Some(line) = text.lines().position(is_header).map(|before| before + 1) else { return Ok(false) };
    let (mut skipped, mut cells) = (Vec::new(), Vec::new());
    for (at, text) in (1..).zip(text.lines()) {
        match words(text).next() {
            None => {}
            Some(first) if at < line || matches!(first, "c" | "C") => skipped.push((at, text)),
            Some(_) => cells.extend(words(text).map(|word| Cell::new(at, word))),
        }
    }
    candidates.notes.add_skipped(&skipped, "a comment");
    let [_, _, jobs, machines, data @ ..] = &cells[..] else { return Err(short_header_error(line)) };
    if machines.line != line {
        return Err(short_header_error(line));
    }
    let (jobs, machines) = (
        parse_count(Quantity::Jobs, line, &jobs.text)?,
        parse_count(Quantity::Machines, line, &machines.text)?,
    );
    let has_closing_zero =
        data.len() == jobs + 2 && data[jobs].text == "0" || data.last().is_some_and(|last| last.text == "0");
    let data = match data.iter().rposition(|cell| cell.text == "0").filter(|_| has_closing_zero) {
        Some(end) => {
            data.get(end + 1)
                .inspect(|optimum| super::count_header::skip_optimum(optimum, &mut candidates.notes));
            &data[..end]
        }
        None => data,
    };
    if data.len() != jobs {
        return Err(Error::invalid(format!(
            "Line {line} announces {}, but the file has {}. Mend the count, or copy the whole file again.",
            count_with_noun(jobs, "job"),
            count_with_noun(data.len(), "size")
        )));
    }
    candidates.offer("A P‖Cmax benchmark file", &|notes| {
        let (jobs, on) = (count_with_noun(jobs, "job"), count_with_noun(machines, "machine"));
        notes.add_first(format!("Read as a P‖Cmax benchmark file: {jobs} on {on}. {OBJECTIVE_NOTE}"));
        if !has_closing_zero {
            notes.add("The closing 0 is missing. Check that the last size is whole.");
        }
        Ok(Instance::identical(machines, sizes(data, SPACES, notes)?))
    });
    Ok(true)
}

/// Commas are separators too, since the file may have been saved by a spreadsheet and benchmark sizes are
/// integers.
fn words(line: &str) -> impl Iterator<Item = &str> {
    line.split(|c: char| c.is_whitespace() || ",;\"".contains(c)).filter(|word| !word.is_empty())
}

fn short_header_error(line: usize) -> Error {
    Error::invalid(format!("Line {line} must give the numbers of jobs and machines, as in \"p p_cmax 6 3\"."))
}
