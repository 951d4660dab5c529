//! The strip over each page of the proof: its stages, the lemma and aim of this one, and what it does to the ratio.

use crate::draw::Scene;
use crate::draw::geometry::{Rect, point};
use crate::draw::shape::Layer;
use crate::lesson::PROOF_STAGES;
use crate::story::proof::Tale;

/// The height that it takes from the picture.
pub const HEIGHT: f64 = 18.0;

/// The space between its parts.
const GAP: f64 = 12.0;
/// The room for a stage that is shown as a dot.
const DOT: f64 = 10.0;
/// On each side of a stage's name.
const PADDING: f64 = 7.0;

/// What is left out of a narrow strip depends on its width alone, so that it is the same on every page.
pub fn draw(scene: &mut Scene, strip: Rect, current: usize) {
    let (theme, small, y) = (scene.theme, scene.small(), strip.centre().y);
    let name_width = |index: usize| small.bold().width(PROOF_STAGES[index].name) + 2.0 * PADDING;
    let widest = |width: &dyn Fn(usize) -> f64| (0..PROOF_STAGES.len()).map(width).fold(0.0, f64::max);
    let with_aim = |index: usize| format!("{}: {}", PROOF_STAGES[index].source, PROOF_STAGES[index].aim);
    let as_names: f64 = (0..PROOF_STAGES.len()).map(name_width).sum();
    let as_dots = widest(&name_width) + DOT * (PROOF_STAGES.len() - 1) as f64;
    let (aims, ratios) =
        (widest(&|index| small.width(&with_aim(index))) + GAP, small.width("ratio 1.000 → 1.000") + GAP);
    let shows_names = as_names + aims + ratios <= strip.w;
    let shows_aim = as_dots + aims + ratios <= strip.w;

    scene.group("proof strip");
    let mut x = strip.x;
    for (index, stage) in PROOF_STAGES.iter().enumerate() {
        let width = if shows_names || index == current { name_width(index) } else { DOT };
        let centre = point(x + width / 2.0, y);
        if index == current {
            scene
                .rect(
                    Rect::around(centre, width - 2.0, HEIGHT),
                    HEIGHT / 2.0,
                    Some(theme.accent.faded(0.13)),
                    None,
                )
                .layer(Layer::Under);
            scene.text(centre, stage.name, small.bold().centred().color(theme.accent));
        } else if shows_names {
            scene.text(
                centre,
                stage.name,
                small.centred().color(if index < current { theme.text } else { theme.muted }),
            );
        } else {
            scene.dot(centre, 2.6, if index < current { theme.accent } else { theme.faint });
        }
        x += width;
    }
    let x = strip.x + if shows_names { as_names + GAP } else { as_dots + GAP / 4.0 };
    if shows_names {
        scene.line(
            point(x - GAP / 2.0 - 1.0, y - 7.0),
            point(x - GAP / 2.0 - 1.0, y + 7.0),
            theme.faint.line(1.0),
        );
    }
    let words = if shows_aim { with_aim(current) } else { PROOF_STAGES[current].source.into() };
    scene.text(point(x, y), &words, small);
    if let Some(ratio) = ratio(&scene.story.proof, current) {
        let room = strip.right() - x - small.width(&words) - GAP / 2.0;
        scene.text_within(point(strip.right(), y), &[&format!("ratio {ratio}"), &ratio], room, small.right());
    }
}

/// The reader's ratio before and after a stage. An idle machine has none.
fn ratio(tale: &Tale, stage: usize) -> Option<String> {
    let highest = tale.parts.iter().map(|part| &part.ratio).max_by(|a, b| a.value.total_cmp(&b.value))?;
    let after = |stage: usize| match PROOF_STAGES[stage].ends_after {
        Some(steps) => &tale.pose_after(steps).ratio.shown,
        None => &highest.shown,
    };
    Some(match stage {
        0 => after(0).clone(),
        last if last == PROOF_STAGES.len() - 1 => {
            format!("{} ≤ {:.3}", after(last), crate::rounding::GUARANTEE)
        }
        _ => format!("{} → {}", after(stage - 1), after(stage)),
    })
}
