//! Every reason: which steps offer it, where it is woven in, and what stands in for an instance that
//! cannot show it.

use super::Reason;
use super::reasons::{
    Pages, chain, columns, exchange, formula, grow, level, lp, matching, pouring, prices, slope, variance,
};
use super::subject::StandIn::{self, EveryStep, Fractional, Smeared, Tour, TwoSolids, Unsorted};
use super::subject::Subject;
use crate::story::Step;

pub struct Topic {
    /// The id of its first page. Further pages add `-2`, `-3`.
    pub id: &'static str,
    pub question: &'static str,
    /// The steps that offer it. An id that ends in `-` stands for all that begin so.
    hosts: &'static [&'static str],
    /// It is woven in before the first of these that the story has, or else at the end.
    before: &'static [&'static str],
    pages: fn(&Subject) -> Pages,
    stand_in: StandIn,
    /// The stand-in shows how far things can go, so it follows even an instance that has much to show.
    extreme: bool,
    pub per_machine: bool,
}

/// Positions among a story's steps.
pub struct Placed {
    /// Never empty.
    pub hosts: Vec<usize>,
    pub before: usize,
}

type Ids = &'static [&'static str];

const fn topic(
    (id, question): (&'static str, &'static str),
    (hosts, before): (Ids, Ids),
    pages: fn(&Subject) -> Pages,
    stand_in: StandIn,
) -> Topic {
    let (extreme, per_machine) = (matches!(stand_in, Smeared | Unsorted), !matches!(stand_in, Fractional));
    Topic { id, question, hosts, before, pages, stand_in, extreme, per_machine }
}

const RULES: (Ids, Ids) = (&["lp-cover"], &["lp-focus"]);
const SOLVING: (Ids, Ids) = (&["lp-machines"], &["lp-focus"]);
const SHAPE: (Ids, Ids) = (&["worst"], &["liquify-why", "liquify"]);
const PARTING: (Ids, Ids) = (&["separate-g-even", "separate-g"], &["align-g"]);
const PEAK: (Ids, Ids) = (&["peak"], &["peak"]);
const ENDING: (Ids, Ids) = (&["peak"], &[]);

/// In the order in which they are told.
#[rustfmt::skip]
pub const TOPICS: [Topic; 26] = [
    topic(("why-lp", "Why is the LP a lower bound?"), RULES, lp::written, Fractional),
    topic(("why-lp-2", "Why is the LP a lower bound?"), RULES, lp::schedule, Fractional),
    topic(("why-prices", "Why is no mix cheaper, and how is it found?"), SOLVING, prices::tell, Fractional),
    topic(("why-columns", "How is the LP solved?"), SOLVING, columns::tell, Fractional),
    topic(("why-configurations", "Why configurations, if only marginals are used?"),
        (&["buckets-marginals"], &["buckets-sort"]), pouring::smear, Smeared),
    topic(("why-sorted", "Why largest first?"),
        (&["buckets-sort", "buckets-pour-"], &["buckets-all", "matchings-graph"]), pouring::order, Unsorted),
    topic(("why-matching", "Why is there always a matching to peel?"),
        (&["matchings-graph", "matchings-peel-"], &["matchings-peel-1"]), matching::tell, Fractional),
    topic(("why-plan", "Why reshape the pair?"), (&["start"], &["start"]), chain::plan, Tour),
    topic(("why-variance", "Why can the same jobs cost more?"),
        (&["start-compatible"], &["start-structure", "worst"]), variance::of_the_pair, Tour),
    topic(("why-swap", "Why does a swap add cost?"),
        (&["worst-swap-"], &["worst-swap-2", "worst"]), exchange::swap, TwoSolids),
    topic(("why-slope", "Why this shape, and how does it help?"), SHAPE, slope::rows, EveryStep),
    topic(("why-slope-load", "Why is no load below λ?"), SHAPE, slope::loads, EveryStep),
    topic(("why-level", "Why this m?"), (&["liquify-m"], &["liquify-m", "liquify"]), level::aim, EveryStep),
    topic(("why-level-melt", "Why can melting not lower the ratio?"),
        (&["liquify-why", "liquify"], &["level-f"]), level::melt, EveryStep),
    topic(("why-level-pump", "Why does levelling f add cost?"), (&["level-f"], &["level-f"]), level::pump, EveryStep),
    topic(("why-separate", "Why can the solids be parted at no cost?"),
        (PARTING.0, PARTING.0), exchange::vacancy, TwoSolids),
    topic(("why-separate-2", "Why is this trade free?"), PARTING, exchange::even, TwoSolids),
    topic(("why-separate-3", "Why does this trade save?"), PARTING, exchange::short, TwoSolids),
    topic(("why-grow", "Why does f gain twice what g does?"), (&["grow-t", "grow"], &["level-g"]), grow::tell, EveryStep),
    topic(("why-variance-g", "Why does levelling g save?"),
        (&["level-g"], &["split", "surface"]), variance::of_levelling, EveryStep),
    topic(("why-h", "Why this formula?"), (&["surface"], &["surface"]), formula::areas, EveryStep),
    topic(("why-h-mix", "Why is one size enough?"), (&["split"], &["surface"]), formula::mixture, EveryStep),
    topic(("why-peak-room", "Why is this the top, and what follows?"), PEAK, formula::room, EveryStep),
    topic(("why-peak", "Why is the room never negative?"), PEAK, formula::squares, EveryStep),
    topic(("why-chain", "Why does that bound the real pair?"), ENDING, chain::proved, Tour),
    topic(("why-chain-2", "Why does that prove the theorem?"), ENDING, chain::theorem, Fractional),
];

impl Topic {
    pub fn place(&self, steps: &[Step]) -> Placed {
        let find = |id: &&str| steps.iter().position(|step| step.id == *id);
        let before = self.before.iter().find_map(find).unwrap_or(steps.len());
        let names = |host: &&str, id: &str| id == *host || host.ends_with('-') && id.starts_with(host);
        let offers = |&step: &usize| self.hosts.iter().any(|host| names(host, &steps[step].id));
        let hosts: Vec<usize> = (0..steps.len()).filter(offers).collect();
        Placed { hosts: if hosts.is_empty() { vec![before.min(steps.len() - 1)] } else { hosts }, before }
    }

    pub fn tell(&self, own: &Subject) -> Vec<Reason> {
        let (mut pages, cause) = match (self.pages)(own) {
            Ok(pages) if self.extreme => (pages, Some("made to show how bad it can get".into())),
            Ok(mut pages) => {
                let faint = pages.iter_mut().find_map(|page| page.faint.take());
                (pages, faint)
            }
            Err(cause) => (Vec::new(), Some(cause)),
        };
        if let Some(cause) = cause {
            let shown = (self.pages)(&self.stand_in.subject()).expect("a stand-in has something to show");
            pages.extend(shown.into_iter().map(|page| Reason {
                caption: format!("On a stand-in: {}{}", page.caption[..1].to_lowercase(), &page.caption[1..]),
                stand_in: Some((self.stand_in, cause.clone())),
                ..page
            }));
        }
        for (page, number) in pages.iter_mut().zip(1..) {
            page.id = if number == 1 { self.id.into() } else { format!("{}-{number}", self.id) };
        }
        pages
    }
}
