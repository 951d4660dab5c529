//! The graph on its side, jobs left and buckets right, over the bar that the matchings fill.

use super::{BUCKETS, JOBS, Problem};
use crate::draw::geometry::{Rect, Segment, point, rect};
use crate::draw::layout::{at_most, width_label};
use crate::draw::plot::Plot;
use crate::draw::shape::Layer;
use crate::practice::board::{Board, Medium, Slider};
use crate::practice::problems::largest_first;
use crate::practice::task::Element;
use crate::text::wording::joined;

const NODE: f64 = 38.0;
/// The room for the fractions under a bucket, and for its name beside it.
const FOOT: f64 = 21.0;
const TAG: f64 = 44.0;

fn width(work: &Problem, parts: i64) -> f64 {
    parts as f64 / work.whole as f64
}

/// Where a line's share starts along its job's probability, once `peels` matchings are off.
fn start(work: &Problem, bucket: usize, job: usize, peels: usize) -> f64 {
    let taken = work.peeled[..peels].iter().filter(|peel| peel.1[job] == bucket).map(|peel| peel.0);
    width(work, (0..bucket).map(|before| work.shares[before][job]).chain(taken).sum())
}

pub fn draw(board: &mut Board, work: &Problem, area: Rect) {
    let area = at_most(area, 1000.0);
    if board.scene.narrow {
        graph(board, work, area.inset(0.0, 0.0, 70.0, 0.0));
        return bar(board, work, rect(area.x + 8.0, area.bottom() - 60.0, area.w - 16.0, 60.0));
    }
    let [left, right] = area.columns([1.35, 1.0], 44.0);
    match board.medium {
        Medium::Stage => {
            graph(board, work, left);
            table(board, work, right.inset(0.0, 8.0, 96.0, 0.0));
            bar(board, work, rect(right.x, right.bottom() - 68.0, right.w - 8.0, 60.0));
        }
        Medium::Worksheet => {
            graph(board, work, left);
            table(board, work, right);
        }
        Medium::AnswerKey => table(board, work, at_most(area, 480.0)),
    }
}

fn graph(board: &mut Board, work: &Problem, area: Rect) {
    let (story, theme) = (board.scene.story, board.scene.theme);
    let (wide, top) = ((0.53 * area.w).min(270.0), work.sizes.into_iter().max().unwrap_or(1) as f64);
    let bucket = |at: usize| {
        let row = area.cell(at, 1, BUCKETS, point(0.0, 0.0));
        Plot::distribution(rect(area.right() - TAG - wide, row.y + 3.0, wide, row.h - FOOT - 3.0), top)
    };
    // Each job stands level with the middle of its buckets, so that few lines cross.
    let heights: [i64; JOBS] =
        std::array::from_fn(|job| (0..BUCKETS).map(|at| -(at as i64) * work.shares[at][job]).sum());
    for (rank, job) in largest_first(&heights).into_iter().enumerate() {
        let centre = point(
            area.x + NODE / 2.0 + 2.0,
            area.y + (area.h - FOOT / 2.0) * (rank as f64 + 0.5) / JOBS as f64,
        );
        let (home, element, color) = (Rect::around(centre, NODE, NODE), Element::Job(job), theme.job(job));
        for at in (0..BUCKETS).filter(|&at| work.left(at, job) > 0) {
            let (from, to) =
                (point(home.right(), centre.y), point(bucket(at).area.x - 2.0, bucket(at).area.centre().y));
            let bend = 0.45 * (to.x - from.x);
            let path =
                vec![Segment::Move(from), Segment::Curve(from.moved(bend, 0.0), to.moved(-bend, 0.0), to)];
            let stroke = match work.chosen[job] {
                Some(chosen) if chosen == at => color.line(5.5),
                Some(_) => color.faded(0.25).line(1.6),
                None => color.faded(0.85).line(1.8),
            };
            board.scene.group(("line", at, job));
            board.scene.path(path, None, Some(stroke)).layer(Layer::Under);
        }
        board.scene.group(element);
        let (node, name, held) =
            (board.drawn_at(element, home), &story.jobs[job].name, board.held == Some(element));
        board.scene.rect(home, NODE, Some(color.faded(0.25)), None);
        board.scene.rect(node, NODE, Some(color), held.then(|| theme.text.line(3.0))).layer(Layer::Text);
        board.scene.text(node.centre(), name, board.scene.strong().centred().color(color.ink()));
        board.locate(element, home);
        if work.goes_on() {
            let now = work.chosen[job].map_or("no bucket yet".into(), |at| work.bucket_name(at));
            board.draggable(element, home.shrunk(-5.0), format!("Job {name}: {now}"), false);
        }
    }
    (0..BUCKETS).for_each(|at| contents(board, work, at, bucket(at)));
}

fn contents(board: &mut Board, work: &Problem, at: usize, plot: Plot) {
    let (story, theme, spare) = (board.scene.story, board.scene.theme, width(work, work.spare()));
    board.scene.group(("bucket", at));
    board.bucket(plot);
    // The chance that is spent, which is no longer there to take anything out.
    board
        .scene
        .rect(plot.rect(spare, 0.0, 1.0 - spare, plot.y.1), 0.0, Some(theme.rule), None)
        .layer(Layer::Under);
    let tag = point(plot.area.right() + 8.0, plot.area.centre().y);
    board.scene.text(tag, work.tag(at), board.scene.small().bold().color(theme.text));

    let jobs: Vec<usize> =
        largest_first(&work.sizes).into_iter().filter(|&job| work.left(at, job) > 0).collect();
    let mut x = 0.0;
    for &job in &jobs {
        let (share, chosen) = (width(work, work.left(at, job)), work.chosen[job] == Some(at));
        let place = plot.rect(x, 0.0, share, work.sizes[job] as f64);
        let passed = !chosen && work.chosen[job].is_some();
        board
            .block(
                Element::Share { bucket: at, job },
                job,
                place,
                (start(work, at, job, work.peeled.len()), share),
            )
            .label("")
            .dim(if passed { 0.8 } else { 0.0 });
        board.scene.group(("share", at, job));
        width_label(&mut board.scene, place.moved(0.0, -3.0), work.width(work.left(at, job)), chosen);
        x += share;
    }
    if work.holds(at) > work.spare() {
        board.excess(plot.rect(spare, 0.0, x - spare, plot.y.1));
    }
    let shares =
        jobs.iter().map(|&job| format!("{} {}", story.jobs[job].name, work.width(work.left(at, job))));
    let label = format!("B{}: {}", &work.bucket_name(at)[1..], joined(shares));
    let suggested = board.held_job().is_some_and(|job| jobs.contains(&job));
    board.locate(Element::Bucket(at), plot.area);
    board.drop_target(
        Element::Bucket(at),
        plot.area.inset(-2.0, -TAG - 2.0, 2.0 - FOOT, -5.0),
        label,
        suggested,
    );
}

/// A row for each matching, with each job's bucket. On a worksheet the rows are blank.
fn table(board: &mut Board, work: &Problem, area: Rect) {
    let (scene, rows) = (
        &mut board.scene,
        if board.medium == Medium::AnswerKey { work.peeled.len() } else { work.whole as usize },
    );
    let (theme, text) = (scene.theme, scene.small().size(14.5).centred().color(scene.theme.text));
    let pitch = (area.h / (rows + 1) as f64).min(if board.medium == Medium::Worksheet { 52.0 } else { 36.0 });
    let at = |row: usize, column: usize| {
        point(
            area.x + area.w * (column as f64 + 0.5) / (JOBS + 1) as f64,
            area.y + pitch * (row as f64 + 0.5),
        )
    };
    scene.group("table");
    scene.text(at(0, 0), "chance", text.bold());
    for (job, told) in scene.story.jobs.iter().enumerate() {
        scene.text(at(0, job + 1), &told.name, text.bold());
    }
    let done = work.peeled.iter().map(|(chance, lines)| (*chance, lines.map(Some), theme.text));
    let next =
        (board.medium == Medium::Stage && work.goes_on()).then_some((work.chance, work.chosen, theme.accent));
    let filled: Vec<_> = done.chain(next).collect();
    for row in 0..=if board.medium == Medium::Worksheet { rows } else { filled.len() } {
        let y = area.y + pitch * (row + 1) as f64;
        scene.line(
            point(area.x, y),
            point(area.right(), y),
            if row == 0 { theme.text } else { theme.faint }.line(1.0),
        );
    }
    for ((chance, lines, color), row) in filled.into_iter().zip(1..) {
        scene.group(("row", row));
        scene.text(at(row, 0), work.width(chance), text.color(color));
        for (job, line) in lines.into_iter().enumerate() {
            scene.text(
                at(row, job + 1),
                line.map_or("?".into(), |bucket| work.tag(bucket)),
                text.color(color),
            );
        }
    }
}

/// The matchings so far, each as wide as its chance, and the next with a knob at its end.
fn bar(board: &mut Board, work: &Problem, area: Rect) {
    let (theme, plot) = (board.scene.theme, Plot::distribution(area.inset(0.0, 0.0, 24.0, 0.0), JOBS as f64));
    board.scene.group("bar");
    board.scene.rect(plot.area, 3.0, None, Some(theme.faint.dashed(1.0))).layer(Layer::Under);
    let mut x = 0.0;
    for (index, &(chance, lines)) in work.peeled.iter().enumerate() {
        let share = width(work, chance);
        for (job, bucket) in lines.into_iter().enumerate() {
            board.scene.block(
                job,
                plot.rect(x, job as f64, share, 1.0),
                start(work, bucket, job, index),
                share,
            );
        }
        board.scene.group(("matching", index));
        width_label(&mut board.scene, plot.rect(x, 0.0, share, 0.0), work.width(chance), false);
        x += share;
    }
    if !work.goes_on() {
        return;
    }
    board.scene.group("next");
    let (next, chance) = (plot.rect(x, 0.0, width(work, work.chance), plot.y.1), work.width(work.chance));
    board.scene.rect(next, 3.0, Some(theme.accent.faded(0.15)), Some(theme.accent.line(1.4)));
    let (style, text) = (board.scene.small().bold().color(theme.accent), format!("chance {chance}"));
    let left =
        (next.centre().x - style.width(&text) / 2.0).max(next.x).min(area.right() - style.width(&text));
    let text = if left < next.x { chance.to_string() } else { text };
    board.scene.text(
        point(left.max(next.centre().x - style.width(&text) / 2.0), next.bottom() + 14.0),
        text,
        style,
    );
    board.slider(Slider {
        index: JOBS,
        label: "The chance of the next matching".into(),
        text: chance.to_string(),
        value: work.chance,
        ends: [(1, plot.at(x + width(work, 1), 0.0).x), (work.spare(), plot.area.right())],
        y: next.centre().y,
        color: theme.accent,
    });
}
