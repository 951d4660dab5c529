//! From the worst output to solids under level liquid (Lemma 4.7).

use super::{Pages, ratio};
use crate::Exact;
use crate::lesson::Reason;
use crate::lesson::claim::{AT_LEAST, AT_MOST, CLOSE, EQUALS, Line, OPEN, PLUS, TIMES, Tone};
use crate::lesson::figure::{Blend, Figure, Share};
use crate::lesson::subject::Subject;
use crate::maths::symbols::{F, G, LAMBDA, M, MEAN_LOAD, OLD_RATIO, OTHER_LOAD, WIDTH};
use crate::maths::tex;
use crate::proof::Column;
use crate::story::Number;

const FIRST_REST: &str = "the first pattern without its largest job";

fn has_slope(subject: &Subject) -> Result<(), String> {
    subject.shows(subject.proof.worst.f.columns().len() > 1, "has a single pattern")?;
    subject.shows(subject.proof.lambda.is_positive(), "has a single bucket")
}

pub fn slope(subject: &Subject) -> Pages {
    has_slope(subject)?;
    let (columns, lambda) = (subject.proof.worst.f.columns(), &subject.proof.lambda);
    let last = &columns[columns.len() - 1];
    Ok(vec![
        Reason::new("Every row falls to the right", Figure::Slope, 1.8)
            .says(
                format!("In the worst output, each bucket’s row falls from left to right. So the load falls too, and so does the rest above the largest job. Call the first rest {LAMBDA}: none is larger."),
                "Lemma 4.5. If a row rose somewhere, a swap would be left to make.",
            )
            .claims(
                Line::about("every pattern", "the last")
                    .term(Tone::Orange, tex!(r"\text{rest}"), &last.rest(), "a pattern’s load without its largest job")
                    .sign(AT_MOST)
                    .term(Tone::Blue, LAMBDA, lambda, FIRST_REST),
            ),
        Reason::new("No load is below λ", Figure::Shift, 2.4)
            .says(
                format!("No job of a bucket is smaller than one of the next. So, row for row, the last pattern is at least the first without its largest job. The least load is at least {LAMBDA}."),
                "Lemma 4.7. This is the only use that the proof makes of the sorting.",
            )
            .claims(
                Line::about("every pattern", "the last")
                    .term(Tone::Green, tex!(r"S"), &last.load(), "a pattern’s load")
                    .sign(AT_LEAST)
                    .term(Tone::Blue, LAMBDA, lambda, FIRST_REST),
            ),
    ])
}

pub fn aim(subject: &Subject) -> Pages {
    has_slope(subject)?;
    let (proof, m) = (subject.proof, &subject.story.proof.m);
    Ok(vec![
        Reason::new("The aim: solids under level liquid", Figure::Aim, 2.2)
            .says(
                format!("We want {F} to be liquid exactly {LAMBDA} deep everywhere, lying on the largest job left of some {M}. The area must stay the same, and that fixes {M} = {m}."),
                format!("Lemma 4.7. Loads are at least {LAMBDA} and rests at most {LAMBDA}, so an {M} from 0 to 1 fits."),
            )
            .claims(
                Line::new()
                    .term(Tone::Green, MEAN_LOAD, &proof.worst.f.integral(Column::load), "the area of f: its mean load")
                    .sign(EQUALS)
                    .term(Tone::Orange, tex!(r"\text{solids left of } m"), &proof.level_f.f.integral(Column::largest), "the area of the jobs that stay whole")
                    .sign(PLUS)
                    .term(Tone::Blue, LAMBDA, &proof.lambda, "the area of the liquid, which has the width 1"),
            ),
    ])
}

pub fn melt(subject: &Subject) -> Pages {
    let (before, after) = (&subject.proof.worst, &subject.proof.liquify);
    let (left, saved) = (after.g.cost(), before.g.cost() - after.g.cost());
    subject.shows(saved.is_positive(), "has nothing to melt")?;
    subject.shows(before.f.cost() > before.g.cost(), "loses nothing in the rounding")?;
    let (new, delta) = (tex!(r"\frac{F-\delta}{G-\delta}"), tex!(r"\delta"));
    let blend = Blend {
        parts: vec![
            Share {
                name: format!("remains: {}", tex!(r"G-\delta")),
                weight: left.to_f64(),
                ratio: ratio(after),
                tone: Some(Tone::Orange),
            },
            Share {
                name: format!("saved: {delta}"),
                weight: saved.to_f64(),
                ratio: Number::ratio(&saved, &saved),
                tone: None,
            },
        ],
        level: (tex!(r"F/G").to_string(), ratio(before), Tone::Blue),
        across: format!("the cost of {G}"),
        bounded: false,
    };
    Ok(vec![
        Reason::new("Melting cannot lower the ratio", Figure::Blend(blend), 1.8)
            .says(
                format!("Let {F} and {G} cost {} and {}. Melting saves both {delta} = {}: a part with ratio 1. The old ratio is an average of that part and what remains, so what remains lies above it.", tex!(r"F"), tex!(r"G"), Number::amount(&saved)),
                format!("Fact 4.6. This needs {}; otherwise there is nothing to prove.", tex!(r"F \ge G")),
            )
            .claims(
                Line::new()
                    .term(Tone::Orange, new, ratio(after), "the ratio after melting")
                    .sign(AT_LEAST)
                    .term(Tone::Blue, OLD_RATIO, ratio(before), "the ratio before"),
            ),
    ])
}

pub fn pump(subject: &Subject) -> Pages {
    let (columns, lambda) = (subject.proof.liquify.f.columns(), &subject.proof.lambda);
    let surplus = |at: usize| &columns[at].liquid - lambda;
    let by_area = |&at: &usize| surplus(at) * &columns[at].width;
    let [to, from] = [(0..columns.len()).min_by_key(by_area), (0..columns.len()).max_by_key(by_area)]
        .map(|at| at.unwrap_or(0));
    let depth = surplus(from).min(-surplus(to));
    subject.shows(depth.is_positive(), "has no liquid to level in f")?;
    let width = (&columns[from].width).min(&columns[to].width);
    let (climb, square): (Exact, _) = (&depth * (columns[to].load() - columns[from].load()), depth.square());
    let figure = Figure::Pump { from, to, depth: depth.to_f64(), width: width.to_f64() };
    Ok(vec![
        Reason::new("Levelling pumps liquid uphill", figure, 2.4)
            .says(
                format!("Left of {M} the liquid is a rest, at most {LAMBDA}; right of {M} it is a whole load, at least {LAMBDA}. So it moves left, where loads are no lower: {} goes from {OTHER_LOAD} to {}.", tex!(r"\varepsilon"), tex!(r"S \ge S'")),
                format!("Lemma 4.7. That adds to the cost of {F}, and {G} is untouched."),
            )
            .claims(
                Line::new()
                    .term(None, tex!(r"\Delta \operatorname{cost} f"), &((&climb + &square) * width), "what this move adds to the cost of f")
                    .sign(EQUALS)
                    .term(None, WIDTH, Number::fraction(width), "the width of the liquid that moves")
                    .sign(TIMES)
                    .sign(OPEN)
                    .term(Tone::Orange, tex!(r"\varepsilon(S-S')"), &climb, "its depth times the difference of the loads")
                    .sign(PLUS)
                    .term(Tone::Green, tex!(r"\varepsilon^2"), &square, "its depth, squared")
                    .sign(CLOSE),
            ),
    ])
}
