//! The words for Lemma 4.9: from the ideal pair to a formula, and to the formula's peak.

use super::narrator::Narrator;
use super::{Act, Part};
use crate::maths::symbols::{BOUND, GAMMA, H, LAMBDA, LAMBDA_OVER_GAMMA, T};
use crate::maths::tex;
use crate::sort::StableSort;
use crate::story::Action;
use crate::text::Number;
use crate::text::wording::AUTHORS;

impl Narrator<'_> {
    pub fn ending(&mut self) {
        let proof = self.proof;
        let mut parts: Vec<_> = proof.parts.iter().collect();
        parts.stable_sort_by(|a, b| b.weight.cmp(&a.weight));
        let solids = || proof.level_g.g.columns().iter().flat_map(|column| &column.solids);
        let told = |part: &crate::proof::Part| Part {
            job: solids().find(|solid| solid.size == part.gamma).map_or(0, |solid| solid.job),
            gamma: Number::amount(&part.gamma),
            weight: Number::fraction(&part.weight),
            ratio: Number::ratio(&part.cost_f, &part.cost_g),
        };
        self.tale.parts = parts.into_iter().map(told).collect();

        let highest = proof.parts.iter().max_by_key(|part| &part.cost_f / &part.cost_g);
        if let Some(Part { gamma, ratio, .. }) = highest.map(told) {
            let caption = match self.tale.parts.len() {
                1 => format!(
                    "Here all solids have one size, {GAMMA} = {gamma}; several sizes would make the pair a mixture. Three numbers describe this pair, and its ratio is {ratio}."
                ),
                many => format!(
                    "The pair is a mixture of {many} pairs, each with solids of a single size {GAMMA}. Its ratio, {}, cannot pass the highest of theirs, {ratio}.",
                    self.ratio()
                ),
            };
            let note = format!(
                "Lemma 4.9. The aim is a formula. Besides {GAMMA}, such a pair has only the width {T} = {} and the depth {LAMBDA} = {}.",
                self.tale.t, self.tale.lambda
            );
            self.add_step("split", "One size of solid is enough", (Act::Split, 0.0), caption, note);
        }

        let points = match self.tale.parts.len() {
            0 => "An idle machine has no point on it.",
            1 => "The coloured dot is this machine’s.",
            _ => "The coloured dots are this machine’s.",
        };
        let caption = format!(
            "The ratio {H} of such a pair depends only on {T} and on {LAMBDA_OVER_GAMMA}, so each pair is a point, and the ring shows one. {points}"
        );
        let note = format!(
            "Lemma 4.9. Where {}, {H} is at most 1, so nothing off the top of the map matters.",
            tex!(r"\lambda/\gamma \ge 2(1-t)")
        );
        self.add_step("surface", "Every ratio above 1 is on this map", (Act::Surface, 0.0), caption, note);
        if let Some(step) = self.steps.last_mut() {
            step.action = Some(Action::Drag);
        }

        let caption = format!(
            "The peak is {BOUND} = 1.2071… A ratio from 1 to 2 never fell on the way here, and one above 2 would have stayed above 2. So none started above the peak."
        );
        let note = format!(
            "Theorems 4.1 and 1.1 of {AUTHORS}. The peak lies at {} and {}.",
            tex!(r"t = 1-1/\sqrt2"),
            tex!(r"\lambda/\gamma = \sqrt2-1")
        );
        self.add_step("peak", "The top of the hill is (1 + √2)/2", (Act::Peak, 2.6), caption, note);
    }
}
