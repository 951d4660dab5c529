//! Why a rounded schedule ends by twice the cap (§1.1).

mod figure;

use super::claim::{AT_MOST, ClaimLine, PLUS};
use super::shared::two_sizes::TwoSizes;
use super::{Pages, Reason, ReasonPage, StandIn, Woven, status};
use crate::Exact;
use crate::draw::theme::Tone;
use crate::lesson::subject::Subject;
use crate::maths::symbols::{CAP, MEAN_LOAD, TWICE_CAP};
use crate::maths::tex;
use crate::proof::Column;
use crate::rounding::Bucket;
use crate::text::Number;

pub use self::figure::Figure;

const TWICE: Reason = Reason {
    id: "why-twice",
    question: "How late can a rounded schedule end?",
    offered_by: &["makespan-twice", "schedule-gantt"],
    woven: Woven::Never,
    per_machine: true,
    stand_in: StandIn::TOUR,
    pages: slide,
};

pub const REASONS: &[Reason] = &[
    TWICE,
    Reason { id: "why-twice-sum", pages: sum, ..TWICE },
    Reason { id: "why-twice-tight", pages: tight, per_machine: false, stand_in: NEAR_TWICE, ..TWICE },
    Reason { id: "why-twice-status", pages: status, per_machine: false, ..TWICE },
];

const NEAR_TWICE: StandIn =
    StandIn::new("near-twice", || Ok(TwoSizes { machines: 5, large: 1, size: 5, depth: 5 }.instance()));

/// With more, a bucket is too narrow to hold a picture.
const MOST_BUCKETS: usize = 12;

fn buckets<'a>(subject: &Subject<'a>) -> Result<&'a [Bucket], String> {
    let buckets = &subject.analysis.rounding.machines[subject.story.focus].buckets;
    subject.require(buckets.len() > 1, "has a single bucket")?;
    subject.require(buckets.len() <= MOST_BUCKETS, "has too many buckets to draw")?;
    Ok(buckets)
}

fn slide(subject: &Subject) -> Pages {
    let buckets = buckets(subject)?;
    let size = |job: usize| subject.analysis.instance.size(subject.story.focus, job);
    let area: Exact = buckets[0].iter().map(|x| &x.share * size(x.job)).sum();
    Ok(vec![
        ReasonPage::new("Each job fits under the bucket before it", Figure::Slide, 2.8)
            .says(
                "The machine gets at most one job from each bucket: at worst, the largest. Widen that to 1, so that its area is its size. The bucket before is full, of jobs no smaller, so it fits under them.",
                "Height is size and width is share. Only the job from bucket 1 has no bucket before it.",
            )
            .claims(
                ClaimLine::about("every bucket", "bucket 2")
                    .term(Tone::Orange, tex!(r"\text{its job}"), size(buckets[1][0].job), "the size of the bucket’s largest job")
                    .sign(AT_MOST)
                    .term(Tone::Blue, tex!(r"\text{area of the one before}"), &area, "share times size, added over the bucket before"),
            ),
    ])
}

/// The cap or, without one, the least that the solution keeps to.
fn cap(subject: &Subject) -> Exact {
    let (instance, sets) = (&subject.analysis.instance, &subject.analysis.solution.configurations);
    let highest = || sets.iter().map(|set| instance.load(set.machine, &set.jobs)).max().unwrap_or_default();
    instance.cap.clone().unwrap_or_else(highest)
}

fn sum(subject: &Subject) -> Pages {
    buckets(subject)?;
    let (worst, cap) = (&subject.proof.worst.f.columns()[0], cap(subject));
    let mean = subject.proof.start.g.integral(Column::load);
    let meaning = match subject.analysis.instance.cap {
        Some(_) => format!("The LP may use only stacks up to the cap, {CAP} = {}.", Number::amount(&cap)),
        None => format!(
            "With no cap set, {CAP} = {} is the highest stack that the LP uses on any machine.",
            Number::amount(&cap)
        ),
    };
    Ok(vec![
        ReasonPage::new("So no load is above 2T", Figure::Sum { cap: cap.to_f64() }, 2.4)
            .says(
                format!("No stack of the input is above {CAP}. The first job is in one of them, so it is at most {CAP}. The rest fit in the buckets, whose area is the stacks’ mean load {MEAN_LOAD}: at most {CAP} again."),
                format!("{meaning} This holds for every matching, not just on average."),
            )
            .claims(
                ClaimLine::new()
                    .term(None, tex!(r"\text{load}"), &worst.load(), "the largest job of each bucket, added up")
                    .sign(AT_MOST)
                    .term(Tone::Green, tex!(r"\text{first job}"), &worst.largest(), "the largest job of bucket 1")
                    .sign(PLUS)
                    .term(Tone::Blue, MEAN_LOAD, &mean, "the area of all buckets, which is the input’s mean load")
                    .sign(AT_MOST)
                    .term(Tone::Red, TWICE_CAP, &(&cap + &cap), "twice the cap"),
            ),
    ])
}

fn tight(subject: &Subject) -> Pages {
    let member = TwoSizes::of(subject.analysis)
        .filter(|_| subject.is_stand_in)
        .ok_or("made to show how bad it can get")?;
    let (cap, matchings) = (cap(subject), &subject.analysis.rounding.matchings);
    let earliest = matchings.iter().map(|matching| &matching.makespan).min().ok_or("there is no matching")?;
    let forced = Exact::from((member.size + member.full_buckets() - 1) as i64);
    let k = tex!(r"k");
    Ok(vec![
        ReasonPage::new("The factor 2 cannot be lowered", Figure::Tight(member), 2.6)
            .says(
                format!("Take {k} machines, one job of size {} and {} of size 1. If all machines get equal shares, each has {} full buckets. So the large job gets at least {} small ones on top.", tex!(r"T = k"), tex!(r"k(k-1)"), tex!(r"k-1"), tex!(r"k-2")),
                format!("A full bucket is used with chance 1, so by every matching that can be drawn. Here {k} = {}; as it grows, {} nears {TWICE_CAP}.", member.machines, tex!(r"2k-2")),
            )
            .claims(
                ClaimLine::new()
                    .term(Tone::Orange, tex!(r"2k-2"), &forced, "the large job and the small ones that are forced on it")
                    .sign(AT_MOST)
                    .term(None, tex!(r"\text{real matchings}"), earliest, "when the earliest of the matchings that were really found ends")
                    .sign(AT_MOST)
                    .term(Tone::Red, TWICE_CAP, &(&cap + &cap), "twice the cap"),
            ),
    ])
}

fn status(_: &Subject) -> Pages {
    status::page(
        "The makespan: what is known",
        format!(
            "Let the LP use only stacks up to {CAP}. Then one rounding keeps two promises: it ends by {TWICE_CAP}, and on average it costs at most 1.21 times the best schedule that ends by {CAP}."
        ),
        [
            &format!("Every matching ends by {TWICE_CAP}. For this rounding, no factor below 2 holds."),
            "The argument is Shmoys and Tardos’s. For makespan alone, a factor below 3/2 is NP-hard (Lenstra, Shmoys and Tardos).",
            "Whether any fast algorithm beats the factor 2 for makespan on unrelated machines.",
        ],
    )
}
