//! The steps of the chapters before the proof.

mod buckets;
mod examples;
mod lp;
mod matchings;
mod problem;
mod schedule;

pub(crate) use schedule::baseline_name;

use super::{Step, Story, Telling};
use crate::api::Analysis;

pub fn tell(analysis: &Analysis, story: &Story, telling: &Telling) -> Vec<Step> {
    let chapters = [
        examples::tell(analysis, story, telling),
        problem::tell(analysis, story),
        lp::tell(analysis, story),
        buckets::tell(analysis, story),
        matchings::tell(analysis, story),
        schedule::tell(analysis, story, telling),
    ];
    chapters.into_iter().flatten().collect()
}
