//! Lemma 4.9: the last pair is a mixture of pairs with one solid size, whose ratio is a formula.

use std::f64::consts::SQRT_2;

use super::function::Function;
use crate::Exact;

/// A pair whose solids all have size `gamma` and cover the width t.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Part {
    pub gamma: Exact,
    /// Its share of the mixture.
    pub weight: Exact,
    pub cost_f: Exact,
    pub cost_g: Exact,
}

/// One part for each solid size, in the order in which the sizes first appear in g. An idle machine has none.
pub fn parts(g: &Function, t: &Exact, lambda: &Exact) -> Vec<Part> {
    let mut parts: Vec<Part> = Vec::new();
    for column in g.columns().iter().filter(|column| !column.solids.is_empty()) {
        let (gamma, weight) = (column.largest(), &column.width / t);
        if let Some(part) = parts.iter_mut().find(|part| part.gamma == gamma) {
            part.weight += weight;
            continue;
        }
        let (solid, liquid) = (t * gamma.square(), lambda.square().half());
        let cost_f = &solid + t * &gamma * lambda + &liquid;
        // With t = 1 there is no liquid, and the general formula would divide by zero.
        let cost_g = if lambda.is_zero() { solid } else { solid + liquid / (Exact::ONE - t) };
        parts.push(Part { gamma, weight, cost_f, cost_g });
    }
    parts
}

/// The ratio cost(f)/cost(g) of a part, with r = λ/γ, in floating point for drawing.
pub fn h(t: f64, r: f64) -> f64 {
    if r == 0.0 { 1.0 } else { (t + t * r + r * r / 2.0) / (t + r * r / (2.0 * (1.0 - t))) }
}

/// The (t, λ/γ) at which [`h`] is greatest.
pub const PEAK: [f64; 2] = [1.0 - 1.0 / SQRT_2, SQRT_2 - 1.0];
