//! The pictures of the story's steps, and the parts of them that reasons and exercises borrow.
//!
//! `t` runs from 0 to 1 through a picture's own motion.

mod area;
pub mod buckets;
pub mod costs;
pub mod distribution;
pub mod gantt;
mod graph;
mod histogram;
mod jobs;
mod line_chart;
pub mod machine_grid;
pub mod machines;
mod marginals;
mod network;
pub mod output;
pub mod proof;

use crate::draw::Scene;
use crate::draw::geometry::Rect;
use crate::story::Picture;

pub fn draw(scene: &mut Scene, picture: &Picture, area: Rect, t: f64) {
    match picture {
        Picture::Jobs => jobs::eligibility(scene, area),
        Picture::Sizes => jobs::sizes(scene, area),
        Picture::Gantt { timetable, drawn } => gantt::single(scene, area, timetable, *drawn),
        Picture::Rivals(rivals) => gantt::rivals(scene, area, rivals),
        Picture::Area { machine, terms, total, reordered } => {
            area::draw(scene, area, *machine, terms, total, *reordered);
        }
        Picture::Inputs(job) => machines::inputs(scene, area, *job),
        Picture::Outputs => machines::outputs(scene, area),
        Picture::Smeared(pieces) => machines::smeared(scene, area, pieces),
        Picture::Focus => machines::focus(scene, area),
        Picture::Draw => machines::draw(scene, area, t),
        Picture::Marginals { sorted } => marginals::line_up(scene, area, *sorted, t),
        Picture::Pour(jobs) => marginals::pour(scene, area, jobs, t),
        Picture::AllBuckets => buckets::all(scene, area, &|_| 0.0),
        Picture::Graph { peeled, left } => graph::draw(scene, area, peeled, left, t),
        Picture::Output => output::build(scene, area, t),
        Picture::Compare { worst, worst_cost } => output::compare(scene, area, worst, worst_cost),
        Picture::Costs(marks) => costs::draw(scene, area, marks),
        Picture::Histogram(methods) => histogram::draw(scene, area, methods, t),
        Picture::Networks(networks) => network::draw(scene, area, networks),
        Picture::Chart(chart) => line_chart::draw(scene, area, chart),
        Picture::Proof(picture) => proof::draw(scene, picture, area, t),
    }
}
