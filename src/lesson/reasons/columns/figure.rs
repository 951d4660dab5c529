//! Column generation: the pool of sets grows, and the two bounds close.

use serde::{Deserialize, Serialize};

use crate::draw::Scene;
use crate::draw::geometry::{Point, Rect, lerp, point};
use crate::draw::layout::{LINE, heading};
use crate::draw::plot::{Plot, ticks};
use crate::draw::theme::Tone;
use crate::draw::tween::{ease, phase};
use crate::lesson::reasons::ReasonFigure;
use crate::pictures::distribution::{load, widest_machine};
use crate::story::Story;
use crate::text::number::brief;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Figure {
    /// Each set's machine and jobs, in the order they joined.
    pub sets: Vec<(usize, Vec<usize>)>,
    pub rounds: Vec<Round>,
    /// All rounds play, not just the first.
    pub all_rounds: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Round {
    /// How many sets the pool has.
    pub pool: usize,
    /// The sets of the pool's cheapest mix.
    pub used: Vec<usize>,
    /// The best lower bound so far, and the pool's cheapest mix.
    pub bounds: [f64; 2],
}

impl ReasonFigure for Figure {
    fn draw(&self, scene: &mut Scene, area: Rect, t: f64) {
        let [sets, chart] = area.columns([1.35, 1.0], if scene.narrow { 8.0 } else { 36.0 });
        // From k to k + 1, the sets that round k asked for arrive.
        let now = if self.all_rounds { lerp(1.0, self.rounds.len() as f64 - 1.0, t) } else { t };
        draw_sets(scene, sets, self, now);
        draw_bounds(scene, chart, self, if self.all_rounds { now } else { 0.0 });
    }

    fn table_rows(&self, _: &Story) -> Vec<[String; 2]> {
        let row = |(round, number): (&Round, usize)| {
            [format!("The bounds after round {number}"), round.bounds.map(brief).join(" to ")]
        };
        self.rounds.iter().zip(1..).map(row).collect()
    }
}

fn draw_sets(scene: &mut Scene, area: Rect, pool: &Figure, now: f64) {
    let (story, last) = (scene.story, pool.rounds.len() - 1);
    let solved = &pool.rounds[if pool.all_rounds { now as usize } else { 0 }];
    let sets = &pool.sets[..pool.rounds[if pool.all_rounds { last } else { 1 }].pool];
    let on = |machine: usize| {
        sets.iter().enumerate().filter(move |(_, set)| set.0 == machine && !set.1.is_empty())
    };
    let count = story.machines.len();
    let most = (0..count).map(|machine| on(machine).count()).max().unwrap_or(1);
    let top = sets.iter().map(|(machine, jobs)| load(story, *machine, jobs)).fold(0.0, f64::max);

    scene.group("pool");
    heading(
        scene,
        area,
        area.y + 12.0,
        &["the pool"],
        &["in full colour: its cheapest mix", "bright: in use", ""],
    );
    let margin = widest_machine(story, scene.small()).min(area.w / 4.0) + 8.0;
    let rows = area.inset(LINE + 6.0, 0.0, 4.0, margin);
    let pitch = (rows.w / most as f64).min(76.0);
    for machine in 0..count {
        scene.group(("pool", machine));
        let row = rows.cell(machine, 1, count, point(0.0, (0.12 * rows.h / count as f64).min(7.0)));
        let plot = Plot::new(row, 0.0..row.w, 0.0..top);
        plot.floor(scene);
        if row.h >= 12.0 {
            scene.text(
                point(area.x, row.bottom() - 7.0),
                scene.name_within(&story.machines[machine].name, scene.small(), margin - 6.0),
                scene.small(),
            );
        }
        for (place, (index, (_, jobs))) in on(machine).enumerate() {
            let joins = pool.rounds.iter().position(|round| index < round.pool).unwrap_or(last) as f64;
            let (arrived, fresh) = (ease(phase(now, joins - 1.0, joins)), !pool.all_rounds && joins > 0.0);
            let (x, width, mut y) = (pitch * place as f64 + (1.0 - arrived) * pitch, 0.84 * pitch, 0.0);
            scene.faded(arrived, |scene| {
                for &job in jobs {
                    let size = story.jobs[job].sizes[machine];
                    let dim = f64::from(!solved.used.contains(&index));
                    scene
                        .block(job, plot.rect(x, y, width, size), 0.0, 1.0)
                        .key(("pooled", index, job))
                        .dim(dim);
                    y += size;
                }
                if fresh {
                    let stack = plot.rect(x, 0.0, width, y);
                    scene.tone_outline(stack.shrunk(-1.0), Tone::Green);
                    let style = scene.small().color(scene.tone_color(Tone::Green));
                    if row.h >= 12.0 {
                        scene.text_within(
                            point(stack.right() + 7.0, row.bottom() - 8.0),
                            &["joins"],
                            row.right() - stack.right() - 7.0,
                            style,
                        );
                    }
                }
            });
        }
    }
}

fn draw_bounds(scene: &mut Scene, area: Rect, pool: &Figure, now: f64) {
    let (rounds, last) = (&pool.rounds, pool.rounds.len() - 1);
    let ([low, high], optimum) = (rounds[0].bounds, rounds[last].bounds[1]);
    // Early lower bounds lie so far down that the rest would be builder.
    let low = if pool.all_rounds && high > optimum { low.max(optimum - 3.0 * (high - optimum)) } else { low };
    let margin = 0.1 * (high - low);
    let range = low - margin..high + margin;
    let axis = ticks((range.start, range.end), 6.0)
        .iter()
        .map(|tick| scene.small().width(&tick.1))
        .fold(17.0, f64::max);
    let plot =
        Plot::new(area.inset(LINE + 6.0, 6.0, LINE, axis + 9.0), -0.06 * last as f64..last as f64, range);

    scene.group("bounds");
    heading(scene, plot.area, area.y + 12.0, &["the bounds", "bounds"], &[]);
    plot.y_axis(scene, plot.area.w);
    plot.floor(scene);
    scene.label_below(plot.area, &[&format!("rounds 1 to {}", last + 1), "rounds"], scene.small());
    plot.level(scene, optimum, scene.theme.muted.dashed(1.2));
    for (side, (tone, name, lift)) in
        [(Tone::Green, "best lower bound", 2.0), (Tone::Blue, "pool", -10.0)].into_iter().enumerate()
    {
        scene.group(("bound", side));
        let at = |round: f64| {
            let [from, to] = [round.floor(), round.ceil()].map(|whole| rounds[whole as usize].bounds[side]);
            (lerp(from, to, round.fract()) >= plot.y.0).then(|| plot.at(round, lerp(from, to, round.fract())))
        };
        // A bound that starts under the axis comes in through the floor.
        let entry = rounds.windows(2).zip(0..).find_map(|(two, round)| {
            let [from, to] = [0, 1].map(|at| two[at].bounds[side]);
            let when = f64::from(round) + (plot.y.0 - from) / (to - from);
            (from < plot.y.0 && plot.y.0 <= to && when <= now).then(|| plot.at(when, plot.y.0))
        });
        let line: Vec<Point> =
            entry.into_iter().chain((0..=last).filter_map(|round| at(now.min(round as f64)))).collect();
        let (Some(&start), Some(&end)) = (line.first(), line.last()) else { continue };
        scene.tone_line(&line, tone);
        scene.dot(end, 4.5, scene.tone_color(tone));
        let (style, at) = (
            scene.small().bold().color(scene.tone_color(tone)),
            start.moved(9.0, if pool.all_rounds { lift } else { lift.min(-3.0) }),
        );
        scene.text_within(
            point(at.x, at.y.min(plot.area.bottom() - 9.0)),
            &[name, "lower"],
            area.right() - at.x,
            style,
        );
    }
}
