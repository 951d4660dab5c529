//! The rows of the cost panel that were released with a [`CostId`]. Newer rows are not among them.

use serde::Serialize;

use crate::api::Analysis;
pub use crate::story::cost_panel::guarantee;
use crate::story::cost_panel::{self, PanelRow};
use crate::text::Number;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum CostId {
    Convex,
    Lp,
    Optimum,
    Best,
    Expected,
    Worst,
    Independent,
    List,
    Guarantee,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct CostRow {
    pub id: CostId,
    pub label: &'static str,
    pub cost: Number,
    /// To the LP.
    pub ratio: Number,
    /// What the row means.
    pub note: &'static str,
}

fn released(row: PanelRow) -> Option<CostRow> {
    let id = match row.id {
        "convex" => CostId::Convex,
        "lp" => CostId::Lp,
        "optimum" => CostId::Optimum,
        "best" => CostId::Best,
        "expected" => CostId::Expected,
        "worst" => CostId::Worst,
        "independent" => CostId::Independent,
        "list" => CostId::List,
        "guarantee" => CostId::Guarantee,
        _ => return None,
    };
    let cost = row.cost?;
    Some(CostRow { id, label: row.label, cost: cost.amount, ratio: cost.ratio, note: cost.note })
}

/// The rows that cost nothing more to work out.
pub fn quick(analysis: &Analysis) -> Vec<CostRow> {
    cost_panel::rows(analysis, None, false).into_iter().filter_map(released).collect()
}

/// With the optimum and the rival methods, which may take a search.
pub fn all(analysis: &Analysis) -> Vec<CostRow> {
    cost_panel::rows(analysis, None, true).into_iter().filter_map(released).collect()
}
