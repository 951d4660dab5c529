//! The plot of an experiment: a row for each method, and in it a dot for each instance, at its ratio to the LP.

use serde::Deserialize;

use super::{SCALE, display_list};
use crate::draw::Scene;
use crate::draw::display::DisplayList;
use crate::draw::geometry::{Point, Rect, point, rect};
use crate::draw::layout::LINE;
use crate::draw::plot::Plot;
use crate::draw::shape::{Key, KeyMap, Layer};
use crate::draw::theme::Theme;
use crate::rounding::GUARANTEE;
use crate::talk::NO_JOBS;

/// The axis ends at one of these, so that it mostly holds still while points arrive.
const TICKS: [f64; 11] = [1.0, 1.01, 1.05, 1.1, 1.2, 1.3, 1.5, 2.0, 3.0, 5.0, 10.0];
const DOT_OPACITY: f64 = 0.35;

#[derive(Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub(crate) struct ExperimentPlot {
    /// In CSS pixels.
    pub width: f64,
    pub height: f64,
    pub dark: bool,
    /// The lines over the plot.
    pub heading: Vec<String>,
    pub methods: Vec<String>,
    /// The method that the guarantee is about.
    pub guaranteed: usize,
    /// The instance whose dots are ringed.
    #[cfg_attr(target_arch = "wasm32", tsify(type = "number | undefined"))]
    pub marked: Option<usize>,
}

/// Most ratios are close to 1, and the square root spreads them out.
fn across(ratio: f64) -> f64 {
    (ratio - 1.0).max(0.0).sqrt()
}

/// Where in its row an instance's dot lies, from 0 to 1. Multiples of the golden ratio fill a row evenly.
fn jitter(instance: usize) -> f64 {
    (0.5 + instance as f64 * 0.618_033_988_749_895).fract()
}

impl ExperimentPlot {
    /// The plot in words, for a reader who cannot see it.
    #[cfg(target_arch = "wasm32")]
    pub fn description(&self, ratios: &[f64]) -> String {
        let worst = |(method, name): (usize, &String)| {
            let most = ratios.iter().skip(method).step_by(self.methods.len()).copied().fold(1.0, f64::max);
            format!("{name}: {most:.4}")
        };
        let worst = Vec::from_iter(self.methods.iter().enumerate().map(worst)).join("; ");
        format!(
            "A plot of each method’s ratio to the LP. {}. The greatest ratios are {worst}.",
            self.heading.join(". ")
        )
    }

    /// `ratios` has each method's for the first instance, then for the second, and so on. Returns the picture, and
    /// the pixel of each ratio's dot.
    pub fn draw(&self, ratios: &[f64]) -> (DisplayList, Vec<Point>) {
        let (theme, methods) = (Theme::of(self.dark), self.methods.len());
        let scene = &mut Scene::new(&NO_JOBS, theme, false, None);
        let whole = rect(0.0, 0.0, self.width / SCALE, self.height / SCALE);
        for (at, line) in self.heading.iter().enumerate() {
            let style = if at == 0 { scene.small().bold().color(theme.text) } else { scene.small() };
            scene.text(point(0.0, 10.0 + 19.0 * at as f64), style.clip(line, whole.w), style);
        }
        let most = ratios.iter().copied().fold(GUARANTEE, f64::max);
        let end = TICKS.into_iter().find(|&tick| tick >= most).unwrap_or(most);
        let area = whole.inset(19.0 * self.heading.len() as f64 + 4.0, 12.0, 2.0 * LINE, 8.0);
        let plot = Plot::new(area, 0.0..across(end), 0.0..1.0);
        let pitch = area.h / methods as f64;
        let rows = Vec::from_iter((0..methods).map(|method| Plot {
            area: rect(area.x, area.y + pitch * method as f64 + LINE, area.w, pitch - LINE - 7.0),
            ..plot
        }));
        let dot = |(at, &ratio): (usize, &f64)| rows[at % methods].at(across(ratio), jitter(at / methods));
        let dots = Vec::from_iter(ratios.iter().enumerate().map(dot));

        axis(scene, plot, &rows, end);
        for (method, &row) in rows.iter().enumerate() {
            let own = Vec::from_iter(ratios.iter().skip(method).step_by(methods).copied());
            let color = if method == self.guaranteed { theme.accent } else { theme.muted };
            for (centre, count) in merged(dots.iter().skip(method).step_by(methods), own.len()) {
                scene
                    .dot(centre, 2.3, color.faded(1.0 - (1.0 - DOT_OPACITY).powi(count)))
                    .layer(Layer::Blocks);
            }
            self.describe_row(scene, row, method, &own);
        }
        for &centre in self.marked.and_then(|marked| dots.chunks(methods).nth(marked)).unwrap_or_default() {
            scene.rect(Rect::around(centre, 11.0, 11.0), 5.5, Some(theme.job(1)), Some(theme.text.line(1.4)));
        }
        let pixels = dots.iter().map(|dot| point(dot.x * SCALE, dot.y * SCALE)).collect();
        (display_list(scene, self.width, self.height), pixels)
    }

    /// The method's name, its mean and its worst ratio, and the guarantee if it has one.
    fn describe_row(&self, scene: &mut Scene, row: Plot, method: usize, ratios: &[f64]) {
        let (theme, band) = (scene.theme, row.area.shrunk(-3.0));
        let (name, style) = (&self.methods[method], scene.small().color(theme.text));
        scene.text(point(0.0, band.y - 9.0), name, style);
        let mut mark = |ratio: f64, stroke| {
            let x = row.at(across(ratio), 0.0).x;
            scene.line(point(x, band.y), point(x, band.bottom()), stroke);
            point(x, band.centre().y)
        };
        let mean = ratios.iter().sum::<f64>() / ratios.len() as f64;
        if !ratios.is_empty() {
            mark(mean, theme.text.line(2.0));
        }
        if method == self.guaranteed {
            // No dot passes it, so the room to its right is free.
            let at = mark(GUARANTEE, theme.bound.dashed(1.4)).moved(5.0, 0.0);
            scene.text_within(at, &["guarantee", "1.207"], band.right() - at.x, style.color(theme.bound));
        }
        if let Some(worst) = ratios.iter().copied().reduce(f64::max) {
            let wordings = [format!("mean {mean:.4}, worst {worst:.4}"), format!("mean {mean:.4}")];
            let (at, room) =
                (point(band.right() + 3.0, band.y - 9.0), band.right() - style.width(name) - 6.0);
            scene.text_within(at, &[&wordings[0], &wordings[1]], room, scene.small().right());
        }
    }
}

fn axis(scene: &mut Scene, plot: Plot, rows: &[Plot], end: f64) {
    let (theme, small) = (scene.theme, scene.small().centred());
    for row in rows {
        let band = row.area.inset(-3.0, -6.0, -3.0, -8.0);
        scene.rect(band, 4.0, Some(theme.background), Some(theme.rule.line(1.0))).layer(Layer::Under);
    }
    let mut taken_to = f64::MIN;
    for tick in TICKS.into_iter().filter(|&tick| tick <= end) {
        let (at, label) = (plot.at(across(tick), 0.0), tick.to_string());
        if at.x - small.width(&label) / 2.0 < taken_to {
            continue;
        }
        taken_to = at.x + small.width(&label) / 2.0 + 8.0;
        scene.text(at.moved(0.0, 9.0), label, small);
        for Plot { area, .. } in rows {
            let (top, bottom) = (point(at.x, area.y - 3.0), point(at.x, area.bottom() + 3.0));
            scene.line(top, bottom, theme.rule.line(1.0)).layer(Layer::Under);
        }
    }
    let wordings =
        ["cost ÷ LP, on a square-root scale; a bar marks the mean", "cost ÷ LP, on a square-root scale"];
    scene.text_within(
        point(plot.area.centre().x, plot.area.bottom() + 30.0),
        &wordings,
        plot.area.w + 16.0,
        small,
    );
}

/// Dots that nearly coincide, as one dot and their count. The more there are, the farther apart they merge, so that
/// painting them stays quick.
fn merged<'a>(dots: impl Iterator<Item = &'a Point>, count: usize) -> Vec<(Point, i32)> {
    let cell = (count as f64).sqrt().max(20.0) / 20.0;
    let (mut index_of, mut merged) = (KeyMap::default(), Vec::new());
    for &dot in dots {
        let at =
            *index_of.entry(Key::of(((dot.x / cell) as i32, (dot.y / cell) as i32))).or_insert(merged.len());
        if at == merged.len() {
            merged.push((dot, 0));
        }
        merged[at].1 += 1;
    }
    merged
}
