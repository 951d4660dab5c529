//! The jobs in their tray, and the machines on which they are stacked.

use super::{JOBS, MACHINES, Problem};
use crate::draw::geometry::{Rect, point};
use crate::draw::layout::{LINE, heading};
use crate::draw::plot::Plot;
use crate::draw::shape::Layer;
use crate::practice::board::{Board, Medium, touchable};
use crate::practice::problems::{self, machine_name};
use crate::practice::task::Element;
use crate::practice::tray::{slot, tray_and_stacks};
use crate::text::wording::joined;

pub fn draw(board: &mut Board, work: &Problem, area: Rect) {
    let (story, theme, loads) = (board.scene.story, board.scene.theme, work.loads(&work.places));
    let top = loads.into_iter().fold(work.tallest() + 2, i64::max) as f64;
    let largest = work.sizes.into_iter().max().unwrap_or(1) as f64;
    let [tray, stacks] = tray_and_stacks(board.scene.narrow, area, largest, top);
    let machine = |at: usize| Plot { area: stacks.area.cell(at, MACHINES, 1, point(16.0, 0.0)), ..stacks };
    let (small, held) = (board.scene.small().centred(), board.held_job());

    board.scene.group("tray");
    let total = format!("total cost {}", work.cost(&work.places));
    let aside = if board.medium == Medium::Worksheet || work.places == [None; JOBS] { "" } else { &total };
    heading(
        &mut board.scene,
        tray.area,
        tray.area.y - 18.0,
        &["Job · size, and where it may run", "Job · size"],
        &[aside],
    );
    tray.floor(&mut board.scene);
    for job in 0..JOBS {
        let (home, name) = (slot(tray, job, JOBS, work.sizes[job]), &story.jobs[job].name);
        board.scene.group(("slot", job));
        let allowed: Vec<String> = work.allowed(job).map(machine_name).collect();
        let reach = if allowed.len() == MACHINES { "any".into() } else { allowed.join(" ") };
        board.scene.text(point(home.centre().x, home.bottom() + 14.0), reach, small);
        board.ghost(job, home, work.places[job].is_some());

        let place = work.places[job].map_or(home, |at| {
            let under = work.jobs_on(&work.places, at).into_iter().take_while(|&other| other != job);
            machine(at).rect(
                0.0,
                under.map(|other| work.sizes[other] as f64).sum(),
                1.0,
                work.sizes[job] as f64,
            )
        });
        board.block(Element::Job(job), job, place, (0.0, 1.0));
        let now = work.places[job].map_or("waiting".into(), |at| format!("on {}", machine_name(at)));
        let label = format!("Job {name}, size {}, for {}: {now}", work.sizes[job], work.reach(job));
        let kind =
            if work.places[job].is_some() { place } else { touchable(home).inset(0.0, 0.0, -LINE, 0.0) };
        board.draggable(Element::Job(job), kind, label, false);
    }

    for (at, load) in loads.into_iter().enumerate() {
        let (plot, jobs, name) = (machine(at), work.jobs_on(&work.places, at), machine_name(at));
        board.scene.group(("machine", at));
        let cost = problems::cost(&work.sizes, &jobs);
        let asides =
            if jobs.is_empty() { Default::default() } else { [format!("cost {cost}"), cost.to_string()] };
        heading(&mut board.scene, plot.area, plot.area.y - 18.0, &[&name], &[&asides[0], &asides[1]]);
        plot.floor(&mut board.scene);
        if board.medium == Medium::Worksheet {
            board.grid_lines(plot, 1);
        } else {
            board.scene.rect(plot.area, 4.0, Some(theme.panel), None).layer(Layer::Under);
            board.scene.text(
                plot.at(0.5, 0.0).moved(0.0, 14.0),
                format!("load {load}"),
                small.color(theme.text),
            );
        }
        let suggested =
            held.is_some_and(|job| work.places[job] != Some(at) && work.allowed(job).any(|it| it == at));
        let label =
            format!("Machine {name}, load {load}: {}", joined(jobs.iter().map(|&job| &story.jobs[job].name)));
        board.locate(Element::Machine(at), plot.area);
        board.drop_target(
            Element::Machine(at),
            plot.area.inset(-3.0, -3.0, -LINE - 2.0, -3.0),
            label,
            suggested,
        );
    }
    let suggested = held.is_some_and(|job| work.places[job].is_some());
    board.drop_target(
        Element::Tray,
        tray.area.inset(-3.0, -3.0, -LINE - 2.0, -3.0),
        "The tray of waiting jobs".into(),
        suggested,
    );
}
