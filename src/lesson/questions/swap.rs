//! Which of two swaps adds more cost?

use serde::{Deserialize, Serialize};

use super::shared::{before_the_change, number_badge, output_alone, output_plot, pose};
use super::{Question, QuestionFigure, QuestionTemplate};
use crate::Exact;
use crate::draw::Scene;
use crate::draw::display::Color;
use crate::draw::geometry::{Rect, Segment, point};
use crate::lesson::subject::Subject;
use crate::maths::symbols::F;
use crate::pictures::proof::pair_layout::placed;
use crate::proof::{Column, costliest_swap, load_gained_by_swap, widest_columns};
use crate::sort::StableSort;
use crate::text::Number;

pub const QUESTION: QuestionTemplate =
    QuestionTemplate { id: "quiz-swap", before: "worst-swap-1", is_woven: true, ask };

/// The pattern `from` hands the pattern `to` the larger of their jobs in a row.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
struct SwapOption {
    to: usize,
    from: usize,
    row: usize,
}

impl SwapOption {
    /// The difference in size, the two rests and the width. `None` if it cannot be made.
    fn terms(&self, columns: &[Column]) -> Option<[Exact; 4]> {
        let (to, from) = (&columns[self.to], &columns[self.from]);
        let step = load_gained_by_swap(to, from, self.row).filter(|_| self.row <= to.solids.len())?;
        let large = &from.solids[self.row].size;
        let (onto, off) = (to.load() - (large - &step), from.load() - large);
        Some([step, onto, off, (&to.width).min(&from.width).clone()])
    }

    fn gain(&self, columns: &[Column]) -> Option<Exact> {
        self.terms(columns).map(|[step, onto, off, width]| step * (onto - off) * width)
    }
}

fn ask(subject: &Subject) -> Option<Question> {
    let (f, story) = (&subject.proof.start.f, subject.story);
    let ((to, from, row), columns) = (costliest_swap(f)?, f.columns());
    let (best, few) = (SwapOption { to, from, row }, widest_columns(columns));
    let most = best.gain(columns)?;
    let pairs = few.iter().flat_map(|&to| few.iter().map(move |&from| (to, from)));
    let all = pairs
        .flat_map(|(to, from)| (0..columns[from].solids.len()).map(move |row| SwapOption { to, from, row }));
    // The most tempting rival moves the most size. One in another row is easier to tell apart.
    let tempting =
        |swap: &SwapOption| swap.terms(columns).map(|[step, .., width]| (swap.row != row, step * width));
    let rival = all.filter(|swap| swap.gain(columns).is_some_and(|gain| gain < most)).max_by_key(tempting)?;

    let mut both = [&best, &rival];
    both.stable_sort_by_key(|swap| (swap.row, swap.to.min(swap.from)));
    let number = |swap: &SwapOption| if swap == both[0] { 1 } else { 2 };
    let does = |swap: &SwapOption| {
        let name =
            |column: usize| columns[column].solids.get(swap.row).map(|solid| story.job_label(solid.job));
        let large = name(swap.from).unwrap_or_default();
        name(swap.to).map_or(format!("moves {large} across"), |small| format!("trades {large} and {small}"))
    };
    let sum = |swap: &SwapOption| {
        let ([step, onto, off, width], gain) = (swap.terms(columns)?, swap.gain(columns)?);
        let change = match &gain {
            gain if gain.is_positive() => format!("adds {}", Number::amount(gain)),
            gain if gain.is_zero() => "changes nothing".into(),
            gain => format!("saves {}", Number::amount(&-gain.clone())),
        };
        let ([step, onto, off], width) =
            ([step, onto, off].each_ref().map(Number::amount), Number::fraction(&width));
        Some(format!(
            "Swap {} takes {step} in size away from a rest of {off} and puts it with a rest of {onto}, over a width of {width}. That {change}.",
            number(swap)
        ))
    };
    let mut question = Question::new(subject, &QUESTION, Figure { swaps: both.map(|swap| *swap) }, before_the_change)?
        .asks(
            "Which swap leaves f dearer?",
            format!("Two patterns of {F} may exchange what they have from one bucket, over the narrower one’s width. Swap 1 {}, and swap 2 {}.", does(both[0]), does(both[1])),
        )
        .answers(format!("Swap {} costs more", number(&best)), sum(&best)?)
        .with_note("Lemma 4.5. The change is the size that moves, times the difference of the rests, times the width.");
    for swap in both {
        let objection = if *swap == best { None } else { sum(swap) };
        question = question.option(format!("Swap {}", number(swap)), objection);
    }
    Some(question)
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Figure {
    swaps: [SwapOption; 2],
}

impl QuestionFigure for Figure {
    fn draw(&self, scene: &mut Scene, question: &Question, area: Rect) {
        output_alone(scene, question, area);
    }

    fn mark(
        &self,
        scene: &mut Scene,
        question: &Question,
        option: usize,
        area: Rect,
        color: Color,
    ) -> Vec<Rect> {
        let SwapOption { to, from, row } = self.swaps[option];
        let (plot, stacks) =
            (output_plot(scene, question, area), &scene.story.proof.functions[pose(scene.story, question).f]);
        let cell = |column: usize| {
            let (x, stack) = placed(stacks).nth(column).expect("a swap is between patterns of f");
            let y: f64 = stack.solids.iter().take(row).map(|solid| solid.1).sum();
            plot.rect(x, y, stack.width.value, stack.solids.get(row).map_or(0.0, |solid| solid.1))
        };
        arc(scene, [to, from].map(cell), option, color)
    }
}

/// A numbered arc from one job to the other. It leaves their names free.
fn arc(scene: &mut Scene, cells: [Rect; 2], index: usize, color: Color) -> Vec<Rect> {
    let [a, b] = cells.map(|cell| {
        point(cell.centre().x + cell.w * [-0.22, 0.22][index], cell.y + (cell.h / 4.0).min(10.0))
    });
    let controls = [a, b].map(|end| end.moved(0.0, -24.0));
    scene.group(("link", index));
    for stroke in [scene.theme.background.line(5.5), color.line(2.4)] {
        scene.path(vec![Segment::Move(a), Segment::Curve(controls[0], controls[1], b)], None, Some(stroke));
    }
    for end in [a, b] {
        scene.rect(Rect::around(end, 10.0, 10.0), 5.0, Some(color), Some(scene.theme.background.line(1.5)));
    }
    let middle = number_badge(scene, a.lerp(b, 0.5).moved(0.0, -18.0), index, color);
    vec![cells[0], cells[1], middle]
}
