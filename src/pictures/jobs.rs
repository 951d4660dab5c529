//! The instance itself: the jobs, where they may run, and how long they take there.

use crate::draw::Scene;
use crate::draw::geometry::{Rect, Segment, point, rect};
use crate::draw::layout::{LINE, at_most};
use crate::draw::plot::Plot;
use crate::draw::shape::Layer;

pub fn eligibility(scene: &mut Scene, area: Rect) {
    let (story, theme) = (scene.story, scene.theme);
    let (jobs, machines) = (story.jobs.len(), story.machines.len());
    let shelf = at_most(rect(area.x, area.y + LINE, area.w, 0.5 * area.h - LINE), 96.0 * jobs as f64);
    let top = scene.frozen_in_drag("jobs", story.jobs.iter().map(|job| job.size.value).fold(0.0, f64::max));
    let plot = Plot::new(shelf, 0.0..jobs as f64, 0.0..top);
    let row = at_most(rect(area.x, area.bottom() - 42.0, area.w, 36.0), 190.0 * machines as f64);
    let pill =
        |machine| at_most(row.cell(machine, machines, 1, point(row.w / machines as f64 / 10.0, 0.0)), 112.0);
    let lines = story.jobs.iter().flat_map(|job| &job.sizes).filter(|&&size| size > 0.0).count();
    let strength = (40.0 / lines as f64).sqrt().clamp(0.15, 0.85);
    let sized =
        story.jobs.iter().all(|job| scene.small().width(&job.size.shown) <= shelf.w / jobs as f64 - 2.0);

    for (index, job) in story.jobs.iter().enumerate() {
        scene.group(("eligibility", &job.name));
        let bar = plot.rect(index as f64 + 0.12, 0.0, 0.76, job.size.value);
        let quickest = job.sizes.iter().position(|&size| size == job.size.value).unwrap_or(0);
        scene.resizable_block(index, quickest, bar, 0.0, 1.0);
        let (style, pitch) = (scene.small().centred(), bar.w / 0.76);
        let (name, size) = (story.label(&job.name), job.size.to_string());
        let both = format!("{name}: {size}");
        let wordings: &[&str] = if bar.h < 14.0 { &[&both, &size] } else { &[&size] };
        if sized {
            scene.text_within(point(bar.centre().x, bar.y - 13.0), wordings, pitch - 2.0, style);
        }
        for machine in (0..machines).filter(|&machine| job.sizes[machine] > 0.0) {
            let (from, end) = (point(bar.centre().x, bar.bottom() + 3.0), pill(machine));
            let to = point(end.x + end.w * (0.25 + 0.5 * (index as f64 + 0.5) / jobs as f64), end.y);
            let bend = (to.y - from.y) * 0.45;
            let path =
                vec![Segment::Move(from), Segment::Curve(from.moved(0.0, bend), to.moved(0.0, -bend), to)];
            let stroke = theme.job(index).faded(strength).line(0.6 + 1.8 * strength);
            scene.path(path, None, Some(stroke)).job(index).layer(Layer::Under).key((&job.name, machine));
        }
    }
    for (index, machine) in story.machines.iter().enumerate() {
        scene.group(("machine", index));
        let pill = pill(index);
        scene.rect(pill, 8.0, Some(theme.panel), Some(theme.faint.line(1.2)));
        let number = (index + 1).to_string();
        scene.text_within(
            pill.centre(),
            &[&story.label(&machine.name), &number],
            pill.w - 2.0,
            scene.strong().centred(),
        );
    }
}

pub fn sizes(scene: &mut Scene, area: Rect) {
    let (story, theme) = (scene.story, scene.theme);
    let (jobs, machines) = (story.jobs.len(), story.machines.len());
    let top = scene
        .frozen_in_drag("sizes", story.jobs.iter().flat_map(|job| &job.sizes).fold(0.0, |a, &b| b.max(a)));
    let margin = if scene.narrow { 62.0 } else { 124.0 };
    let area = at_most(area, margin + 100.0 * jobs as f64);
    for (index, machine) in story.machines.iter().enumerate() {
        scene.group(("sizes", index));
        let row = area.cell(index, 1, machines, point(0.0, 6.0));
        let roomy = row.h > 48.0;
        let plot = Plot::new(
            row.inset(if roomy { 18.0 } else { 0.0 }, 0.0, 0.0, margin),
            0.0..jobs as f64,
            0.0..top,
        );
        plot.floor(scene);
        if row.h >= 14.0 {
            let at = point(row.x, row.bottom() - if roomy { 28.0 } else { 7.0 });
            scene.text(at, scene.name_within(&machine.name, scene.strong(), margin - 6.0), scene.strong());
        }
        if roomy {
            let ratio = &machine.smith_ratio;
            let wordings = [format!("Smith ratio {ratio}"), format!("ratio {ratio}"), format!("× {ratio}")];
            scene.text_within(
                point(row.x, row.bottom() - 8.0),
                &wordings.each_ref().map(|w| &**w),
                margin - 6.0,
                scene.small(),
            );
        }
        for (job, told) in story.jobs.iter().enumerate() {
            let size = told.sizes[index];
            let bar = plot.rect(job as f64 + 0.14, 0.0, 0.72, size);
            if size > 0.0 {
                scene.resizable_block(job, index, bar, 0.0, 1.0).key(("size", index, &told.name));
            }
            if roomy {
                let text = if size > 0.0 { crate::text::number::brief(size) } else { "–".into() };
                let both = format!("{}: {text}", story.label(&told.name));
                let wordings: &[&str] = if size > 0.0 && bar.h < 14.0 { &[&both, &text] } else { &[&text] };
                let style = scene.small().centred().color(theme.muted);
                scene.text_within(point(bar.centre().x, bar.y - 10.0), wordings, bar.w / 0.72, style);
            }
        }
    }
}
