//! Draws the overview's jobs, and the column that is one schedule.

use super::blocks::{self, PlacedPiece};
use super::flow::{self, INTO_BUCKETS, INTO_OUTPUTS};
use super::layout::{Layout, Row, label_y};
use super::{Overview, cost_scale, labels};
use crate::draw::Scene;
use crate::draw::geometry::{Rect, point};
use crate::draw::shape::{Item, Layer};
use crate::pictures::distribution::largest;
use crate::story::Matching;

impl Overview {
    /// `t` runs from 0 to 1 through the flow.
    pub(crate) fn draw(&self, scene: &mut Scene, area: Rect, t: f64) {
        let (story, layout) = (scene.story, Layout::new(scene, self, area));
        let edges = blocks::schedule_edges(scene);
        let strip = |(matching, &left): (&Matching, _)| layout.column(left, matching.weight.value);
        let strips = Vec::from_iter(story.matchings.iter().zip(&edges).map(strip));
        let pointed = scene.highlighted_schedule.filter(|&at| at < strips.len() && strips.len() > 1);

        // Until the reader points at a column, the middle one shows what a column is.
        let middle = layout.column(0.499, 0.0).centre();
        let marked = pointed.or(strips.iter().position(|strip| strip.contains(middle))).unwrap_or(0);
        scene.group("schedule");
        let shade = scene.theme.accent.faded(if pointed.is_some() { 0.18 } else { 0.1 });
        scene.rect(strips[marked], 5.0, Some(shade), None).layer(Layer::Under);

        let wall = layout.rows.iter().map(|row| largest(story, row.machine)).fold(0.0, f64::max);
        for row in &layout.rows {
            draw_jobs(scene, row, &edges, pointed, t);
            row.buckets.walls(scene, row.machine, (1.1 * wall).min(row.buckets.plot.y.1));
            scene.group(("row", row.machine));
            row.input.floor(scene);
            row.output.floor(scene);
            if !layout.is_stacked {
                draw_arrows(scene, row);
            }
            labels::machine(scene, self, &layout, row);
        }
        labels::headings(scene, self, &layout);
        labels::tabs(scene, self, &layout);
        labels::schedule_costs(scene, self, &layout, &strips, marked, pointed.is_some());
        cost_scale::draw(scene, self, layout.scale, pointed.map(|at| &story.matchings[at].cost));
        scene.schedule_areas = strips;
    }
}

/// While a schedule is `pointed` at, only its own parts of the buckets and the output keep their colour.
fn draw_jobs(scene: &mut Scene, row: &Row, edges: &[f64], pointed: Option<usize>, t: f64) {
    let story = scene.story;
    let (input, buckets, output) =
        (blocks::input(scene, row), blocks::buckets(story, row), blocks::output(story, row, edges));
    // The inputs' blocks have the keys that a job has in every step, so that they fly there and back.
    for &PlacedPiece { job, rect, from, width } in &input {
        scene
            .resizable_block(job, row.machine, rect, from, width)
            .dim(flow::paleness_of_source(INTO_BUCKETS, t));
    }
    let pale_by_pointing = f64::from(pointed.is_some());
    let pale_by_leaving = flow::paleness_of_source(INTO_OUTPUTS, t);
    for (piece, pale) in buckets.iter().zip(flow::fly(scene, &input, &buckets, INTO_BUCKETS, t)) {
        let block =
            draw_piece(scene, row, "buckets", piece).dim(pale.max(pale_by_leaving).max(pale_by_pointing));
        // The job's name is on the slice that the schedule takes, which would half cover a second name here.
        if pointed.is_some() {
            block.label(" ");
        }
    }
    for (piece, pale) in output.iter().zip(flow::fly(scene, &buckets, &output, INTO_OUTPUTS, t)) {
        draw_piece(scene, row, "output", piece).dim(pale.max(pale_by_pointing));
    }
    let Some(matching) = pointed else { return };
    for piece in
        [blocks::taken(story, row, matching), blocks::schedule(story, row, matching, edges[matching])]
            .concat()
    {
        scene
            .block(piece.job, piece.rect, piece.from, piece.width)
            .key(("pointed at", piece.job))
            .layer(Layer::Flying);
    }
}

fn draw_piece<'a>(scene: &'a mut Scene, row: &Row, section: &str, piece: &PlacedPiece) -> &'a mut Item {
    let key = (section, &scene.story.jobs[piece.job].name);
    scene.resizable_block(piece.job, row.machine, piece.rect, piece.from, piece.width).key(key)
}

fn draw_arrows(scene: &mut Scene, row: &Row) {
    let (input, stroke) = (row.input.area, scene.theme.faint.line(1.5));
    let (gap, y) = (row.buckets.plot.area.x - input.right(), label_y(input));
    for x in [input.right() + gap / 2.0, row.output.area.x - gap / 2.0] {
        scene.arrow(point(x - 8.0, y), point(x + 8.0, y), stroke);
    }
}
