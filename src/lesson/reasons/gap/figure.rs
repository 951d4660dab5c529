//! Instances over one number line, from the LP up to the bound.

use serde::{Deserialize, Serialize};

use crate::draw::Scene;
use crate::draw::geometry::{Rect, lerp, point, rect};
use crate::draw::layout::{LINE, at_most};
use crate::draw::plot::Plot;
use crate::draw::shape::Layer;
use crate::draw::theme::Tone;
use crate::draw::tween::{ease, phase};
use crate::lesson::reasons::ReasonFigure;
use crate::maths::symbols::RHO;
use crate::rounding::GUARANTEE;
use crate::story::Story;
use crate::text::Number;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Figure {
    /// The first has the paper's gap.
    pub rows: Vec<Row>,
    /// The rounding's loss follows each gap. If not, the range of the worst gap is shaded.
    pub shows_loss: bool,
}

/// An instance, with two costs over its LP's.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Row {
    pub name: String,
    pub gap: Number,
    pub rounded: Number,
}

impl ReasonFigure for Figure {
    fn draw(&self, scene: &mut Scene, area: Rect, t: f64) {
        let area = at_most(area, 820.0).inset(LINE + 2.0, 12.0, LINE + 2.0, 12.0);
        let pitch = (area.h / self.rows.len() as f64).min(92.0);
        let area = Rect::around(area.centre(), area.w, pitch * self.rows.len() as f64);
        let plot = Plot::new(area, 1.0..GUARANTEE, 0.0..1.0);
        let (x, known) = (|ratio: f64| plot.at(ratio, 0.0).x, &self.rows[0].gap);

        scene.group("number line");
        plot.floor(scene);
        scene.tone_line(&[plot.at(GUARANTEE, 0.0), plot.at(GUARANTEE, 1.0)], Tone::Red);
        let ticks = [
            (1.0, "1".into(), scene.label_style()),
            (known.value, known.to_string(), scene.label_style()),
            (GUARANTEE, RHO.to_string(), scene.tone_style(Tone::Red)),
        ];
        for (ratio, name, style) in ticks {
            scene.line(plot.at(ratio, 0.0), plot.at(ratio, 0.0).moved(0.0, 5.0), scene.theme.text.line(1.3));
            scene.text(plot.at(ratio, 0.0).moved(0.0, 15.0), name, style);
        }
        let unknown = plot.rect(known.value, 0.0, GUARANTEE - known.value, 1.0);
        scene.label_below(
            unknown.inset(0.0, 20.0, 0.0, 30.0),
            &["cost over the LP’s", "over the LP"],
            scene.small(),
        );
        if self.shows_loss {
            let halves = area.columns([1.0; 2], 16.0);
            scene.label_above(
                halves[0],
                &["the gap: up to the best schedule", "the gap"],
                scene.tone_style(Tone::Green),
            );
            scene.label_above(
                halves[1],
                &["the loss: on to the rounded one", "the rounding’s loss"],
                scene.tone_style(Tone::Orange),
            );
        } else {
            let band = Rect { w: unknown.w * ease(phase(t, 0.5, 1.0)), ..unknown };
            scene.rect(band, 0.0, Some(scene.tone_color(Tone::Purple).faded(0.1)), None).layer(Layer::Under);
            scene.faded(phase(t, 0.8, 1.0), |scene| {
                scene.label_above(
                    unknown,
                    &["the worst gap of all is somewhere in here", "the worst gap is in here"],
                    scene.tone_style(Tone::Purple),
                );
            });
        }

        let thickness = (0.7 * (pitch - 18.0)).min(36.0);
        for (index, row) in self.rows.iter().enumerate() {
            scene.group(("instance", index));
            let y = area.y + pitch * (index as f64 + 0.5) - thickness / 2.0 + 8.0;
            let bar = |from: f64, to: f64| rect(x(from), y, x(to) - x(from), thickness);
            let style = scene.small().size(scene.label_style().size).color(scene.theme.text);
            let values = match self.shows_loss {
                true => format!("{}: the rounding pays {}", row.name, row.rounded),
                false if row.gap.exact == "1" => format!("{}: no gap", row.name),
                false => format!("{}: a gap of {}", row.name, row.gap),
            };
            scene.text_within(point(area.x, y - 10.0), &[&values, &row.name], area.w - 6.0, style);
            let gap = if self.shows_loss {
                row.gap.value
            } else {
                lerp(1.0, row.gap.value, ease(phase(t, 0.0, 0.5)))
            };
            scene.shade(bar(1.0, gap), Tone::Green);
            if self.shows_loss && row.rounded.value > gap {
                scene.shade(bar(gap, lerp(gap, row.rounded.value, ease(t))), Tone::Orange);
            }
        }
    }

    fn table_rows(&self, _: &Story) -> Vec<[String; 2]> {
        let rows = self.rows.iter().map(|row| {
            [
                [format!("The gap of {}", row.name), row.gap.exact.clone()],
                [format!("Rounded over the LP, on {}", row.name), row.rounded.exact.clone()],
            ]
        });
        rows.flatten().collect()
    }
}
