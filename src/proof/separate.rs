//! The third stage of Lemma 4.7: each solid of g is moved to a pattern of its own, and the patterns are then
//! reordered to match those of f.

use super::function::{Column, Function, match_widths};
use crate::sort::StableSort;

/// The first case: a solid is exchanged for an equal amount of liquid, which keeps the cost.
pub fn trade_for_equal_liquid(g: &Function) -> Function {
    trade(g, true)
}

/// The second case: a solid is exchanged for less liquid than its size, which lowers the cost.
pub fn trade_for_any_liquid(g: &Function) -> Function {
    trade(g, false)
}

/// The indices of a column with several solids, and of a column with none that can take the smallest of them.
/// With `equal_liquid`, the second must have at least that solid's size in liquid.
pub fn next_trade(columns: &[Column], equal_liquid: bool) -> Option<(usize, usize)> {
    let mut with_several_solids = columns.iter().enumerate().filter(|(_, column)| column.solids.len() > 1);
    with_several_solids.find_map(|(x, column)| {
        let smallest = &column.solids.last()?.size;
        Some((
            x,
            columns.iter().position(|receiver| {
                receiver.solids.is_empty() && (!equal_liquid || receiver.liquid >= *smallest)
            })?,
        ))
    })
}

/// Moves solids from patterns that have several to patterns that have none, while [`next_trade`] finds a
/// pair.
fn trade(g: &Function, equal_liquid: bool) -> Function {
    let mut columns = g.columns().to_vec();
    while let Some((x, y)) = next_trade(&columns, equal_liquid) {
        let (x, y) = match_widths(&mut columns, x, y);
        let smallest = columns[x].solids.pop().expect("it has two solids");
        let returned = (&smallest.size).min(&columns[y].liquid).clone();
        columns[y].liquid -= &returned;
        columns[x].liquid += returned;
        columns[y].solids.push(smallest);
    }
    columns.into_iter().collect()
}

/// Reorders g so that its solids stand where f's do. The patterns of pure liquid keep their order.
pub fn align(g: &Function, f: &Function) -> Function {
    let mut columns = g.columns().to_vec();
    columns.stable_sort_by_cached_key(|column| {
        f.columns().iter().position(|other| other.solids == column.solids)
    });
    columns.into_iter().collect()
}
