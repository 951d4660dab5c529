//! One machine's cost as the area of a staircase.

use crate::draw::Scene;
use crate::draw::geometry::{Rect, point, polyline, rect};
use crate::draw::layout::LINE;
use crate::draw::plot::Plot;
use crate::draw::text::SMALL;
use crate::text::Number;
use crate::text::number::equals_sign;

pub fn draw(
    scene: &mut Scene,
    area: Rect,
    machine: usize,
    terms: &[(usize, [Number; 3])],
    total: &Number,
    reordered: bool,
) {
    let (story, theme) = (scene.story, scene.theme);
    let load = terms.last().map_or(0.0, |term| term.1[1].value);
    let top = scene.frozen_in_drag("area", load);
    let (axis, legend) = (Plot::y_axis_room(scene, top), if scene.narrow { 0.0 } else { 300.0 });
    let side = (area.h - 2.0 * LINE - 8.0).min(area.w - 1.5 * axis - legend);
    let square = rect(area.centre().x - (side + legend - axis) / 2.0, area.y + LINE + 4.0, side, side);
    let plot = Plot::new(square, 0.0..top, 0.0..top);

    scene.group("area axes");
    plot.x_axis(scene);
    plot.y_axis(scene, 0.0);
    scene.text(point(square.x, square.y - 14.0), "size", scene.small());
    scene
        .text(point(square.right(), square.bottom() - 12.0), "time", scene.small().right())
        .opacity(f64::from(terms.len() > 1));
    for (job, [size, end, _]) in terms {
        scene.group(("area", &story.jobs[*job].name));
        let (size, start) = (size.value, end.value - size.value);
        scene
            .rect(
                plot.rect(0.0, start, start, size).inset(0.7, 0.0, 0.7, 0.0),
                0.0,
                Some(theme.job(*job).faded(0.28)),
                None,
            )
            .job(*job);
        let own = plot.rect(start, start, size, size);
        let block = scene.resizable_block(*job, machine, own, 0.0, 1.0);
        if reordered {
            // The name moves off the diagonal, into the upper triangle.
            block.label(" ");
            let style = scene.strong().color(theme.job(*job).ink());
            let style = if own.w < 60.0 { style.size(SMALL) } else { style };
            let margin = (0.2 * own.w - 4.0).clamp(2.0, 14.0);
            let (at, name) =
                (point(own.x + margin, own.y + margin + style.size / 2.0), story.job_label(*job));
            let room = own.w - 2.0 * margin - style.size - 2.0;
            scene.text_within(at, &[&name], room, style).map(|text| text.job(*job));
            let corner =
                [point(own.x, own.bottom()), point(own.right(), own.y), point(own.right(), own.bottom())];
            scene.path(polyline(corner), Some(theme.background.faded(0.3)), None).window(0.8, 1.0);
        }
    }
    scene.group("diagonal");
    if reordered {
        let outline =
            polyline([plot.at(load, load), plot.at(0.0, load), plot.at(0.0, 0.0), plot.at(load, load)]);
        scene.path(outline, None, Some(theme.text.dashed(1.6))).window(0.8, 1.0);
    }
    if !scene.narrow {
        let panel = rect(square.right() + 48.0, square.y, legend - 48.0, side);
        sums(scene, panel, machine, terms, total);
    }
}

fn sums(scene: &mut Scene, panel: Rect, machine: usize, terms: &[(usize, [Number; 3])], total: &Number) {
    let (story, theme) = (scene.story, scene.theme);
    let (text, pitch) = (scene.small().size(15.0).color(theme.text), 28.0);
    let fits = ((panel.h / pitch) as usize).saturating_sub(3);
    let shown = if terms.len() > fits { fits.saturating_sub(1) } else { terms.len() };
    let mut y = panel.centre().y - pitch * (terms.len().min(fits) + 1) as f64 / 2.0;
    scene.group("sums");
    scene.text(
        point(panel.x, y),
        scene.name_within(&story.machines[machine].name, scene.strong(), 120.0),
        scene.strong(),
    );
    scene.text(point(panel.right(), y), "size × end", scene.small().right());
    for (job, [size, end, cost]) in &terms[..shown] {
        y += pitch;
        let told = &story.jobs[*job];
        scene.group(("sum", &told.name));
        scene.rect(rect(panel.x, y - 7.0, 14.0, 14.0), 3.0, Some(theme.job(*job)), None).job(*job);
        let wordings =
            [format!("{size} × {end} {} {cost}", equals_sign([size, end, cost])), cost.to_string()];
        let fitting = usize::from(text.width(&wordings[0]) > panel.w - 60.0);
        scene
            .text(
                point(panel.x + 22.0, y),
                scene.name_within(&told.name, text, panel.w - 30.0 - text.width(&wordings[fitting])),
                text,
            )
            .job(*job);
        scene.text(point(panel.right(), y), &wordings[fitting], text.right()).job(*job);
    }
    scene.group("total");
    if shown < terms.len() {
        y += pitch;
        scene.text(point(panel.x + 22.0, y), format!("and {} more", terms.len() - shown), scene.small());
    }
    scene.line(point(panel.x, y + 17.0), point(panel.right(), y + 17.0), theme.faint.line(1.0));
    scene.text(point(panel.x, y + 35.0), "area", scene.strong());
    scene.text(point(panel.right(), y + 35.0), total, scene.strong().right());
}
