//! With the same jobs, only the variance of the load tells two costs apart.

use super::{Pages, stacks};
use crate::Exact;
use crate::draw::theme::Tone;
use crate::lesson::Reason;
use crate::lesson::claim::{EQUALS, Line, MINUS};
use crate::lesson::figure::Figure;
use crate::lesson::subject::Subject;
use crate::maths::symbols::{F, G, MEAN_LOAD, PATTERN_COST, SQUARES, T};
use crate::maths::{Formula, tex};
use crate::proof::{Column, Function};
use crate::text::Number;

fn half_variance(function: &Function) -> Exact {
    (function.integral(|column| column.load().square()) - function.integral(Column::load).square()).half()
}

/// `gap` is the symbol of the difference in cost, and each function comes with that of half its variance.
fn difference(gap: Formula, [a, b]: [(&Function, Formula, Tone); 2]) -> Line {
    let meaning = "half the mean squared distance of the load from its mean";
    Line::new()
        .term(None, gap, &(a.0.cost() - b.0.cost()), "the difference of the two costs")
        .sign(EQUALS)
        .term(a.2, a.1, &half_variance(a.0), meaning)
        .sign(MINUS)
        .term(b.2, b.1, &half_variance(b.0), meaning)
}

/// A smaller part of the cost does not show in the picture.
const LEAST_VISIBLE: f64 = 0.001;
const OF_G: Formula = tex!(r"\frac{\operatorname{Var} g}{2}");

pub fn of_the_pair(subject: &Subject) -> Pages {
    let (f, g) = (&subject.proof.start.f, &subject.proof.start.g);
    subject.shows(f.cost() != g.cost(), "costs the same after the rounding")?;
    let figure = Figure::Variance([(format!("input {G}"), stacks(g)), (format!("output {F}"), stacks(f))]);
    let (mean, of_f) = (Number::amount(&g.integral(Column::load)), tex!(r"\frac{\operatorname{Var} f}{2}"));
    Ok(vec![
        Reason::new("Only unevenness can cost more", figure, 2.4)
            .says(
                format!("A pattern costs {PATTERN_COST}. With the same jobs, {F} and {G} have the same mean {SQUARES} and the same mean load, {MEAN_LOAD} = {mean}. They differ only in the variance of the load."),
                format!("An overline is a mean over the width, and {}.", tex!(r"\overline{S^2} = (\overline{S})^2 + \text{Var}")),
            )
            .claims(difference(tex!(r"\operatorname{cost} f - \operatorname{cost} g"), [(f, of_f, Tone::Orange), (g, OF_G, Tone::Blue)])),
    ])
}

pub fn of_levelling(subject: &Subject) -> Pages {
    let (before, after) = (&subject.proof.grow.g, &subject.proof.level_g.g);
    subject.shows(before != after, "has no liquid to level in g")?;
    let level = tex!(r"\frac{\operatorname{Var} g'}{2}");
    let figure = Figure::Variance([
        (G.to_string(), stacks(before)),
        (format!("levelled {}", tex!(r"g'")), stacks(after)),
    ]);
    let saved = (before.cost() - after.cost()) / before.cost();
    let faint = (saved.to_f64() < LEAST_VISIBLE).then(|| subject.lacks("has little to level"));
    Ok(vec![
        Reason { faint, ..Reason::new("Level liquid is the cheapest", figure, 2.4) }
            .says(
                format!("The solids stay, so again only the variance counts. Right of {T}, every load becomes the mean of those loads, and that can only lower the variance."),
                format!("Lemma 4.8. The cost of {G} falls and {F} is untouched, so the ratio rises."),
            )
            .claims(difference(tex!(r"\operatorname{cost} g - \operatorname{cost} g'"), [(before, OF_G, Tone::Blue), (after, level, Tone::Orange)])),
    ])
}
