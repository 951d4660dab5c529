//! A matrix of shares, as a textbook prints a fractional assignment, for the instance that the user has open.

use crate::Exact;
use crate::instance::grid::{CellRole, Grid, Notes, Row, Shares};
use crate::instance::import::headings::{HeadingRole, is_total};
use crate::instance::import::proposals::Proposals;

/// Returns whether the rows are shares that fit the open instance. If they look like shares but do not fit,
/// an error is recorded, so that they are not read as sizes without asking.
pub fn offer(
    header: Option<&Row>,
    rows: &[Row],
    has_labels: bool,
    separator: char,
    proposals: &mut Proposals,
) -> bool {
    let left = usize::from(has_labels);
    let names_sizes = |heading: &str| {
        heading.len() > 1 && matches!(HeadingRole::of(heading), Some(HeadingRole::Size | HeadingRole::Weight))
    };
    if rows[0].cells.len() < left + 2
        || header.is_some_and(|header| header.texts().into_iter().skip(left).any(names_sizes))
    {
        return false;
    }
    let mut grid = Grid::new(marked(header, rows, left), separator);
    let (mut fault, mut mismatch, mut found) = (None, None, false);
    for label in ["Shares; rows are jobs", "Shares; columns are jobs"] {
        let Ok(shares) = Shares::of(&grid, &mut Notes::default()) else { return false };
        // A matrix of only ones and gaps could also be unit sizes, so it is no error.
        let has_share = grid.filled(CellRole::Share).iter().any(|cell| cell.text == "0")
            || shares.values.iter().flatten().any(|value| !value.is_integer());
        let sums_to_one = shares.values.len() > 1
            && shares.values.iter().all(|job| job.iter().sum::<Exact>() == Exact::ONE);
        match proposals.shown.and_then(|shown| shares.apply(shown)) {
            Some(Ok(_)) => {
                proposals.offer(label, grid.clone());
                found = true;
            }
            Some(Err(error)) if has_share => _ = fault.get_or_insert((error, grid.clone())),
            None if has_share && sums_to_one => {
                _ = mismatch.get_or_insert((shares.mismatch_error(proposals.shown), grid.clone()))
            }
            _ => {}
        }
        grid.swap_jobs_and_machines();
    }
    if let Some((error, grid)) = fault.or(mismatch).filter(|_| !found) {
        proposals.refuse(error, grid);
    }
    found
}

/// The rows with a job's shares in each, from column `left` on, and without the row or column of sums.
fn marked(header: Option<&Row>, rows: &[Row], left: usize) -> Vec<Row> {
    let header =
        header.map(|header| header.clone().marked(0, CellRole::Heading).marked(left, CellRole::MachineName));
    let sums = header.as_ref().and_then(|header| header.cells.iter().position(|cell| is_total(&cell.text)));
    let job = |row: &Row| match row.clone() {
        row if is_total(row.cell(0)) => row.marked(0, CellRole::Ignored),
        row => row.marked(0, CellRole::JobName).marked(left, CellRole::Share),
    };
    let mut rows: Vec<Row> = header.into_iter().chain(rows.iter().map(job)).collect();
    rows.iter_mut().filter_map(|row| row.cells.get_mut(sums?)).for_each(|cell| cell.role = CellRole::Ignored);
    rows
}
