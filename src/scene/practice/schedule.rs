//! The jobs in their tray, and the machines on which they are stacked.

use super::pad::{Medium, Pad, reachable};
use crate::draw::geometry::{Rect, point, rect};
use crate::draw::layout::{LINE, at_most, heading};
use crate::draw::plot::Plot;
use crate::draw::shape::Layer;
use crate::practice::deal::{self, machine_name};
use crate::practice::kinds::schedule::{JOBS, MACHINES, Placing};
use crate::practice::task::Part;
use crate::text::wording::joined;

/// A tray for jobs of up to `largest`, and beside or under it room for stacks of up to `top`, on one scale.
/// Each has a line above it for a heading and one under it for labels.
pub fn tray_and_stacks(narrow: bool, area: Rect, largest: f64, top: f64) -> [Plot; 2] {
    let (head, foot) = (LINE + 6.0, LINE + 2.0);
    if narrow {
        let unit = (area.h - 2.0 * (head + foot) - 4.0) / (largest + top);
        let tray = rect(area.x, area.y + head, area.w, unit * largest);
        let stacks = rect(area.x, area.bottom() - foot - unit * top, area.w, unit * top);
        return [Plot::distribution(tray, largest), Plot::distribution(stacks, top)];
    }
    let halves = at_most(area, 1000.0).inset(head, 0.0, foot, 0.0).columns([1.0, 1.15], 44.0);
    halves.map(|half| Plot::distribution(half, top))
}

/// The place of a job among `count` in a tray.
pub fn slot(tray: Plot, job: usize, count: usize, size: i64) -> Rect {
    tray.rect((job as f64 + 0.06) / count as f64, 0.0, 0.88 / count as f64, size as f64)
}

pub fn draw(pad: &mut Pad, work: &Placing, area: Rect) {
    let (story, theme, loads) = (pad.scene.story, pad.scene.theme, work.loads(&work.places));
    let top = loads.into_iter().fold(work.tallest() + 2, i64::max) as f64;
    let largest = work.sizes.into_iter().max().unwrap_or(1) as f64;
    let [tray, stacks] = tray_and_stacks(pad.scene.narrow, area, largest, top);
    let machine = |at: usize| Plot { area: stacks.area.cell(at, MACHINES, 1, point(16.0, 0.0)), ..stacks };
    let (small, held) = (pad.scene.small().centred(), pad.held_job());

    pad.scene.group("tray");
    let total = format!("total cost {}", work.cost(&work.places));
    let aside = if pad.medium == Medium::Sheet || work.places == [None; JOBS] { "" } else { &total };
    heading(
        &mut pad.scene,
        tray.area,
        tray.area.y - 18.0,
        &["Job · size, and where it may run", "Job · size"],
        &[aside],
    );
    tray.floor(&mut pad.scene);
    for job in 0..JOBS {
        let (home, name) = (slot(tray, job, JOBS, work.sizes[job]), &story.jobs[job].name);
        pad.scene.group(("slot", job));
        let allowed: Vec<String> = work.allowed(job).map(machine_name).collect();
        let reach = if allowed.len() == MACHINES { "any".into() } else { allowed.join(" ") };
        pad.scene.text(point(home.centre().x, home.bottom() + 14.0), reach, small);
        pad.trace(job, home, work.places[job].is_some());

        let place = work.places[job].map_or(home, |at| {
            let under = work.jobs_on(&work.places, at).into_iter().take_while(|&other| other != job);
            machine(at).rect(
                0.0,
                under.map(|other| work.sizes[other] as f64).sum(),
                1.0,
                work.sizes[job] as f64,
            )
        });
        pad.block(Part::Job(job), job, place, (0.0, 1.0));
        let now = work.places[job].map_or("waiting".into(), |at| format!("on {}", machine_name(at)));
        let label = format!("Job {name}, size {}, for {}: {now}", work.sizes[job], work.reach(job));
        let grip =
            if work.places[job].is_some() { place } else { reachable(home).inset(0.0, 0.0, -LINE, 0.0) };
        pad.thing(Part::Job(job), grip, label, false);
    }

    for (at, load) in loads.into_iter().enumerate() {
        let (plot, jobs, name) = (machine(at), work.jobs_on(&work.places, at), machine_name(at));
        pad.scene.group(("machine", at));
        let cost = deal::cost(&work.sizes, &jobs);
        let asides =
            if jobs.is_empty() { Default::default() } else { [format!("cost {cost}"), cost.to_string()] };
        heading(&mut pad.scene, plot.area, plot.area.y - 18.0, &[&name], &[&asides[0], &asides[1]]);
        plot.floor(&mut pad.scene);
        if pad.medium == Medium::Sheet {
            pad.squares(plot, 1);
        } else {
            pad.scene.rect(plot.area, 4.0, Some(theme.panel), None).layer(Layer::Under);
            pad.scene.text(
                plot.at(0.5, 0.0).moved(0.0, 14.0),
                format!("load {load}"),
                small.color(theme.text),
            );
        }
        let inviting =
            held.is_some_and(|job| work.places[job] != Some(at) && work.allowed(job).any(|it| it == at));
        let label =
            format!("Machine {name}, load {load}: {}", joined(jobs.iter().map(|&job| &story.jobs[job].name)));
        pad.mark(Part::Machine(at), plot.area);
        pad.place(Part::Machine(at), plot.area.inset(-3.0, -3.0, -LINE - 2.0, -3.0), label, inviting);
    }
    let inviting = held.is_some_and(|job| work.places[job].is_some());
    pad.place(
        Part::Tray,
        tray.area.inset(-3.0, -3.0, -LINE - 2.0, -3.0),
        "The tray of waiting jobs".into(),
        inviting,
    );
}
