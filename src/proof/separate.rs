//! The third stage of Lemma 4.7: g's solids get a pattern each, and line up with f's.

use super::function::{Column, Function, match_widths};

/// The first case: a solid changes places with its own size of liquid, which keeps the cost.
pub fn for_as_much_liquid(g: &Function) -> Function {
    trade(g, true)
}

/// The second case: a solid changes places with less liquid than its size, which lowers the cost.
pub fn for_any_liquid(g: &Function) -> Function {
    trade(g, false)
}

/// A column with a spare solid, and one without solids to take it: if `even`, with as much liquid to give.
pub fn next_trade(columns: &[Column], even: bool) -> Option<(usize, usize)> {
    let mut crowded = columns.iter().enumerate().filter(|(_, column)| column.solids.len() > 1);
    crowded.find_map(|(x, column)| {
        let spare = &column.solids.last()?.size;
        Some((x, columns.iter().position(|host| host.solids.is_empty() && (!even || host.liquid >= *spare))?))
    })
}

/// Moves spare solids to patterns that have none, for as long as there is a trade.
fn trade(g: &Function, even: bool) -> Function {
    let mut columns = g.columns().to_vec();
    while let Some((x, y)) = next_trade(&columns, even) {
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
    columns.sort_by_cached_key(|column| f.columns().iter().position(|other| other.solids == column.solids));
    columns.into_iter().collect()
}
