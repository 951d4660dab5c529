//! Benchmark files for unrelated machines, in which a job's row lists pairs of a machine's number and the
//! job's time on it.

use std::collections::BTreeSet;

use super::Candidates;
use super::bare_matrix::JobMatrix;
use super::cells::{Cell, Row};
use crate::Error;
use crate::instance::limits;

/// A row's machines and times. It may begin with the number of its pairs.
fn pairs(row: &Row) -> Option<Vec<(usize, &Cell)>> {
    let (count, cells) = row.cells.split_at(row.cells.len() % 2);
    if cells.is_empty() || count.iter().any(|count| count.text.parse() != Ok(cells.len() / 2)) {
        return None;
    }
    cells.chunks(2).map(|pair| Some((pair[0].text.parse().ok()?, &pair[1]))).collect()
}

/// The rows as a matrix of sizes. `None` unless they use exactly this many machines, numbered from 0 or from
/// 1.
pub fn job_matrix(rows: &[Row], machines: usize) -> Option<JobMatrix> {
    let all: Vec<_> = rows.iter().map(pairs).collect::<Option<_>>()?;
    let used: BTreeSet<usize> = all.iter().flatten().map(|pair| pair.0).collect();
    let base = *used.first().filter(|&&first| first <= 1)?;
    let is_index = machines > 1 && all.iter().all(|job_pairs| job_pairs.len() == 1);
    if is_index || used.len() != machines || used.last() != Some(&(base + machines - 1)) {
        return None;
    }
    let mut jobs = Vec::new();
    for (row, job_pairs) in rows.iter().zip(all) {
        // One column past the limit on machines is enough to get the matrix refused, so no more are
        // allocated.
        let mut sizes = vec![Cell::new(row.line, "-"); machines.min(limits::MACHINES + 1)];
        for (machine, time) in job_pairs {
            match sizes.get_mut(machine - base) {
                Some(size) if size.text != "-" => return None,
                Some(size) => size.clone_from(time),
                None => {}
            }
        }
        jobs.push(Row::of(sizes));
    }
    Some(JobMatrix { label: "Pairs of a machine and a time".to_owned(), jobs, by_rows: true, indexed: false })
}

/// Records an error if a row's machines are out of order. Job shop files have the same layout, but list the
/// machines in the order in which a job visits them.
pub fn check_order(rows: &[Row], candidates: &mut Candidates) {
    if let Some(row) =
        rows.iter().find(|row| pairs(row).is_some_and(|job_pairs| !job_pairs.is_sorted_by_key(|pair| pair.0)))
    {
        candidates.fail(Error::invalid(format!(
            "Line {} lists its machines out of order, as in a job shop, where a job visits every machine in turn. \
             That is another problem: here a job runs on one machine.",
            row.line
        )));
    }
}

/// Offers rows that have a pair for every machine and no counts above them. Returns whether no other reading
/// is possible, which is so if the first row has a 0.
pub fn offer_uncounted(rows: &[Row], separator: char, candidates: &mut Candidates) -> bool {
    let machines = rows[0].cells.len() / 2;
    let Some(matrix) = job_matrix(rows, machines).filter(|_| machines > 1) else { return false };
    check_order(rows, candidates);
    candidates.offer(&matrix.label, &|notes| matrix.read(None, separator, notes));
    rows[0].filled().any(|cell| cell == "0")
}
