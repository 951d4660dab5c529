//! The chart of a search: its record against the number of instances tried, under the known bounds.

use serde::Deserialize;

use super::{SCALE, display_list};
use crate::draw::Scene;
use crate::draw::display::{Color, DisplayList};
use crate::draw::geometry::{point, rect};
use crate::draw::layout::LINE;
use crate::draw::plot::Plot;
use crate::draw::theme::Theme;
use crate::explore::search::Goal;
use crate::rounding::GUARANTEE;
use crate::talk::NO_JOBS;

/// Theorem 1.2.
const PAPERS_GAP: f64 = 13.0 / 12.0;

#[derive(Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub(crate) struct RecordChart {
    /// In CSS pixels.
    pub width: f64,
    pub height: f64,
    pub dark: bool,
    pub goal: Goal,
    /// For each record in turn, how many instances had been tried, and its value.
    pub records: Vec<[f64; 2]>,
    /// How many have been tried by now.
    pub tried: f64,
}

impl RecordChart {
    pub fn draw(&self) -> DisplayList {
        let theme = Theme::of(self.dark);
        let scene = &mut Scene::new(&NO_JOBS, theme, false, None);
        // Most records come early, so the scale across is logarithmic.
        let across = |tried: f64| tried.max(1.0).log10();
        let decades = across(self.tried).ceil().max(if self.goal == Goal::Gap { 7.0 } else { 5.0 });
        let whole = rect(0.0, 0.0, self.width / SCALE, self.height / SCALE);
        let plot = Plot::new(whole.inset(LINE, 16.0, 2.0 * LINE, 40.0), 0.0..decades, 1.0..GUARANTEE);

        plot.y_axis(scene, 0.0);
        plot.floor(scene);
        let small = scene.small();
        for decade in (0..=decades as usize).step_by(if plot.area.w / decades < 38.0 { 2 } else { 1 }) {
            let label = format!("{}{}", 10u32.pow(decade as u32 % 3), ["", "k", "M", "G"][decade / 3 % 4]);
            scene.text(plot.at(decade as f64, 1.0).moved(0.0, 13.0), label, small.centred());
        }
        scene.text(point(plot.area.centre().x, whole.bottom() - 10.0), "instances tried", small.centred());

        let mut bound = |value: f64, name: &str, color: Color| {
            plot.level(scene, value, color.dashed(1.4));
            scene.text(plot.at(0.0, value).moved(2.0, -11.0), name, small.color(color));
        };
        bound(GUARANTEE, "1.207, which no instance passes", theme.bound);
        if self.goal == Goal::Gap {
            bound(PAPERS_GAP, "13/12, the paper’s", theme.text);
        }

        let corners = Vec::from_iter(self.records.iter().map(|&[tried, value]| (across(tried), value)));
        let ends = corners.iter().skip(1).map(|corner| corner.0).chain([across(self.tried)]);
        let stairs =
            Vec::from_iter(corners.iter().zip(ends).flat_map(|(&corner, end)| [corner, (end, corner.1)]));
        plot.curve(scene, &stairs, theme.accent.line(2.0));
        plot.dots(scene, &corners, 2.6, theme.accent);
        plot.dots(scene, &corners[corners.len().saturating_sub(1)..], 5.5, theme.accent);
        display_list(scene, self.width, self.height)
    }
}
