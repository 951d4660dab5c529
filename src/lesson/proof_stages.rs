//! The stages of the proof, and which of them each page belongs to.

pub struct ProofStage {
    pub name: &'static str,
    /// Where it is in the paper.
    pub source: &'static str,
    /// What it sets out to do.
    pub aim: &'static str,
    /// How many of the eight steps are done when it ends, if it reshapes the pair.
    pub ends_after: Option<u8>,
    /// Prefixes of its pages' ids. If two stages match a page, the longer prefix wins.
    id_prefixes: &'static [&'static str],
}

pub const PROOF_STAGES: [ProofStage; 6] = [
    ProofStage {
        name: "Pair",
        source: "Fact 4.4",
        aim: "keep only what the proof needs",
        ends_after: Some(0),
        id_prefixes: &["start", "why-plan", "why-variance"],
    },
    ProofStage {
        name: "Swap",
        source: "Lemma 4.5",
        aim: "find the worst output",
        ends_after: Some(1),
        id_prefixes: &["worst", "why-swap", "quiz-swap", "why-slope"],
    },
    ProofStage {
        name: "Melt",
        source: "Lemma 4.7",
        aim: "one solid under level liquid",
        ends_after: Some(5),
        id_prefixes: &[
            "why-slope-",
            "quiz-split",
            "liquify",
            "why-level",
            "quiz-flow",
            "level-f",
            "why-separate",
            "separate-g",
            "align-g",
        ],
    },
    ProofStage {
        name: "Grow",
        source: "Lemma 4.8",
        aim: "no liquid on the input’s solids",
        ends_after: Some(7),
        id_prefixes: &["grow", "quiz-grow", "why-grow", "level-g", "why-variance-g"],
    },
    ProofStage {
        name: "Formula",
        source: "Lemma 4.9",
        aim: "three numbers give the ratio",
        ends_after: None,
        id_prefixes: &["split", "why-h", "quiz-peak", "surface"],
    },
    ProofStage {
        name: "Bound",
        source: "Theorem 4.1",
        aim: "find the formula’s peak",
        ends_after: None,
        id_prefixes: &["why-peak", "peak", "why-chain"],
    },
];

/// The place in [`PROOF_STAGES`] of the page with this id, if it is a page of the proof.
pub fn proof_stage(id: &str) -> Option<usize> {
    let is_prefix = |prefix: &&&str| {
        id.strip_prefix(**prefix)
            .is_some_and(|rest| rest.is_empty() || rest.starts_with('-') || prefix.ends_with('-'))
    };
    let matches = PROOF_STAGES.iter().enumerate().flat_map(|(index, stage)| {
        stage.id_prefixes.iter().filter(is_prefix).map(move |prefix| (prefix.len(), index))
    });
    matches.max().map(|(_, index)| index)
}
