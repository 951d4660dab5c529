//! An output whose jobs can be swapped, row by row.

use super::{Problem, ROWS};
use crate::draw::geometry::{Rect, point};
use crate::draw::layout::{LINE, at_most, heading};
use crate::draw::plot::Plot;
use crate::practice::board::{Board, Medium};
use crate::practice::task::Element;
use crate::text::wording::joined;

/// The height, in sizes, of the place where a pattern has nothing from the last bucket.
const VACANCY: f64 = 3.0;

pub fn draw(board: &mut Board, work: &Problem, area: Rect) {
    let top = work.tallest() as f64;
    let plot = |area: Rect| Plot::distribution(area.inset(LINE + 6.0, 0.0, LINE + 2.0, 0.0), top);
    if board.scene.narrow {
        return output(board, work, plot(area));
    }
    if board.medium == Medium::Worksheet {
        let [given, blank] = area.columns([1.0, 1.0], 50.0).map(plot);
        output(board, work, given);
        board.scene.group("blank");
        heading(&mut board.scene, blank.area, area.y + 10.0, &["The worst output"], &[]);
        board.grid_lines(blank, work.columns.len() as i64);
        return blank.floor(&mut board.scene);
    }
    let [left, right] = at_most(area, 860.0).columns([2.6, 1.0], 36.0);
    output(board, work, plot(left));
    let (scene, mut y) = (&mut board.scene, 0.0);
    for row in 0..ROWS {
        let jobs: Vec<usize> = (0..work.rows.len()).filter(|&job| work.rows[job] == row).collect();
        let height = work.sizes[jobs[0]] as f64;
        let at = plot(right).at(0.0, y + 0.4 * height);
        scene.group(("legend", row));
        scene.text(at.moved(0.0, -10.0), format!("bucket {}", row + 1), scene.strong());
        scene.text(
            at.moved(0.0, 10.0),
            joined(jobs.iter().map(|&job| &scene.story.jobs[job].name)),
            scene.small(),
        );
        y += height;
    }
}

fn output(board: &mut Board, work: &Problem, plot: Plot) {
    let (story, theme, count) = (board.scene.story, board.scene.theme, work.columns.len());
    let (width, small) = (1.0 / count as f64, board.scene.small().centred());
    let held_row = if let Some(Element::Cell { row, .. }) = board.held { Some(row) } else { None };
    board.scene.group("output");
    let asides = [
        format!("each pattern has chance 1/{count} · cost {}", work.cost()),
        format!("1/{count} each · cost {}", work.cost()),
    ];
    heading(
        &mut board.scene,
        plot.area,
        plot.area.y - 18.0,
        &["Output: job · size"],
        &[&asides[0], &asides[1]],
    );
    plot.floor(&mut board.scene);
    for row in 0..ROWS {
        for (column, stack) in work.columns.iter().enumerate() {
            let (element, x) = (Element::Cell { column, row }, column as f64 * width);
            let y = stack[..row].iter().map(|&cell| work.size(cell) as f64).sum();
            let place = plot
                .rect(x, y, width, stack[row].map_or(VACANCY, |job| work.sizes[job] as f64))
                .inset(0.0, 2.0, 0.0, 2.0);
            let what = match stack[row] {
                Some(job) => {
                    let aside = held_row.is_some_and(|held| held != row);
                    board
                        .block(element, job, place, (work.copies[column][row] as f64 * width, width))
                        .dim(f64::from(aside));
                    format!("job {}, size {}", story.jobs[job].name, work.sizes[job])
                }
                None if board.medium != Medium::Stage => continue,
                None => {
                    let stroke = if board.held == Some(element) {
                        theme.text.line(2.6)
                    } else {
                        theme.faint.dashed(1.2)
                    };
                    board.scene.group(element);
                    board.scene.rect(board.drawn_at(element, place).shrunk(1.5), 3.0, None, Some(stroke));
                    board.scene.text(place.centre(), "none", small);
                    board.locate(element, place);
                    "nothing".into()
                }
            };
            let label =
                format!("Pattern {}, bucket {}: {what}. Load {}", column + 1, row + 1, work.load(stack));
            board.draggable(element, place, label, held_row == Some(row) && board.held != Some(element));
        }
    }
    for (column, stack) in work.columns.iter().enumerate() {
        board.scene.group(("load", column));
        let at = point(plot.at((column as f64 + 0.5) * width, 0.0).x, plot.area.bottom() + 14.0);
        board.scene.text(at, format!("load {}", work.load(stack)), small.color(theme.text));
    }
}
