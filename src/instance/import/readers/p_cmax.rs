//! P‖Cmax benchmark files with a header: `p p_cmax n m`, the sizes and a closing 0.

use crate::Error;
use crate::instance::grid::{CellRole, Grid, Row, SPACES, counted};
use crate::instance::import::proposals::Proposals;

pub const LABEL: &str = "A P‖Cmax benchmark file";
pub const OBJECTIVE_NOTE: &str = "This is a P‖Cmax benchmark file. The cost here is the weighted sum of completion times, not the makespan.";

/// Returns whether the text is in this form.
pub fn offer(text: &str, proposals: &mut Proposals) -> bool {
    let is_header = |line: &str| words(line).take(2).map(str::to_lowercase).eq(["p", "p_cmax"]);
    let Some(line) = text.lines().position(is_header).map(|before| before + 1) else { return false };
    let mut rows = Vec::new();
    for (at, text) in (1..).zip(text.lines()) {
        match words(text).collect::<Vec<_>>()[..] {
            [] => {}
            [first, ..] if at < line || matches!(first, "c" | "C") => {
                proposals.aside.push(Row::new(at, &[text.trim()]))
            }
            ref words => rows.push(Row::new(at, words).marked(0, CellRole::Size)),
        }
    }
    let header = [CellRole::Heading, CellRole::Heading, CellRole::JobCount, CellRole::MachineCount];
    rows[0].cells.iter_mut().zip(header).for_each(|(cell, role)| cell.role = role);
    let (jobs, is_complete) = (rows[0].cell(2).parse::<usize>(), rows[0].width() >= header.len());
    let mut data: Vec<_> = rows.iter_mut().flat_map(|row| &mut row.cells).skip(header.len()).collect();
    let sizes = match &mut data[..] {
        [sizes @ .., zero] if zero.text == "0" => {
            zero.role = CellRole::Heading;
            sizes.len()
        }
        [sizes @ .., zero, optimum] if zero.text == "0" && jobs == Ok(sizes.len()) => {
            (zero.role, optimum.role) = (CellRole::Heading, CellRole::Ignored);
            sizes.len()
        }
        sizes => {
            proposals.guess("The closing 0 is missing, so the last size may be cut short.".to_owned());
            sizes.len()
        }
    };
    proposals.notes.push(OBJECTIVE_NOTE.to_owned());
    let fault = match jobs {
        _ if !is_complete => "must give the numbers of jobs and machines, as in \"p p_cmax 6 3\".".to_owned(),
        Ok(jobs) if jobs != sizes => format!(
            "announces {}, but the file has {}. Mend the count, or copy the whole file again.",
            counted(jobs, "job"),
            counted(sizes, "size")
        ),
        _ => {
            proposals.offer(LABEL, Grid::new(rows, SPACES));
            return true;
        }
    };
    proposals.refuse(Error::invalid(format!("Line {line} {fault}")), Grid::new(rows, SPACES));
    true
}

/// Commas are separators too, since the file may have been saved by a spreadsheet and benchmark sizes are
/// integers.
fn words(line: &str) -> impl Iterator<Item = &str> {
    line.split(|c: char| c.is_whitespace() || ",;\"".contains(c)).filter(|word| !word.is_empty())
}
