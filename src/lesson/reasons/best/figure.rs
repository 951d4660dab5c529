//! The matchings on the line of costs, and what each of them uses up.

use serde::{Deserialize, Serialize};

use crate::draw::Scene;
use crate::draw::geometry::{Rect, lerp, point, rect};
use crate::draw::layout::{LINE, at_most};
use crate::draw::theme::Tone;
use crate::draw::tween::{ease, phase, staggered};
use crate::lesson::reasons::ReasonFigure;
use crate::pictures::costs;
use crate::story::Role;
use crate::text::Number;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Figure {
    Costs { best: Number, mean: Number },
    Tokens(Vec<Token>),
}

/// A job's share of a bucket or, with no job, the room in a part-full bucket.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Token {
    pub job: Option<usize>,
    /// The matching that uses it up.
    pub matching: usize,
}

impl ReasonFigure for Figure {
    fn draw(&self, scene: &mut Scene, area: Rect, t: f64) {
        match self {
            Self::Costs { best, mean } => {
                // The mark goes down from the mean, and has a number once it has arrived.
                let moving = Number { value: lerp(mean.value, best.value, ease(t)), ..Number::default() };
                let cheapest = if t < 1.0 { moving } else { best.clone() };
                let marks =
                    [(Role::Second, "mean".into(), mean.clone()), (Role::Main, "cheapest".into(), cheapest)];
                costs::draw(scene, at_most(area, 860.0), &marks);
            }
            Self::Tokens(all) => tokens(scene, area, all, t),
        }
    }
}

fn tokens(scene: &mut Scene, area: Rect, tokens: &[Token], t: f64) {
    let count = scene.story.matchings.len();
    let area = at_most(area, 820.0).inset(LINE + 6.0, 2.0, LINE + 2.0, 2.0);
    let column_width = area.w / count as f64;
    let used_by = |matching: usize| tokens.iter().filter(move |token| token.matching == matching);
    let most = (0..count).map(|matching| used_by(matching).count()).max().unwrap_or(1);
    // How many tokens of a size stand in a row of the supply, and in a row of a matching's pile.
    let abreast = |size: f64| [area.w, column_width - 6.0].map(|width| ((width / size) as usize).max(1));
    let fits = |&size: &f64| {
        let [supply, pile] = abreast(size);
        size <= column_width - 4.0
            && (tokens.len().div_ceil(supply) + most.div_ceil(pile)) as f64 * size + LINE + 12.0 <= area.h
    };
    let size = (4..=46).rev().map(f64::from).find(fits).unwrap_or(4.0);
    let [in_supply, in_pile] = abreast(size);
    let in_supply = tokens.len().div_ceil(tokens.len().div_ceil(in_supply));
    let [supply_height, pile_height] =
        [tokens.len().div_ceil(in_supply), most.div_ceil(in_pile)].map(|rows| rows as f64 * size);
    let area = Rect::around(area.centre(), area.w, area.h.min(supply_height + pile_height + 90.0));
    let square = |x: f64, y: f64| rect(x, y, size, size).shrunk(0.06 * size);

    scene.group("piles");
    scene.label_above(
        area,
        &[
            "a token for each share, and a ring for each part-full bucket",
            "shares, and rings for part-full buckets",
        ],
        scene.label_style(),
    );
    let piles = rect(area.x, area.bottom() - pile_height, area.w, pile_height);
    scene.label_above(
        piles,
        &["what each matching uses up: never nothing", "what each matching uses up"],
        scene.label_style(),
    );
    for matching in 0..count {
        let foot =
            rect(area.x + column_width * matching as f64 + 2.0, area.bottom(), column_width - 4.0, 0.0);
        scene.line(
            point(foot.x, foot.y + 1.0),
            point(foot.right(), foot.y + 1.0),
            scene.theme.text.line(1.3),
        );
        let number = (matching + 1).to_string();
        scene.label_below(
            foot.inset(0.0, 6.0, 0.0, 6.0),
            &[&format!("matching {number}"), &number],
            scene.small(),
        );
    }
    let mut piled = vec![0; count];
    for (index, token) in tokens.iter().enumerate() {
        scene.group(("token", index));
        let left = area.centre().x - size * in_supply as f64 / 2.0;
        let home =
            square(left + size * (index % in_supply) as f64, area.y + size * (index / in_supply) as f64);
        let (place, wide) = (piled[token.matching], in_pile.min(used_by(token.matching).count()));
        piled[token.matching] += 1;
        let left = area.x + column_width * (token.matching as f64 + 0.5) - size * wide as f64 / 2.0;
        let target =
            square(left + size * (place % wide) as f64, area.bottom() - size * (place / wide + 1) as f64);
        let (from, to) = staggered(token.matching, count);
        let now = home.lerp(target, ease(phase(t, from, to)));
        match token.job {
            Some(job) => {
                scene.ghost(job, home, 0.0, 1.0);
                scene.block(job, now, 0.0, 1.0).key(("token", index));
            }
            None => {
                let ring = scene.tone_color(Tone::Orange);
                scene.rect(home.shrunk(1.5), size, None, Some(ring.faded(0.25).line(2.0)));
                scene.rect(now.shrunk(1.5), size, None, Some(ring.line(2.4)));
                scene.hotspot(now, Tone::Orange);
            }
        }
    }
}
