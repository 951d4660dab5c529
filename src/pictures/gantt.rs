//! A schedule as a Gantt chart.

use super::distribution::{load, widest_machine};
use crate::draw::Scene;
use crate::draw::geometry::{Rect, point, rect};
use crate::draw::layout::{LINE, cost_heading};
use crate::draw::plot::Plot;
use crate::draw::shape::Layer;
use crate::story::{Story, Timetable};
use crate::text::number::{brief, equals_sign};

/// Rows closer than this have no room for a line of text each: only some are named, and none has its cost.
const LEAST_PITCH: f64 = 14.0;

fn makespan(story: &Story, timetable: &Timetable) -> f64 {
    timetable.rows.iter().enumerate().map(|(machine, row)| load(story, machine, &row.0)).fold(0.0, f64::max)
}

pub fn single(scene: &mut Scene, area: Rect, timetable: &Timetable, drawn: bool) {
    let story = scene.story;
    let cap = story.cap.as_ref().filter(|_| drawn).map(|cap| cap.value);
    let end = makespan(story, timetable).max(2.0 * cap.unwrap_or(0.0));
    let plot = chart(scene, area, timetable, end, drawn.then_some(story.drawn.0), None);
    scene.group("cap");
    for (time, name) in cap.into_iter().flat_map(|cap| [(cap, "T"), (2.0 * cap, "2T")]) {
        plot.upright(scene, time, scene.theme.bound.dashed(1.4));
        let style = scene.small().bold().centred().color(scene.theme.bound);
        scene.text(plot.at(time, plot.y.1).moved(0.0, -10.0), name, style);
        let body = plot.rect(0.0, 0.0, time, 1.0);
        scene.cap_edge(cap.unwrap_or(time), body, Some(Rect { y: body.y - LINE, h: LINE, ..body }), true);
    }
}

pub fn rivals(scene: &mut Scene, area: Rect, rivals: &[(String, Timetable); 2]) {
    let end = rivals.iter().map(|rival| makespan(scene.story, &rival.1)).fold(0.0, f64::max);
    let halves = area.columns([1.0, 1.0], if scene.narrow { 16.0 } else { 56.0 });
    for (side, ((name, timetable), half)) in rivals.iter().zip(halves).enumerate() {
        scene.group(("rival", side));
        let short = name.split(' ').next().unwrap_or(name);
        cost_heading(scene, half, half.y + 10.0, &[name, short], &timetable.cost);
        chart(scene, half.inset(LINE, 0.0, 0.0, 0.0), timetable, end, None, Some(side));
    }
}

/// With a `matching`, the jobs are that matching's slices.
fn chart(
    scene: &mut Scene,
    area: Rect,
    timetable: &Timetable,
    end: f64,
    matching: Option<usize>,
    side: Option<usize>,
) -> Plot {
    let (story, theme) = (scene.story, scene.theme);
    let count = timetable.rows.len();
    let (strong, small) = (scene.strong(), scene.small());
    let pitch = ((area.h - 2.0 * LINE - 8.0) / count as f64).min(88.0);
    let name_style = if pitch < 20.0 { small } else { strong };
    let left = (widest_machine(story, name_style) + 12.0).min(area.w / 4.0);

    let sums: Vec<String> = (0..count).map(|machine| sum(story, timetable, machine)).collect();
    let spelt = side.is_none() && widest(sums.iter().map(|sum| small.width(sum))) < area.w * 0.3;
    let costs: Vec<String> = if pitch < LEAST_PITCH {
        Vec::new()
    } else if scene.frozen_in_drag("spelt", f64::from(spelt)) > 0.0 {
        sums
    } else {
        timetable.rows.iter().map(|row| row.1.to_string()).collect()
    };
    let right = scene
        .frozen_in_drag(("costs", side), widest(costs.iter().map(|cost| small.width(cost))).max(30.0) + 22.0);
    let height = pitch * count as f64;
    let rows = rect(
        area.x + left,
        area.y + LINE + (area.h - height - 2.0 * LINE - 8.0) / 2.0,
        area.w - left - right,
        height,
    );
    let plot = Plot::new(rows, 0.0..scene.frozen_in_drag("time", end), 0.0..1.0);

    scene.group(("time", side));
    plot.x_axis(scene);
    if side.is_none() {
        if !costs.is_empty() {
            scene.text(point(area.right(), rows.y - 10.0), "cost", small.right());
        }
        scene.text(point(area.right(), rows.bottom() + 16.0), "time", small.right());
    }
    for (machine, (jobs, _)) in timetable.rows.iter().enumerate() {
        scene.group(("row", side, machine));
        let lane = rect(rows.x, rows.y + pitch * machine as f64, rows.w, pitch).inset(
            0.06 * pitch,
            0.0,
            0.16 * pitch,
            0.0,
        );
        scene.rect(lane, 3.0, Some(theme.panel), None).layer(Layer::Under);
        if machine % (LEAST_PITCH / pitch).ceil() as usize == 0 {
            let name = scene.name_within(&story.machines[machine].name, name_style, left - 6.0);
            scene.text(point(area.x, lane.centre().y), name, name_style);
        }
        if let Some(cost) = costs.get(machine) {
            scene.text(point(area.right(), lane.centre().y), cost, small.right().color(theme.text));
        }
        let mut time = 0.0;
        for &job in jobs {
            let size = story.jobs[job].sizes[machine];
            let bar = Rect { y: lane.y, h: lane.h, ..plot.rect(time, 0.0, size, 1.0) };
            time += size;
            let stretch = matching.map(|index| &story.matchings[index]).and_then(|matching| {
                Some((
                    matching.on(machine).iter().find(|slice| slice.job == job)?.from,
                    matching.weight.value,
                ))
            });
            let (from, width) = stretch.unwrap_or((0.0, 1.0));
            scene.job_edge(job, machine, bar).sideways = true;
            let block = scene.block(job, bar, from, width).tip(format!(
                "Runs from {} to {}",
                brief(time - size),
                brief(time)
            ));
            // Row after row, so that the jobs do not all cross at once.
            let start = 0.4 * machine as f64 / count as f64;
            block.window(start, start + 0.6);
            if side == Some(0) {
                block.key(("rival", &story.jobs[job].name));
            }
        }
    }
    plot
}

/// `20×20 + 4×24 = 496`.
fn sum(story: &Story, timetable: &Timetable, machine: usize) -> String {
    let ((jobs, cost), ratio) = (&timetable.rows[machine], &story.machines[machine].smith_ratio);
    let mut time = 0.0;
    let term = |&job: &usize| {
        let size = story.jobs[job].sizes[machine];
        time += size;
        format!("{}×{}", brief(size), brief(time))
    };
    let terms = jobs.iter().map(term).collect::<Vec<_>>().join(" + ");
    let is_exact =
        |&job: &usize| brief(story.jobs[job].sizes[machine]).parse() == Ok(story.jobs[job].sizes[machine]);
    let sign = if jobs.iter().all(is_exact) { equals_sign([cost, ratio]) } else { "≈" };
    if jobs.is_empty() {
        cost.to_string()
    } else if ratio.value == 1.0 {
        format!("{terms} {sign} {cost}")
    } else {
        format!("{ratio} × ({terms}) {sign} {cost}")
    }
}

fn widest(widths: impl Iterator<Item = f64>) -> f64 {
    widths.fold(0.0, f64::max)
}
