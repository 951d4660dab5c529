//! The worst output, as the figures on its shape draw it.

use crate::draw::Scene;
use crate::draw::geometry::Rect;
use crate::draw::layout::panels;
use crate::draw::plot::Plot;
use crate::draw::theme::Tone;
use crate::lesson::subject::Subject;
use crate::maths::symbols::F;
use crate::pictures::proof::pair_layout::{self, Side, tallest};
use crate::proof::Column;
use crate::story::proof::Stack;

/// The first and the last pattern of the worst output.
pub fn first_and_last<'a>(subject: &Subject<'a>) -> Result<[&'a Column; 2], String> {
    let [first, .., last] = subject.proof.worst.f.columns() else {
        return Err(subject.cause("has a single pattern"));
    };
    subject.require(subject.proof.lambda.is_positive(), "has a single bucket")?;
    Ok([first, last])
}

/// A pattern's load without its largest job.
pub fn rest(stack: &Stack) -> f64 {
    stack.load() - stack.largest()
}

/// The worst output on the left, and room on the right, on one scale.
pub fn worst<'a>(scene: &mut Scene<'a>, area: Rect, dim: f64) -> (&'a [Stack], [Plot; 2]) {
    let [_, f] = scene.story.proof.after(1);
    let plots = panels(scene, area, [1.0; 2]).map(|panel| Plot::distribution(panel, tallest(f)));
    scene.group("worst output");
    scene.label_above(
        plots[0].area,
        &[&format!("the worst output {F}"), &format!("output {F}")],
        scene.label_style(),
    );
    pair_layout::function(scene, plots[0], Side::F, f, dim);
    (f, plots)
}

/// A height marked beside the left or right edge of a plot.
pub fn height(scene: &mut Scene, plot: Plot, x: f64, [from, to]: [f64; 2], name: impl ToString, tone: Tone) {
    let away = if x < 0.5 { -1.0 } else { 1.0 };
    let [low, high] = [from, to].map(|y| plot.at(x, y).moved(6.0 * away, 0.0));
    scene.dimension_line(low, high, tone);
    scene.text(low.lerp(high, 0.5).moved(9.0 * away, 0.0), name, scene.tone_style(tone));
}
