//! The words in the overview's picture, and the links that they carry.

use super::Overview;
use super::layout::{FEW_MACHINES, Layout, Row, label_y};
use crate::draw::Scene;
use crate::draw::geometry::{Rect, point, rect};
use crate::draw::link::{ARROW_ROOM, Destination};
use crate::draw::shape::Layer;
use crate::story::Chapter;

const LINE: f64 = 17.0;

/// What is done in each section, which leads into its chapter.
pub fn headings(scene: &mut Scene, overview: &Overview, layout: &Layout) {
    let first: &[&str] = match (overview.is_given, scene.story.matchings.len()) {
        (true, _) => &["1. A given mix of job sets", "1. A given mix"],
        (_, 1) => &["1. The LP splits no job", "1. Solve the LP"],
        _ => &["1. The LP splits some jobs", "1. The LP splits jobs", "1. Solve the LP"],
    };
    // Each has its wordings from the longest to the shortest, and what the shortest leaves out.
    let sections: [(Chapter, &[&str], &str); 3] = [
        (Chapter::Lp, first, "a job may be split among machines"),
        (
            Chapter::Buckets,
            &[
                "2. Pour them into buckets of width 1, largest first",
                "2. Pour them into buckets, largest first",
                "2. Pour into buckets",
                "2. Fill buckets",
            ],
            "each of width 1, largest job first",
        ),
        (
            Chapter::Matchings,
            &["3. Pick a job from each bucket", "3. Pick a job from each", "3. Pick jobs"],
            "one per bucket, at random",
        ),
    ];
    for ((chapter, wordings, explanation), room) in sections.into_iter().zip(layout.headings) {
        scene.group(("heading", chapter.label()));
        let style =
            scene.strong().size(if layout.area.w < 800.0 { 14.5 } else { 16.0 }).color(scene.theme.accent);
        let at = point(room.x, room.y + 10.0);
        let fitting = wordings.iter().find(|wording| style.width(wording) + ARROW_ROOM <= room.w);
        let wording = fitting.unwrap_or(&wordings[wordings.len() - 1]);
        let name = format!("{wording}: go to the chapter {}", chapter.label());
        scene.link_text(at, wording, style, Destination::chapter(chapter), name);

        let lines = scene.small().wrap(explanation, room.w);
        if layout.is_stacked && 19.0 + LINE * lines.len() as f64 <= room.h + 4.0 {
            for (index, line) in lines.into_iter().enumerate() {
                scene.text(at.moved(0.0, 19.0 + LINE * index as f64), line, scene.small());
            }
        }
    }
}

/// A machine's name and its costs. Their ratio leads into the proof, on that machine.
pub fn machine(scene: &mut Scene, overview: &Overview, layout: &Layout, row: &Row) {
    let (own, ratio) = (&scene.story.machines[row.machine], &overview.ratios[row.machine]);
    let (strong, small) = (scene.strong().size(16.0), scene.small().right());
    let (right, y) = (layout.area.right(), label_y(row.output.area));
    let room = right - row.output.area.right() - 5.0;

    let name = format!("{}, the ratio on {}: go to its proof", ratio.shown, own.name);
    let proof = Destination { machine: Some(row.machine), ..Destination::chapter(Chapter::Proof) };
    scene.link_text(point(right - ARROW_ROOM, y - 9.0), &ratio.to_string(), strong.right(), proof, name);
    scene.text_within(
        point(right, y + 9.0),
        &[&format!("{} ÷ {}", own.output_cost, own.input_cost)],
        room,
        small,
    );
    if row.machine == layout.rows[0].machine {
        scene.text_within(point(right, y - 28.0), &["cost after ÷ before", "cost out ÷ in"], room, small);
    }
    if !layout.is_stacked {
        let name = scene.name_within(&own.name, strong, row.input.area.x - layout.area.x - 6.0);
        scene.text(point(layout.area.x, label_y(row.input.area)), name, strong);
    }
    if own.buckets.is_empty() {
        scene.text(point(row.input.area.centre().x, row.input.area.bottom() - 12.0), "idle", small.centred());
    }
}

/// A tab for each machine, with its ratio. If they do not all fit, the last tab leads to the next ones.
pub fn tabs(scene: &mut Scene, overview: &Overview, layout: &Layout) {
    const LEAST_WIDTH: f64 = 82.0;
    let Some(mut area) = layout.tabs.map(|area| area.inset(3.0, 0.0, 4.0, 0.0)) else { return };
    let (story, theme, count) = (scene.story, scene.theme, overview.ratios.len());
    scene.group("tabs");
    let is_ranked = count > FEW_MACHINES || !layout.is_stacked;
    let order = if is_ranked { overview.ranking() } else { (0..count).collect() };
    if !layout.is_stacked {
        let label = "highest ratio first";
        scene.text(point(area.x, area.centre().y), label, scene.small());
        area = area.inset(0.0, 0.0, 0.0, scene.small().width(label) + 10.0);
    }
    let slots = ((area.w / LEAST_WIDTH) as usize).max(2).min(count);
    let per_page = if slots == count { count } else { slots - 1 };
    let current = overview.picked.and_then(|picked| order.iter().position(|&machine| machine == picked));
    let start = current.unwrap_or(0) / per_page * per_page;
    let width = (area.w / slots as f64).min(150.0);
    let slot = |at: usize| rect(area.x + width * at as f64, area.y, width - 4.0, area.h);

    for (at, &machine) in order.iter().skip(start).take(per_page).enumerate() {
        let (tab, has_row) = (slot(at), layout.rows.iter().any(|row| row.machine == machine));
        let style = if has_row { scene.small().color(theme.accent) } else { scene.small() };
        let ratio = &overview.ratios[machine].shown;
        let name =
            scene.name_within(&story.machines[machine].name, style.bold(), tab.w - style.width(ratio) - 12.0);
        let x = tab.centre().x - (style.bold().width(&name) + 5.0 + style.width(ratio)) / 2.0;
        scene.group(("tab", machine));
        scene
            .rect(tab, tab.h / 2.0, Some(if has_row { theme.accent.faded(0.12) } else { theme.panel }), None)
            .layer(Layer::Under);
        scene.text(point(x + style.bold().width(&name) + 5.0, tab.centre().y), ratio, style);
        scene.text(point(x, tab.centre().y), name, style.bold());
        scene.link(
            tab,
            Destination::machine(machine),
            format!("Show {}, of ratio {ratio}", story.machines[machine].name),
        );
    }
    if per_page < count {
        let (tab, left) = (slot(per_page), count.saturating_sub(start + per_page));
        let (label, next) =
            if left > 0 { (format!("{left} more"), start + per_page) } else { ("first ones".into(), 0) };
        scene.text(tab.centre(), &label, scene.small().centred().color(theme.accent));
        scene.link(tab, Destination::machine(order[next]), format!("Show the {label} of the machines"));
    }
}

/// The line under the rows: how to read a block, what a column is, and what each costs. `marked` is the one that is shaded.
pub fn schedule_costs(
    scene: &mut Scene,
    overview: &Overview,
    layout: &Layout,
    strips: &[Rect],
    marked: usize,
    is_pointed_at: bool,
) {
    let (matchings, small) = (&scene.story.matchings, scene.small());
    let accent = small.bold().color(scene.theme.accent);
    let (outputs, y) = (layout.rows[0].output.area, layout.foot.centre().y + 1.0);
    scene.group("schedule costs");

    let all_fit =
        matchings.iter().zip(strips).all(|(it, strip)| accent.width(&it.cost.shown) <= strip.w - 1.0);
    if all_fit {
        for (index, (matching, strip)) in matchings.iter().zip(strips).enumerate() {
            scene.text(
                point(strip.centre().x, y),
                &matching.cost,
                if index == marked && (is_pointed_at || strips.len() == 1) { accent } else { small }
                    .centred(),
            );
        }
    } else {
        let by_cost =
            |a: &&crate::story::Matching, b: &&crate::story::Matching| a.cost.value.total_cmp(&b.cost.value);
        let [least, most] = [matchings.iter().min_by(by_cost), matchings.iter().max_by(by_cost)]
            .map(|it| &it.unwrap_or(&matchings[0]).cost);
        let text = match is_pointed_at || least == most {
            true => matchings[marked].cost.to_string(),
            false => format!("{least} to {most}"),
        };
        let style = if is_pointed_at { accent } else { small };
        scene.text(point(outputs.x, y), style.clip(&text, layout.area.right() - outputs.x), style);
    }

    let chance = &matchings[marked].weight;
    let ([long, short], style) = match (matchings.len(), is_pointed_at) {
        (1, _) => (
            ["Nothing to round: no job is shared, and it costs".into(), "Nothing to round:".to_owned()],
            accent,
        ),
        (_, true) => {
            ([format!("this one has a chance of {chance}, and costs"), format!("chance {chance}:")], accent)
        }
        _ if overview.one_machine => {
            (["each column is one outcome, and costs →".into(), "each one costs".into()], small)
        }
        _ => (["each column is a real schedule, and costs →".into(), "schedules cost".into()], small),
    };
    let at = point(outputs.x - 8.0, y);
    scene.text_within(at, &[&long, &short], at.x - layout.area.x, style.right());
    if !layout.is_stacked {
        let (x, legend) = (layout.area.x, ["height is size, width is probability", "width is probability"]);
        scene.text_within(point(x, y), &legend, at.x - style.width(&long) - x - 20.0, small);
    }
}
