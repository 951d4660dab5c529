//! Questions on the proof.

use super::{Anchor, Question, RIGHT};
use crate::Exact;
use crate::lesson::subject::Subject;
use crate::maths::symbols::{BOUND, F, G, GAMMA, H, LAMBDA, LAMBDA_OVER_GAMMA, LOAD, M, SQUARES, T};
use crate::proof::{Column, PEAK, dearest_swap, h, size_moved, widest};
use crate::story::Picture;
use crate::story::proof::{self, Act};
use crate::text::Number;

/// The pair as it is before a step changes it.
fn unchanged(picture: &Picture) -> Picture {
    match picture {
        Picture::Proof(it) => {
            Picture::Proof(proof::Picture { pose: it.pose.saturating_sub(1), act: Act::Still })
        }
        other => other.clone(),
    }
}

/// `from` hands `to` the larger of their jobs in a row.
#[derive(PartialEq)]
struct Trade {
    to: usize,
    from: usize,
    row: usize,
}

impl Trade {
    /// The difference in size, the two rests and the width. `None` if it cannot be made.
    fn terms(&self, columns: &[Column]) -> Option<[Exact; 4]> {
        let (to, from) = (&columns[self.to], &columns[self.from]);
        let step = size_moved(to, from, self.row).filter(|_| self.row <= to.solids.len())?;
        let large = &from.solids[self.row].size;
        let (onto, off) = (to.load() - (large - &step), from.load() - large);
        Some([step, onto, off, (&to.width).min(&from.width).clone()])
    }

    fn gain(&self, columns: &[Column]) -> Option<Exact> {
        self.terms(columns).map(|[step, onto, off, width]| step * (onto - off) * width)
    }
}

pub fn swap(subject: &Subject) -> Option<Question> {
    let (f, story) = (&subject.proof.start.f, subject.story);
    let ((to, from, row), columns) = (dearest_swap(f)?, f.columns());
    let (best, few) = (Trade { to, from, row }, widest(columns));
    let most = best.gain(columns)?;
    let pairs = few.iter().flat_map(|&to| few.iter().map(move |&from| (to, from)));
    let all =
        pairs.flat_map(|(to, from)| (0..columns[from].solids.len()).map(move |row| Trade { to, from, row }));
    // The most tempting rival moves the most size. One in another row is easier to tell apart.
    let tempting =
        |trade: &Trade| trade.terms(columns).map(|[step, .., width]| (trade.row != row, step * width));
    let rival =
        all.filter(|trade| trade.gain(columns).is_some_and(|gain| gain < most)).max_by_key(tempting)?;

    let mut both = [&best, &rival];
    both.sort_by_key(|trade| (trade.row, trade.to.min(trade.from)));
    let number = |trade: &Trade| if trade == both[0] { 1 } else { 2 };
    let does = |trade: &Trade| {
        let name =
            |column: usize| columns[column].solids.get(trade.row).map(|solid| story.job_label(solid.job));
        let large = name(trade.from).unwrap_or_default();
        name(trade.to).map_or(format!("moves {large} across"), |small| format!("trades {large} and {small}"))
    };
    let sum = |trade: &Trade| {
        let ([step, onto, off, width], gain) = (trade.terms(columns)?, trade.gain(columns)?);
        let change = match &gain {
            gain if gain.is_positive() => format!("adds {}", Number::amount(gain)),
            gain if gain.is_zero() => "changes nothing".into(),
            gain => format!("saves {}", Number::amount(&-gain.clone())),
        };
        let ([step, onto, off], width) =
            ([step, onto, off].each_ref().map(Number::amount), Number::fraction(&width));
        Some(format!(
            "Swap {} takes {step} in size away from a rest of {off} and puts it with a rest of {onto}, over a width of {width}. That {change}.",
            number(trade)
        ))
    };
    let mut question = Question::new(subject, "quiz-swap", "worst-swap-1", unchanged)?
        .asks(
            "Which swap leaves f dearer?",
            format!("Two patterns of {F} may exchange what they have from one bucket, over the narrower one’s width. Swap 1 {}, and swap 2 {}.", does(both[0]), does(both[1])),
        )
        .settles(format!("Swap {} costs more", number(&best)), sum(&best)?)
        .noting("Lemma 4.5. The change is the size that moves, times the difference of the rests, times the width.");
    for trade in both {
        let objection = if *trade == best { None } else { sum(trade) };
        question = question.offers(
            format!("Swap {}", number(trade)),
            Anchor::Swap([trade.to, trade.from], trade.row),
            objection,
        );
    }
    Some(question)
}

pub fn halve(subject: &Subject) -> Option<Question> {
    let story = subject.story;
    let host = &story.steps[subject.step("liquify-why")?];
    let &Picture::Proof(proof::Picture { pose, act: Act::Halve(job) }) = &host.picture else { return None };
    let (name, half) = (story.job_label(job), subject.analysis.instance.size(story.focus, job).half());
    let share = &story.machine().marginals.iter().find(|piece| piece.job == job)?.share;
    let objection = Some(format!(
        "The jobs around it do not matter: the load {LOAD} stays, and only the sum of squares {SQUARES} falls."
    ));
    let question = Question::new(subject, "quiz-split", &host.id, |_| Picture::Proof(proof::Picture { pose, act: Act::Compatible(job) }))?
        .asks(
            "Who saves more by a split?",
            format!("Cut {name} into two jobs of size {}, wherever it stands in {G} and in {F}. Whose cost falls more?", Number::amount(&half)),
        )
        .settles(
            "Both save the same",
            format!("Any pattern with {name} saves the hatched corner, {}. And {name} covers the same width, {share}, on both sides.", Number::amount(&half.square())),
        )
        .offers(format!("Input {G}"), Anchor::Input, objection.clone())
        .offers("The same", Anchor::Nothing, RIGHT)
        .offers(format!("Output {F}"), Anchor::Output, objection);
    Some(question)
}

pub fn flow(subject: &Subject) -> Option<Question> {
    let (proof, lambda) = (subject.proof, &subject.story.proof.lambda);
    let rise = Some(proof.level_f.f.cost() - proof.liquify.f.cost()).filter(Exact::is_positive)?;
    let question = Question::new(subject, "quiz-flow", "level-f", unchanged)?
        .asks("Which way does the liquid go?", format!("The liquid of {F} is about to be made {LAMBDA} = {lambda} deep everywhere. The solids stay where they are."))
        .settles(
            "It goes left, uphill",
            format!("Left of {M} it was at most {LAMBDA} deep, and right of {M} at least {LAMBDA}. So it climbs onto the solids, and the cost of {F} rises by {}.", Number::amount(&rise)),
        )
        .noting("Lemma 4.7. A dearer output suits the proof, which must never lower the ratio.")
        .offers("To the left", Anchor::Flow { left: true }, RIGHT)
        .offers("To the right", Anchor::Flow { left: false }, Some("Real liquid would run downhill. But it is the depth that is made even here, not the surface."));
    Some(question)
}

pub fn grow(subject: &Subject) -> Option<Question> {
    let (before, after) = (&subject.proof.align_g, &subject.proof.grow);
    let of_g = Some(after.g.cost() - before.g.cost()).filter(Exact::is_positive)?;
    let [of_f, of_g] = [after.f.cost() - before.f.cost(), of_g].each_ref().map(Number::amount);
    let found = &subject.story.steps[subject.step("grow-t")?];
    let question = Question::new(subject, "quiz-grow", "grow", |_| found.picture.clone())?
        .asks(
            "Whose cost rises more?",
            format!("Left of {T} = {}, the solids of {G} will grow to fill their patterns, and the others will vanish. Then {F} gets the same solids, under its even liquid.", subject.story.proof.t),
        )
        .settles(
            "f rises twice as much",
            format!("Larger solids raise {SQUARES} alike on both sides. No load of {G} changes, but those of {F} grow more uneven: the cost of {G} rises by {of_g}, and that of {F} by {of_f}."),
        )
        .noting("Lemma 4.8. That pulls the ratio toward 2.")
        .offers(format!("Input {G}"), Anchor::Input, Some(format!("In {G} solid and liquid only trade places, so every load stays.")))
        .offers("The same", Anchor::Nothing, Some(format!("The solids are the same, but in {F} no liquid makes way for them.")))
        .offers(format!("Output {F}"), Anchor::Output, RIGHT);
    Some(question)
}

pub fn peak(subject: &Subject) -> Option<Question> {
    let story = subject.story;
    let last = &story.steps[subject.step("peak")?];
    let pair = if story.proof.parts.is_empty() {
        "The ring is one such pair"
    } else {
        "The ring is a pair from this machine"
    };
    let mut question = Question::new(subject, "quiz-peak", "surface", Picture::clone)?
        .asks(
            "Where is the ratio highest?",
            format!("With solids of one size {GAMMA}, a pair is a point: {T} is their width, and {LAMBDA} the depth of the liquid in {F}. {pair}. Which pin marks the worst?"),
        )
        .settles(
            "The peak is at pin 2",
            format!("At {T} = {:.3} and {LAMBDA_OVER_GAMMA} = {:.3} the ratio {H} is {BOUND} = {:.4}…, and nowhere is it more.", PEAK[0], PEAK[1], h(PEAK[0], PEAK[1])),
        )
        .noting("Lemma 4.9. It takes enough liquid to matter, and enough solid to put it on.");
    question.settling.picture = last.picture.clone();
    question.settling = question.settling.timed(0.9, last.seconds - last.lead_in);
    let pins = [
        ([0.06, 0.85], "with so few solids, both sides are nearly all liquid"),
        (PEAK, ""),
        ([0.5, 0.85], "the input’s liquid stands almost as high as the output’s tallest patterns"),
        ([0.75, 0.3], "the input’s liquid is crowded into a narrow strip, which makes the input dear too"),
    ];
    for ((pin @ [t, r], why), number) in pins.into_iter().zip(1..) {
        let objection =
            (pin != PEAK).then(|| format!("At pin {number} the ratio is only {:.3}: {why}.", h(t, r)));
        question = question.offers(format!("Pin {number}"), Anchor::Point(pin), objection);
    }
    Some(question)
}
