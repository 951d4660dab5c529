//! Questions on the algorithm.

use std::cmp::Ordering;

use super::{Anchor, Question, RIGHT};
use crate::lesson::subject::Subject;
use crate::story::Picture;
use crate::text::Number;
use crate::text::wording::joined;
use crate::{Exact, compare};

/// More would not fit side by side on a phone.
const MOST_NAMED: usize = 5;

/// The picture of the step before the one with this id.
fn previous(subject: &Subject, id: &str) -> Option<Picture> {
    Some(subject.story.steps[subject.step(id)?.checked_sub(1)?].picture.clone())
}

pub fn order(subject: &Subject) -> Option<Question> {
    let picture = previous(subject, "problem-order")?;
    let Picture::Area { terms, total, .. } = &picture else { return None };
    let [(large, [a, ..]), .., (small, [b, ..])] = &terms[..] else { return None };
    let [large, small] = [large, small].map(|&job| subject.story.job_label(job));
    let question =
        Question::new(subject, "quiz-order", "problem-order", |_| picture.clone()).filter(|_| a != b)?;
    let question = question
        .asks("What if the small jobs went first?", format!("Run the same jobs backwards, from {small} to {large}. What becomes of the area, {total}?"))
        .settles(
            "The area stays the same",
            format!("Of any two jobs, one waits for the other. {small} waiting for {large} costs {b} × {a}, and {large} waiting for {small} costs {a} × {b}."),
        )
        .noting("§2. This is what having weight equal to size buys.")
        .offers("It shrinks", Anchor::Nothing, Some("It would if all weights were equal. But a large job weighs more, so its wait costs more."))
        .offers("It stays", Anchor::Nothing, RIGHT)
        .offers("It grows", Anchor::Nothing, Some("The heavy jobs do end later, but the light ones end earlier, and that makes up for it exactly."));
    Some(question)
}

pub fn cut(subject: &Subject) -> Option<Question> {
    let (story, own) = (subject.story, &subject.analysis.rounding.machines[subject.story.focus]);
    if own.marginals.len() < 2 || own.marginals.iter().all(|x| x.share == Exact::ONE) {
        return None;
    }
    let stretches: Vec<[Exact; 2]> = (own.marginals.iter())
        .scan(Exact::ZERO, |end, x| Some([std::mem::replace(end, &*end + &x.share), end.clone()]))
        .collect();
    let wall = |at: usize| Exact::whole(stretches[at][0].floor()) + Exact::ONE;
    let is_cut = |at: usize| stretches[at][1] > wall(at);
    let name = |at: usize| story.label(&story.jobs[own.marginals[at].job].name);
    let lies = |at: usize| {
        let [from, to] = stretches[at].each_ref().map(Number::fraction);
        format!("{} reaches from {from} to {to}", name(at))
    };
    let first = (0..stretches.len()).find(|&at| is_cut(at));

    let mut question = Question::new(subject, "quiz-cut", "buckets-open", |_| Picture::Marginals { sorted: true })?.asks(
        "Which job is cut first?",
        "The jobs will be poured, left to right, into buckets of width 1. One that does not fit is cut at the wall. Which is the first?",
    );
    question = match first {
        Some(at) => question.settles(
            format!("{} is cut first", name(at)),
            format!("With the widths laid end to end, {}. That crosses the wall at {}.", lies(at), wall(at)),
        ),
        None => question.settles(
            "No job is cut",
            "Laid end to end, the widths never step over a whole number, so every job fits where it lands.",
        ),
    };
    question = question.noting("Algorithm 1, step 3. The next steps go through the pouring slowly.");
    question.settling.picture = Picture::Pour(0..first.map_or(stretches.len(), |at| at + 1));
    question.settling = question.settling.timed(0.9, 2.6).at_line(3);

    // In a long row, the answer is not always in the same place among the options.
    let from = first.filter(|&at| at >= MOST_NAMED).map_or(0, |at| at - 2 - at % 3);
    let widths = joined(story.machine().marginals[from..].iter().take(MOST_NAMED).map(|piece| &piece.share));
    question.asking.note = match from {
        0 => format!("The widths start with {widths}."),
        _ => format!(
            "The jobs before {} add up to {}. Then come {widths}.",
            name(from),
            Number::fraction(&stretches[from][0])
        ),
    };
    for at in (from..stretches.len()).take(MOST_NAMED) {
        let end = if is_cut(at) { "so it is cut too, but later" } else { "with no wall inside" };
        let objection = (first != Some(at)).then(|| format!("{}, {end}.", lies(at)));
        question = question.offers(name(at), Anchor::Job(own.marginals[at].job), objection);
    }
    Some(question.offers(
        "None",
        Anchor::Nothing,
        first.map(|_| "That needs a job to end exactly at every wall that is passed."),
    ))
}

pub fn vacancy(subject: &Subject) -> Option<Question> {
    let (own, name) = (&subject.analysis.rounding.machines[subject.story.focus], subject.name());
    let (count, jobs) = (own.buckets.len(), own.marginals.len());
    let holds: Exact = own.buckets.last()?.iter().map(|x| &x.share).sum();
    if own.marginals.iter().all(|x| x.share == Exact::ONE) {
        return None;
    }
    let (full, idle) = (holds == Exact::ONE, Number::fraction(&(Exact::ONE - &holds)));
    let mut question = Question::new(subject, "quiz-bucket", "schedule-output", |_| Picture::Pour(jobs..jobs))?.asks(
        "Which bucket may give nothing?",
        format!("Back on {name}, a matching takes at most one job from each bucket. Is there a bucket that some matching passes over?"),
    );
    question = match full {
        true => question.settles("Every bucket always gives a job", "Each holds 1, and the chances of all the matchings add up to 1. So none can afford to pass a bucket over."),
        false => question.settles(
            format!("Bucket {count} may give nothing"),
            format!("It holds only {}, so matchings with a chance of {idle} in all take nothing from it. A full bucket is in every matching.", Number::fraction(&holds)),
        ),
    };
    question = question.noting("Fact 4.4. So the numbers of jobs in any two stacks differ by one at most.");
    for bucket in count.saturating_sub(3)..count {
        let objection = (full || bucket + 1 < count).then(|| {
            format!("Bucket {} holds 1, and it takes every matching to carry that off.", bucket + 1)
        });
        question = question.offers(format!("Bucket {}", bucket + 1), Anchor::Bucket(bucket), objection);
    }
    Some(question.offers(
        "None",
        Anchor::Nothing,
        (!full).then_some("That is so only where the last bucket is full too."),
    ))
}

pub fn independent(subject: &Subject) -> Option<Question> {
    let (picture, analysis) = (previous(subject, "schedule-histogram")?, subject.analysis);
    let (ours, theirs) =
        (&analysis.rounding.expected_cost, &compare::independent(&analysis.instance, &analysis.rounding));
    let (order, [ours, theirs]) = (theirs.cmp(ours), [ours, theirs].map(Number::amount));
    let question = Question::new(subject, "quiz-alone", "schedule-histogram", |_| picture)?.asks(
        "What if each job chose alone?",
        format!("Drop the buckets, and let each job pick its machine by its own marginals, whatever the others do. What becomes of the expected cost, {ours}?"),
    );
    let (question, stays) = match order {
        Ordering::Less => return None,
        Ordering::Equal => (question.settles("Here it stays the same", format!("Both ways average {ours}: on this instance the buckets save nothing.")), None),
        Ordering::Greater => (
            question.settles(format!("It rises to {theirs}"), "A bucket hands out one job at a time, which steadies the loads. Left to choose alone, jobs pile up by chance, and then wait for one another."),
            Some("The mean loads do stay. But cost grows with the square of a load, so swings are dear."),
        ),
    };
    let question = question
        .offers(
            "It falls",
            Anchor::Nothing,
            Some("Every job keeps its marginals, so no machine’s mean load falls."),
        )
        .offers("It stays", Anchor::Nothing, stays)
        .offers(
            "It rises",
            Anchor::Nothing,
            stays
                .is_none()
                .then_some("On many instances it does, but it takes shared jobs that can meet by chance."),
        );
    Some(question)
}
