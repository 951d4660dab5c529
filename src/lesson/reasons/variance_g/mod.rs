//! Why levelling g's liquid lowers its cost (Lemma 4.8).

mod figure;

use super::page::Faint;
use super::shared::variance::{HALF_VAR_G, Variance, difference};
use super::{Pages, Reason, ReasonPage, StandIn, Woven};
use crate::draw::theme::Tone;
use crate::lesson::subject::Subject;
use crate::maths::symbols::{F, G, T};
use crate::maths::tex;

pub use self::figure::Figure;

pub const REASONS: &[Reason] = &[Reason {
    id: "why-variance-g",
    question: "Why does levelling g save?",
    offered_by: &["level-g"],
    woven: Woven::Before(&["split", "surface"]),
    per_machine: true,
    stand_in: StandIn::EVERY_STEP,
    pages,
}];

/// A smaller part of the cost does not show in the picture.
const LEAST_VISIBLE: f64 = 0.001;

fn pages(subject: &Subject) -> Pages {
    let (before, after) = (&subject.proof.grow.g, &subject.proof.level_g.g);
    subject.require(before != after, "has no liquid to level in g")?;
    let level = tex!(r"\frac{\operatorname{Var} g'}{2}");
    let figure = Figure(
        Variance::of([(G.to_string(), before), (format!("levelled {}", tex!(r"g'")), after)])
            .tops(subject.story.proof.t.value),
    );
    let saved = (before.cost() - after.cost()) / before.cost();
    let too_faint = (saved.to_f64() < LEAST_VISIBLE).then(|| Faint {
        cause: subject.cause("has little to level"),
        title: "The more uneven, the more it saves",
        caption: format!("The loads right of {T} lie far apart. Levelled, they come near the mean, and their squares all but vanish. Left of {T}, nothing changes."),
    });
    Ok(vec![
        ReasonPage { too_faint, ..ReasonPage::new("Level liquid is the cheapest", figure, 2.4) }
            .says(
                format!("The solids stay, so again only the variance counts. Right of {T}, every load becomes the mean of those loads, and that can only lower the variance."),
                format!("Lemma 4.8. The cost of {G} falls and {F} is untouched, so the ratio rises."),
            )
            .claims(difference(tex!(r"\operatorname{cost} g - \operatorname{cost} g'"), [(before, HALF_VAR_G, Tone::Blue), (after, level, Tone::Orange)])),
    ])
}
