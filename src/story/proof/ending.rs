//! The words for Lemma 4.9: from the ideal pair to a formula, and to the formula's peak.

use super::narrator::Narrator;
use super::{Act, Part};
use crate::sort::Arrange;
use crate::story::{Action, Number};

impl Narrator<'_> {
    pub fn ending(&mut self) {
        let proof = self.proof;
        let mut parts: Vec<_> = proof.parts.iter().collect();
        parts.arrange(|a, b| b.weight.cmp(&a.weight));
        let solids = || proof.level_g.g.columns().iter().flat_map(|column| &column.solids);
        let told = |part: &crate::proof::Part| Part {
            job: solids().find(|solid| solid.size == part.gamma).map_or(0, |solid| solid.job),
            gamma: Number::amount(&part.gamma),
            weight: Number::fraction(&part.weight),
            ratio: Number::ratio(&part.cost_f, &part.cost_g),
        };
        self.tale.parts = parts.into_iter().map(told).collect();

        let highest = self.tale.parts.iter().max_by(|a, b| a.ratio.value.total_cmp(&b.ratio.value)).cloned();
        if let Some(Part { gamma, ratio, .. }) = highest {
            let caption = match self.tale.parts.len() {
                1 => format!(
                    "All solids have one size, γ = {gamma}, so there is nothing to split. Three numbers describe the whole pair, and its ratio is {ratio}."
                ),
                many => format!(
                    "The pair is a mixture of {many} pairs, each with solids of a single size γ. Its ratio, {}, cannot pass the highest of theirs, {ratio}.",
                    self.ratio()
                ),
            };
            let note = format!(
                "Lemma 4.9. Besides γ, such a pair has only the width t = {} and the depth λ = {}.",
                self.tale.t, self.tale.lambda
            );
            self.say("split", "One size of solid is enough", (Act::Split, 0.0), caption, note);
        }

        let points = match self.tale.parts.len() {
            0 => "An idle machine has no point on it.",
            1 => "The coloured dot is this machine’s.",
            _ => "The coloured dots are this machine’s.",
        };
        let caption = format!(
            "The ratio h of such a pair depends only on t and on λ/γ, so this map holds them all. {points} Drag the ring and try to do worse."
        );
        let note = "Lemma 4.9. h = (tγ² + tγλ + λ²/2) / (tγ² + λ²/(2(1 − t))).".into();
        self.say("surface", "Every pair is a point on this map", (Act::Surface, 0.0), caption, note);
        if let Some(step) = self.steps.last_mut() {
            step.action = Some(Action::Drag);
        }

        let caption = "The peak is at t = 1 − 1/√2 and λ/γ = √2 − 1, where h = (1 + √2)/2 = 1.2071… Any ratio above 1 only climbed on the way here, so none can have started higher.";
        let note = "Theorems 4.1 and 1.1. This holds on every machine, and so for the whole schedule.".into();
        self.say("peak", "The top of the hill is (1 + √2)/2", (Act::Peak, 2.6), caption.into(), note);
    }
}
