//! The jobs that wait, the knife on one of them, and the buckets. A width means the same everywhere.

use super::{BUCKETS, JOBS, Problem};
use crate::draw::geometry::{Rect, point, rect};
use crate::draw::layout::{LINE, at_most};
use crate::draw::plot::Plot;
use crate::draw::shape::Layer;
use crate::practice::board::{Board, Medium, Slider};
use crate::practice::task::{Element, Move};
use crate::sort::StableSort;

const GAP: f64 = 14.0;

pub fn draw(board: &mut Board, work: &Problem, area: Rect) {
    let (area, top) = (at_most(area, 900.0), work.sizes.into_iter().max().unwrap_or(1) as f64);
    let shelves = match (board.medium, board.scene.narrow) {
        (Medium::AnswerKey, _) => 0,
        (_, narrow) => 1 + usize::from(narrow),
    };
    let around = 2.0 * LINE;
    let height = ((area.h - around * (shelves + 1) as f64 - 6.0) / (shelves + 1) as f64).min(190.0);
    // On one shelf the jobs need more gaps than the buckets do.
    let spread = work.marginals.iter().sum::<i64>() as f64 / work.whole as f64;
    let unit = match shelves {
        1 => ((area.w - 2.0 * GAP) / 3.0).min((area.w - 5.0 * 26.0) / spread),
        _ => (area.w - 2.0 * GAP) / 3.0,
    };
    let plot = |x: f64, floor: f64| Plot::distribution(rect(x, floor - height, unit, height), top);
    let first = area.centre().x - 1.5 * unit - GAP;
    let bucket = |at: usize| plot(first + at as f64 * (unit + GAP), area.bottom() - around);

    let (mut x, between) = (area.x, (area.w - spread * unit) / (JOBS - 1) as f64);
    for job in (0..JOBS).filter(|_| shelves > 0) {
        let wide = unit * work.marginals[job] as f64 / work.whole as f64;
        let home = match shelves {
            1 => plot(x, area.y + LINE + height),
            _ => plot(
                bucket(job % 3).area.centre().x - wide / 2.0,
                area.y + LINE + height + (job / 3) as f64 * (height + around),
            ),
        };
        waiting(board, work, job, home);
        x += wide + between;
    }
    // After all the jobs, so that the keys reach it on the way to the buckets.
    board.controls.stable_sort_by_key(|control| matches!(control.element, Element::Slider(_)));
    let mut laid = [0; JOBS];
    for at in 0..BUCKETS {
        filled(board, work, at, bucket(at), &mut laid);
    }
    if let Some(Move::Put(Element::Job(job), Element::Bucket(at))) = board.refused {
        let [from, to] =
            [0, work.next_pour[job]].map(|more| (work.filled(at) + more) as f64 / work.whole as f64);
        let stretch = |from: f64| bucket(at).rect(from, 0.0, to - from, work.sizes[job] as f64);
        let cropped = |place: Rect| Rect { w: place.w.min(area.right() - place.x), ..place };
        board.scene.group("refused");
        board.scene.ghost(job, cropped(stretch(from)), 0.0, 1.0).layer(Layer::Flying);
        board.excess(cropped(stretch(1.0)));
    }
}

fn waiting(board: &mut Board, work: &Problem, job: usize, plot: Plot) {
    let (theme, size, left) = (board.scene.theme, work.sizes[job], work.left(job));
    let (gone, element, name) =
        (work.marginals[job] - left, Element::Job(job), &board.scene.story.jobs[job].name);
    let width = |parts: i64| parts as f64 / work.whole as f64;
    let stretch = |from: i64, parts: i64| plot.rect(width(from), 0.0, width(parts), size as f64);
    let (whole, rest, knife) = (stretch(0, gone + left), stretch(gone, left), work.next_pour[job]);
    let cutting = board.held == Some(element) && left > 1 && board.drag_offset.is_none();

    board.scene.group(("waiting", job));
    board.ghost(
        job,
        if board.drawn_at(element, whole) == whole { stretch(0, gone) } else { stretch(0, gone + knife) },
        gone > 0,
    );
    if !cutting {
        board.scene.text(
            point(whole.centre().x, whole.y - 11.0),
            format!("size {size}"),
            board.scene.small().centred(),
        );
    }
    if left == 0 {
        return;
    }
    let style = board.scene.small().centred().color(theme.text);
    let (taken, kept) = (stretch(gone, knife), stretch(gone + knife, left - knife));
    if knife < left {
        // They are split at the knife, since a thin piece is narrower than its fraction.
        let under = |x: f64| point(x, rest.bottom() + 14.0);
        board.scene.text(
            under(taken.centre().x.min(kept.x - 15.0)),
            work.width(knife),
            style.bold().color(theme.accent),
        );
        board.scene.text(under(kept.centre().x.max(kept.x + 15.0)), work.width(left - knife), style);
        board.scene.block(job, kept, width(gone + knife), width(left - knife));
    } else {
        board.scene.text(point(rest.centre().x, rest.bottom() + 14.0), work.width(left), style);
    }
    if knife < left || cutting {
        let edge = point(taken.right(), rest.y);
        board
            .scene
            .line(edge.moved(0.0, -6.0), edge.moved(0.0, rest.h + 3.0), theme.bound.dashed(2.0))
            .layer(Layer::Text);
    }
    board.block(element, job, taken, (width(gone), width(knife))).label("");
    let reach = Rect::around(rest.centre(), rest.w.max(44.0), rest.h).inset(0.0, 0.0, -LINE, 0.0);
    board.draggable(element, reach, format!("Job {name}, size {size}: {} to pour", work.width(left)), false);
    if cutting {
        board.slider(Slider {
            index: job,
            label: format!("The knife on {name}"),
            text: format!("{} of {}", work.width(knife), work.width(left)),
            value: knife,
            ends: [(1, stretch(gone, 1).right()), (left, rest.right())],
            y: rest.y - 14.0,
            color: theme.bound,
        });
    }
}

/// `laid` has how much of each job lies in the buckets before this one.
fn filled(board: &mut Board, work: &Problem, at: usize, plot: Plot, laid: &mut [i64; JOBS]) {
    let (theme, width) = (board.scene.theme, |parts: i64| parts as f64 / work.whole as f64);
    board.scene.group(("bucket", at));
    board.bucket(plot);
    let name = plot.at(0.5, 0.0).moved(0.0, 14.0 + LINE);
    board.scene.text(name, format!("bucket {}", at + 1), board.scene.small().centred().color(theme.text));
    if board.medium == Medium::Worksheet {
        board.grid_lines(plot, work.whole);
    }
    for notch in 1..work.whole {
        let foot = plot.at(width(notch), 0.0);
        board.scene.line(foot, foot.moved(0.0, 4.0), theme.muted.line(1.0));
    }
    let (mut x, style) = (0, board.scene.small().centred());
    // On a phone a thin piece is narrower than its fraction, so the fractions make room for each other.
    let fractions = work.buckets[at].iter().map(|piece| style.width(&work.width(piece.1).to_string()) + 3.0);
    let (mut free, mut needed) = (plot.area.x - GAP / 2.0, fractions.sum::<f64>());
    for &(job, parts) in &work.buckets[at] {
        let place = plot.rect(width(x), 0.0, width(parts), work.sizes[job] as f64);
        board.block(Element::Share { bucket: at, job }, job, place, (width(laid[job]), width(parts)));
        board.scene.group(("share", at, job));
        let text = work.width(parts).to_string();
        let wide = style.width(&text) + 3.0;
        let left = (place.centre().x - wide / 2.0).min(plot.area.right() + GAP / 2.0 - needed).max(free);
        board.scene.text(point(left + wide / 2.0, place.bottom() + 15.0), text, style);
        (free, needed) = (left + wide, needed - wide);
        (x, laid[job]) = (x + parts, laid[job] + parts);
    }
    board.locate(Element::Bucket(at), plot.area);
    let label = format!("Bucket {}: {}", at + 1, work.contents(at));
    let suggested = board.held.is_some() && x < work.whole;
    board.drop_target(
        Element::Bucket(at),
        plot.area.inset(-2.0, -4.0, -2.0 * LINE - 2.0, -4.0),
        label,
        suggested,
    );
}
