//! The third stage of Lemma 4.7: g's solids get a pattern each, and line up with f's.

use super::function::{Column, Function, Solid, match_widths};
use crate::sort::Arrange;

/// The first case: a solid changes places with its own size of liquid, which keeps the cost.
pub fn for_as_much_liquid(g: &Function) -> Function {
    trade(g, |solid, host| host.liquid >= solid.size)
}

/// The second case: a solid changes places with less liquid than its size, which lowers the cost.
pub fn for_any_liquid(g: &Function) -> Function {
    trade(g, |_, _| true)
}

/// Moves spare solids to patterns that have none, for as long as `suits` finds one.
fn trade(g: &Function, suits: fn(&Solid, &Column) -> bool) -> Function {
    let mut columns = g.columns().to_vec();
    let next = |columns: &[Column]| {
        let mut crowded = columns.iter().enumerate().filter(|(_, column)| column.solids.len() > 1);
        crowded.find_map(|(x, column)| {
            let spare = column.solids.last()?;
            Some((x, columns.iter().position(|host| host.solids.is_empty() && suits(spare, host))?))
        })
    };
    while let Some((x, y)) = next(&columns) {
        let (x, y) = match_widths(&mut columns, x, y);
        let spare = columns[x].solids.pop().expect("it has two solids");
        let returned = (&spare.size).min(&columns[y].liquid).clone();
        columns[y].liquid -= &returned;
        columns[x].liquid += returned;
        columns[y].solids.push(spare);
    }
    columns.into_iter().collect()
}

/// Reorders g so that its solids stand where f's do. The patterns of pure liquid keep their order.
pub fn align(g: &Function, f: &Function) -> Function {
    let mut columns = g.columns().to_vec();
    columns.arrange_by_key(|column| f.columns().iter().position(|other| other.solids == column.solids));
    columns.into_iter().collect()
}
