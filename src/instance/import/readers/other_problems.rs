//! Benchmark files for other scheduling problems, which are recognised by their layout and refused with an
//! explanation.

use crate::Error;
use crate::instance::grid::{Cell, Row, counted};

const UNIFORM_RATIOS_NOTE: &str =
    "Here a job's weight is in proportion to its size, as the guarantee needs uniform Smith ratios.";

pub fn assignment_error(line: usize) -> Error {
    Error::invalid(format!(
        "From line {line} on, this looks like a generalised assignment problem, with costs, resource uses and \
         capacities. Here there is only a size for each job and machine, so import one matrix alone."
    ))
}

/// Recognises a file that starts with counts. Generalised assignment has two matrices and a capacity for each
/// machine after them, perhaps for several problems in a row. Weighted tardiness is tried next.
pub fn detect_after_counts(lines: &[Row]) -> Option<Error> {
    let numbers: Vec<&Cell> = lines.iter().flat_map(|line| &line.cells).collect();
    let count = |at: usize| numbers.get(at)?.text.parse::<u16>().ok().map(u64::from);
    let length = |at: usize| Some(2 * count(at)? * count(at + 1)? + count(at)? + 2);
    let total = numbers.len() as u64;
    let are_several = lines[0].width() == 1
        && lines[1].width() == 2
        && count(0)
            .zip(length(1))
            .is_some_and(|(problems, each)| each < total && (problems > 1 || each + 1 == total));
    (length(0) == Some(total) || are_several)
        .then(|| assignment_error(lines[0].line))
        .or_else(|| detect_tardiness(&lines[1..]))
}

/// Recognises weighted tardiness: sizes up to 100, weights up to 10 and due dates, each list starting on a
/// new line, perhaps for several problems in a row.
pub fn detect_tardiness(lines: &[Row]) -> Option<Error> {
    let numbers: Vec<&Cell> = lines.iter().flat_map(|line| &line.cells).collect();
    let values: Vec<u32> = numbers.iter().map(|cell| cell.text.parse().ok()).collect::<Option<_>>()?;
    let fits = |jobs: usize| {
        let largest = |part: usize| values[part * jobs..][..jobs].iter().copied().max().unwrap_or(0);
        jobs >= 10
            && values.len().is_multiple_of(3 * jobs)
            && [jobs, 2 * jobs].iter().all(|&at| numbers[at - 1].line < numbers[at].line)
            && largest(1) <= 10
            && (11..=100).contains(&largest(0))
            && largest(2) > largest(0)
    };
    [values.len() / 3, 40, 50, 100].into_iter().any(fits).then(|| {
        Error::invalid(format!(
            "From line {} on, this looks like a weighted tardiness problem: sizes, then weights, then due dates. \
             {UNIFORM_RATIOS_NOTE} Import the sizes alone.",
            lines[0].line
        ))
    })
}

/// The error for a file whose counts on `line` match the number of jobs, but whose jobs do not have one
/// number for each machine.
pub fn extra_columns_error(jobs: usize, width: usize, line: usize) -> Error {
    Error::invalid(format!(
        "Line {line} counts {}, and each has {}, which are not one for each machine. They look like weights or due \
         dates beside the sizes, as for weighted tardiness. {UNIFORM_RATIOS_NOTE} Import the sizes alone.",
        counted(jobs, "job"),
        counted(width, "number")
    ))
}
