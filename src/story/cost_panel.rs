//! The rows of the cost panel. A new row is one more entry of [`ROWS`].

use serde::Serialize;

use crate::api::Analysis;
use crate::instance::Input;
use crate::lp::Certificate;
use crate::rounding::GUARANTEE;
use crate::text::Number;
use crate::{Exact, compare};

struct RowKind {
    id: &'static str,
    /// Its label until it is worked out, and afterwards unless that gives another.
    label: &'static str,
    /// It takes a search, or at least long enough to hold up a drag. The page asks for these rows separately.
    is_slow: bool,
    /// A one-machine document has no such row.
    needs_machines: bool,
    shown: Shown,
    work_out: fn(&Analysis) -> Cost,
    /// The id of an unlisted page that shows it, to which its label links.
    page: Option<&'static str>,
}

enum Shown {
    Always,
    /// When the reader asks to compare methods, and on these examples, which are about it.
    OnRequest(&'static [&'static str]),
}

/// Stands for every one-machine document in [`Shown::OnRequest`].
const ONE_MACHINE: &str = "one-machine";

/// From top to bottom.
const ROWS: &[RowKind] = &[
    RowKind {
        id: "convex",
        label: "Convex bound",
        is_slow: true,
        needs_machines: true,
        shown: Shown::OnRequest(&["convex"]),
        work_out: convex,
        page: None,
    },
    RowKind {
        id: "lp",
        label: "Configuration-LP",
        is_slow: false,
        needs_machines: false,
        shown: Shown::Always,
        work_out: lp,
        page: None,
    },
    RowKind {
        id: "optimum",
        label: "Optimum",
        is_slow: true,
        needs_machines: true,
        shown: Shown::Always,
        work_out: optimum,
        page: None,
    },
    RowKind {
        id: "cheapest",
        label: "Cheapest matching",
        is_slow: true,
        needs_machines: true,
        shown: Shown::Always,
        work_out: cheapest_matching,
        page: Some("why-cheapest"),
    },
    RowKind {
        id: "best",
        label: "Best peeled matching",
        is_slow: false,
        needs_machines: true,
        shown: Shown::Always,
        work_out: best_matching,
        page: None,
    },
    RowKind {
        id: "expected",
        label: "Expected",
        is_slow: false,
        needs_machines: false,
        shown: Shown::Always,
        work_out: expected,
        page: None,
    },
    RowKind {
        id: "worst",
        label: "Worst case",
        is_slow: false,
        needs_machines: false,
        shown: Shown::OnRequest(&["tight", ONE_MACHINE]),
        work_out: worst_case,
        page: None,
    },
    RowKind {
        id: "independent",
        label: "Independent rounding",
        is_slow: true,
        needs_machines: false,
        shown: Shown::OnRequest(&["independent"]),
        work_out: independent,
        page: None,
    },
    RowKind {
        id: "list",
        label: "List scheduling",
        is_slow: true,
        needs_machines: true,
        shown: Shown::OnRequest(&["tight"]),
        work_out: list_scheduling,
        page: None,
    },
    RowKind {
        id: "guarantee",
        label: "Guarantee",
        is_slow: false,
        needs_machines: false,
        shown: Shown::Always,
        work_out: guaranteed,
        page: None,
    },
];

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct PanelRow {
    pub id: &'static str,
    pub label: &'static str,
    /// It shows only when the reader asks to compare methods.
    pub on_request: bool,
    /// `None` for a slow row that has not been worked out.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub cost: Option<Cost>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub page: Option<&'static str>,
}

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub(crate) struct Cost {
    #[cfg_attr(target_arch = "wasm32", tsify(type = "ShownNumber"))]
    pub amount: Number,
    /// To the cost of the solution that is rounded.
    #[cfg_attr(target_arch = "wasm32", tsify(type = "ShownNumber"))]
    pub ratio: Number,
    /// What the row means on this instance.
    pub note: &'static str,
    /// In place of the row's usual one.
    #[serde(skip)]
    label: Option<&'static str>,
}

impl Cost {
    fn exact(analysis: &Analysis, cost: &Exact, note: &'static str) -> Self {
        Self {
            amount: Number::amount(cost),
            ratio: Number::ratio(cost, &analysis.solution.value),
            note,
            label: None,
        }
    }
}

/// The rows that apply to the instance, which `example` may name. The slow ones are worked out only `with_slow`.
pub(crate) fn rows(analysis: &Analysis, example: Option<&str>, with_slow: bool) -> Vec<PanelRow> {
    let one_machine = analysis.instance.one_machine;
    let example = if one_machine { Some(ONE_MACHINE) } else { example };
    let row = |kind: &RowKind| {
        let cost = (with_slow || !kind.is_slow).then(|| (kind.work_out)(analysis));
        let on_request = match kind.shown {
            Shown::Always => false,
            Shown::OnRequest(examples) => example.is_none_or(|example| !examples.contains(&example)),
        };
        let label = cost.as_ref().and_then(|cost| cost.label).unwrap_or(kind.label);
        PanelRow { id: kind.id, label, on_request, cost, page: kind.page }
    };
    ROWS.iter().filter(|kind| !(kind.needs_machines && one_machine)).map(row).collect()
}

/// The most that the rounding can cost on average, for an LP solution of this cost.
pub fn guarantee(lp: &Exact) -> Number {
    Number::approximate(lp.to_f64() * GUARANTEE, format!("{lp} × (1 + √2)/2"))
}

fn convex(analysis: &Analysis) -> Cost {
    let bound = compare::convex(&analysis.instance).value;
    Cost {
        amount: Number::computed(bound),
        ratio: Number::computed_ratio(bound / analysis.solution.value.to_f64()),
        note: "Skutella’s convex relaxation: a lower bound that knows no configurations.",
        label: None,
    }
}

fn lp(analysis: &Analysis) -> Cost {
    let (label, note) = match (analysis.certificate(), analysis.instance.input()) {
        (Certificate::Bounded { .. }, _) => {
            (Some("LP solution"), "A fractional schedule that is proved to be nearly the cheapest.")
        }
        (Certificate::Optimal { .. }, _) if analysis.instance.cap.is_some() => (
            None,
            "The cheapest fractional schedule within the cap. A real one can cost less only by passing the cap.",
        ),
        (Certificate::Optimal { .. }, _) => {
            (None, "The cheapest fractional schedule. No real one costs less.")
        }
        (_, Input::Distribution(_)) => (Some("Input"), "The expected cost of the distribution that goes in."),
        (_, Input::Marginals(_)) if analysis.mix_gap().is_some() => (
            Some("Derived input"),
            "A mix of configurations that is proved to be nearly the cheapest with the given shares. It need not be optimal.",
        ),
        (_, Input::Marginals(_)) => (
            Some("Derived input"),
            "The cheapest mix of configurations with the given shares. It need not be optimal.",
        ),
        _ => {
            (Some("Given solution"), "The cost of the document’s own LP solution, which need not be optimal.")
        }
    };
    Cost { label, ..Cost::exact(analysis, &analysis.solution.value, note) }
}

fn optimum(analysis: &Analysis) -> Cost {
    let optimum = analysis.optimum();
    let note = match optimum.proved {
        true if optimum.breaks_cap => "No real schedule fits under the cap; this is the cheapest of all.",
        true if analysis.instance.cap.is_some() => "The cheapest real schedule that fits under the cap.",
        true => "The cheapest real schedule, proved optimal.",
        false => "The cheapest schedule that a search of fixed effort found; not proved optimal.",
    };
    Cost {
        label: (!optimum.proved).then_some("Best found"),
        ..Cost::exact(analysis, &optimum.schedule.cost, note)
    }
}

fn cheapest_matching(analysis: &Analysis) -> Cost {
    let cheapest = analysis.cheapest_matching();
    let note = match (cheapest.proved, &analysis.instance.cap) {
        (true, None) => "The cheapest of all matchings that use every full bucket, peeled or not.",
        (true, Some(_)) => {
            "The cheapest of all matchings that use every full bucket, peeled or not. It may pass the cap."
        }
        (false, _) => {
            "The cheapest matching of the buckets found within a fixed effort; a cheaper one may exist."
        }
    };
    Cost {
        label: (!cheapest.proved).then_some("Best matching found"),
        ..Cost::exact(analysis, &cheapest.cost, note)
    }
}

fn best_matching(analysis: &Analysis) -> Cost {
    let note = match analysis.instance.cap {
        Some(_) => {
            "The cheapest of the matchings that were peeled. It may pass the cap, and so cost less than the LP."
        }
        None => {
            "The cheapest of the matchings that were peeled. Another matching of these buckets may cost less."
        }
    };
    Cost::exact(analysis, &analysis.rounding.matchings[analysis.rounding.best()].cost, note)
}

fn expected(analysis: &Analysis) -> Cost {
    Cost::exact(analysis, &analysis.rounding.expected_cost, "What the rounding costs on average.")
}

fn worst_case(analysis: &Analysis) -> Cost {
    let note = "A bound on the expected cost: each machine’s buckets, combined as badly as they can be. No choice of matchings need reach it.";
    Cost::exact(analysis, &analysis.worst_cost(), note)
}

fn independent(analysis: &Analysis) -> Cost {
    let note = "The expected cost if each job chose its machine alone, by the same marginals.";
    Cost::exact(analysis, &compare::independent(&analysis.instance, &analysis.rounding), note)
}

fn list_scheduling(analysis: &Analysis) -> Cost {
    let note = "Each job in turn goes to the machine where it adds least.";
    Cost::exact(analysis, &compare::list_schedule(&analysis.instance).cost, note)
}

fn guaranteed(analysis: &Analysis) -> Cost {
    Cost {
        amount: guarantee(&analysis.solution.value),
        ratio: Number::approximate(GUARANTEE, "(1 + √2)/2"),
        note: "The expected cost is never higher than this.",
        label: None,
    }
}
