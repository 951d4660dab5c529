//! The rows of the cost panel.

use serde::Serialize;

use crate::api::Analysis;
use crate::instance::Input;
use crate::lp::Certificate;
use crate::rounding::GUARANTEE;
use crate::text::Number;
use crate::{Exact, compare};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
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
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct CostRow {
    pub id: CostId,
    pub label: &'static str,
    #[cfg_attr(target_arch = "wasm32", tsify(type = "Figure"))]
    pub cost: Number,
    /// To the LP.
    #[cfg_attr(target_arch = "wasm32", tsify(type = "Figure"))]
    pub ratio: Number,
    /// What the row means.
    pub note: &'static str,
}

pub fn guarantee(lp: &Exact) -> Number {
    Number::approximate(lp.to_f64() * GUARANTEE, format!("{lp} × (1 + √2)/2"))
}

fn row(analysis: &Analysis, id: CostId, label: &'static str, cost: &Exact, note: &'static str) -> CostRow {
    let ratio = Number::ratio(cost, &analysis.solution.value);
    CostRow { id, label, cost: Number::amount(cost), ratio, note }
}

/// The rows that cost nothing more to work out.
pub fn quick(analysis: &Analysis) -> Vec<CostRow> {
    let Analysis { instance, solution, rounding } = analysis;
    let (label, note) = match (analysis.certificate(), instance.input()) {
        (Certificate::Bounded { .. }, _) => {
            ("LP solution", "A fractional schedule that is proved to be nearly the cheapest.")
        }
        (Certificate::Optimal { .. }, _) if instance.cap.is_some() => (
            "Configuration-LP",
            "The cheapest fractional schedule within the cap. A real one can cost less only by passing the cap.",
        ),
        (Certificate::Optimal { .. }, _) => {
            ("Configuration-LP", "The cheapest fractional schedule. No real one costs less.")
        }
        (_, Input::Distribution(_)) => ("Input", "The expected cost of the distribution that goes in."),
        (_, Input::Marginals(_)) => (
            "Derived input",
            "The cheapest mix of configurations with the given shares. It need not be optimal.",
        ),
        _ => ("Given solution", "The cost of the document’s own LP solution, which need not be optimal."),
    };
    let best = &rounding.matchings[rounding.best()].cost;
    let mut rows = vec![
        row(analysis, CostId::Lp, label, &solution.value, note),
        row(
            analysis,
            CostId::Best,
            "Best matching",
            best,
            match instance.cap {
                Some(_) => {
                    "The cheapest schedule that the rounding can draw. It may pass the cap, and so cost less than the LP."
                }
                None => "The cheapest schedule that the rounding can draw.",
            },
        ),
        row(
            analysis,
            CostId::Expected,
            "Expected",
            &rounding.expected_cost,
            "What the rounding costs on average.",
        ),
        row(
            analysis,
            CostId::Worst,
            "Worst case",
            &analysis.worst_cost(),
            "A bound on the expected cost: each machine’s buckets, combined as badly as they can be. No choice of matchings need reach it.",
        ),
        CostRow {
            id: CostId::Guarantee,
            label: "Guarantee",
            cost: guarantee(&solution.value),
            ratio: Number::approximate(GUARANTEE, "(1 + √2)/2"),
            note: "The expected cost is never higher than this.",
        },
    ];
    rows.retain(|row| !(instance.one_machine && row.id == CostId::Best));
    rows
}

/// With the optimum and the rival methods, which may take a search.
pub fn all(analysis: &Analysis) -> Vec<CostRow> {
    let Analysis { instance, solution, rounding } = analysis;
    let mut rows = quick(analysis);
    let independent = compare::independent(instance, rounding);
    let note = "The expected cost if each job chose its machine alone, by the same marginals.";
    rows.push(row(analysis, CostId::Independent, "Independent rounding", &independent, note));
    if !instance.one_machine {
        let optimum = analysis.optimum();
        let (label, note) = match optimum.proved {
            true if optimum.breaks_cap => {
                ("Optimum", "No real schedule fits under the cap; this is the cheapest of all.")
            }
            true if instance.cap.is_some() => {
                ("Optimum", "The cheapest real schedule that fits under the cap.")
            }
            true => ("Optimum", "The cheapest real schedule, proved optimal."),
            false => ("Best found", "The cheapest schedule found within a fixed effort; not proved optimal."),
        };
        rows.push(row(analysis, CostId::Optimum, label, &optimum.schedule.cost, note));
        let note = "Each job in turn goes to the machine where it adds least.";
        rows.push(row(
            analysis,
            CostId::List,
            "List scheduling",
            &compare::list_schedule(instance).cost,
            note,
        ));
        let convex = compare::convex(instance).value;
        let ratio = convex / solution.value.to_f64();
        rows.push(CostRow {
            id: CostId::Convex,
            label: "Convex bound",
            cost: Number::computed(convex),
            ratio: Number { shown: format!("{ratio:.3}"), ..Number::computed(ratio) },
            note: "Skutella’s convex relaxation: a lower bound that knows no configurations.",
        });
    }
    rows.sort_by_key(|row| row.id as u8);
    rows
}
