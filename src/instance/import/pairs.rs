//! The rows of benchmarks for unrelated machines: for each job, a machine and its time there, in turn.

use std::collections::BTreeSet;

use super::Ways;
use super::bare::Shape;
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

/// The rows as sizes on so many machines, which are numbered from 0 or from 1, and all used.
pub fn shape(rows: &[Row], machines: usize) -> Option<Shape> {
    let all: Vec<_> = rows.iter().map(pairs).collect::<Option<_>>()?;
    let used: BTreeSet<usize> = all.iter().flatten().map(|pair| pair.0).collect();
    let base = *used.first().filter(|&&first| first <= 1)?;
    let is_index = machines > 1 && all.iter().all(|own| own.len() == 1);
    if is_index || used.len() != machines || used.last() != Some(&(base + machines - 1)) {
        return None;
    }
    let mut jobs = Vec::new();
    for (row, own) in rows.iter().zip(all) {
        // Past the limit, the one machine too many is enough to be refused.
        let mut sizes = vec![Cell::new(row.line, "-"); machines.min(limits::MACHINES + 1)];
        for (machine, time) in own {
            match sizes.get_mut(machine - base) {
                Some(size) if size.text != "-" => return None,
                Some(size) => size.clone_from(time),
                None => {}
            }
        }
        jobs.push(Row::of(sizes));
    }
    Some(Shape { label: "Pairs of a machine and a time".to_owned(), jobs, by_rows: true, indexed: false })
}

/// A job shop has the same rows, but with the machines in the order in which a job visits them.
pub fn check_order(rows: &[Row], ways: &mut Ways) {
    if let Some(row) =
        rows.iter().find(|row| pairs(row).is_some_and(|own| !own.is_sorted_by_key(|pair| pair.0)))
    {
        ways.fail(Error::invalid(format!(
            "Line {} lists its machines out of order, as in a job shop, where a job visits every machine in turn. \
             That is another problem: here a job runs on one machine.",
            row.line
        )));
    }
}

/// Rows with a pair for every machine, and no counts. Tells whether they can be nothing else.
pub fn offer_uncounted(rows: &[Row], separator: char, ways: &mut Ways) -> bool {
    let machines = rows[0].cells.len() / 2;
    let Some(shape) = shape(rows, machines).filter(|_| machines > 1) else { return false };
    check_order(rows, ways);
    ways.offer(&shape.label, &|notes| shape.read(None, separator, notes));
    rows[0].filled().any(|cell| cell == "0")
}
