//! The steps that open an example and tell its own result.

use crate::api::Analysis;
use crate::story::{Step, Story, Telling};

pub fn tell(_analysis: &Analysis, _story: &Story, _telling: &Telling) -> Vec<Step> {
    Vec::new()
}
