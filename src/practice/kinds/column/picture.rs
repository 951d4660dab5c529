//! Jobs with price tags, the set that is being tried, and its prices against its cost.

use super::{JOBS, Problem, signed};
use crate::draw::geometry::{Rect, point, rect};
use crate::draw::layout::{LINE, heading};
use crate::draw::plot::Plot;
use crate::draw::shape::Layer;
use crate::practice::board::{Board, Medium, touchable};
use crate::practice::task::Element;
use crate::practice::tray::{slot, tray_and_stacks};

pub fn draw(board: &mut Board, work: &Problem, area: Rect) {
    let (story, theme, load) = (board.scene.story, board.scene.theme, work.load(&work.chosen));
    let largest = work.sizes.into_iter().max().unwrap_or(1) as f64;
    let [tray, rest] = tray_and_stacks(board.scene.narrow, area, largest, load.max(13) as f64);
    let [stack, ledger] = rest.area.columns([1.0, 2.1], if board.scene.narrow { 18.0 } else { 36.0 });
    let (set, tag) = (Plot { area: stack, ..rest }, board.scene.strong().centred());

    board.scene.group("tray");
    heading(&mut board.scene, tray.area, tray.area.y - 18.0, &["Job · size, and under it its price"], &[]);
    tray.floor(&mut board.scene);
    for job in 0..JOBS {
        let (home, price) = (slot(tray, job, JOBS, work.sizes[job]), work.prices[job]);
        board.scene.group(("slot", job));
        board.scene.text(point(home.centre().x, home.bottom() + 15.0), price, tag);
        board.ghost(job, home, work.chosen.contains(&job));
        let rank = work.chosen.iter().position(|&other| other == job);
        let stacked = rank
            .map(|rank| set.rect(0.0, work.load(&work.chosen[..rank]) as f64, 1.0, work.sizes[job] as f64));
        board.block(Element::Job(job), job, stacked.unwrap_or(home), (0.0, 1.0));
        let now = if rank.is_some() { "in the set" } else { "left out" };
        let label = format!("Job {}, size {}, price {price}: {now}", story.jobs[job].name, work.sizes[job]);
        board.draggable(
            Element::Job(job),
            stacked.unwrap_or(touchable(home).inset(0.0, 0.0, -LINE, 0.0)),
            label,
            false,
        );
    }

    board.scene.group("set");
    heading(&mut board.scene, stack, stack.y - 18.0, &["The set"], &[]);
    set.floor(&mut board.scene);
    if board.medium == Medium::Worksheet {
        board.grid_lines(set, 1);
        return heading(&mut board.scene, ledger, stack.y - 18.0, &["Its prices, cost and profit"], &[]);
    }
    board.scene.rect(stack, 4.0, Some(theme.panel), None).layer(Layer::Under);
    board.scene.text(
        set.at(0.5, 0.0).moved(0.0, 14.0),
        format!("load {load}"),
        board.scene.small().centred().color(theme.text),
    );
    board.locate(Element::Machine(0), stack);
    // A press on a job is enough, so these are only somewhere to drop one.
    if let Some(job) = board.held_job() {
        let (element, place, label) = match work.chosen.contains(&job) {
            true => (Element::Tray, tray.area, "The jobs that are left out"),
            false => (Element::Machine(0), stack, "The set"),
        };
        board.drop_target(element, place.inset(-3.0, -3.0, -LINE - 2.0, -3.0), label.into(), true);
    }
    balance(board, work, ledger);
}

/// The prices as one bar, over the cost and the profit to beat as another. The cost waits for a check.
fn balance(board: &mut Board, work: &Problem, area: Rect) {
    let (scene, set) = (&mut board.scene, &work.chosen);
    let (theme, price_sum, cost, bar) =
        (scene.theme, work.price_sum(set), work.cost(set), work.profit_to_beat());
    let unit = area.w / price_sum.max(if board.judged { cost + bar } else { 0 }).max(160) as f64;
    let height = ((area.h - 3.0 * LINE - 12.0) / 2.0).min(36.0);
    let row = |index: f64| rect(area.x, area.y + LINE + index * (height + 8.0), area.w, height);
    let text = scene.small().size(14.5).color(theme.text);

    scene.group("prices");
    scene.text(point(area.x, row(0.0).y - 12.0), format!("prices {price_sum}"), text);
    scene.rect(row(0.0), 3.0, Some(theme.panel), None).layer(Layer::Under);
    let mut x = area.x;
    for &job in set {
        let piece = Rect { x, w: work.prices[job] as f64 * unit, ..row(0.0) };
        scene.block(job, piece, 0.0, 1.0).key(("price", job));
        x += piece.w;
    }

    scene.group("cost");
    let known = |number: i64| if board.judged { signed(number) } else { "?".into() };
    let spent = Rect { w: if board.judged { cost as f64 * unit } else { 0.0 }, ..row(1.0) };
    scene.rect(row(1.0), 3.0, Some(theme.panel), None).layer(Layer::Under);
    scene.rect(spent, 2.0, Some(theme.muted), None);
    let margin = Rect { x: spent.right(), w: bar as f64 * unit, ..spent };
    scene.rect(margin.shrunk(0.7), 2.0, Some(theme.bound.faded(0.12)), Some(theme.bound.dashed(1.3)));
    let first = format!("cost {} + ", known(cost));
    scene.text(point(area.x, spent.bottom() + 12.0), &first, text);
    scene.text(
        point(area.x + text.width(&first), spent.bottom() + 12.0),
        format!("{bar} to beat"),
        text.color(theme.bound),
    );
    if board.judged {
        let end = point(margin.right(), margin.y);
        scene.line(end, point(end.x, row(0.0).y - 3.0), theme.bound.dashed(1.3));
    }
    scene.text(
        point(area.x, spent.bottom() + 40.0),
        format!("profit {}", known(price_sum - cost)),
        scene.strong(),
    );
}
