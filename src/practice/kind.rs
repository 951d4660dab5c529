//! The kinds of exercise, and the words that all problems of a kind share.

use std::str::FromStr;

use crate::Error;
use crate::text::wording::short;

/// The numbers go into the seeds, so they never change.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Kind {
    Schedule = 0,
    Column = 1,
    Buckets = 2,
    Matchings = 3,
    Worst = 4,
    Thresholds = 5,
}

impl Kind {
    /// In the order of the story.
    pub const ALL: &[Self] =
        &[Self::Schedule, Self::Column, Self::Buckets, Self::Matchings, Self::Worst, Self::Thresholds];

    /// As in links and in the library.
    pub fn name(self) -> &'static str {
        match self {
            Self::Schedule => "schedule",
            Self::Column => "column",
            Self::Buckets => "buckets",
            Self::Matchings => "matchings",
            Self::Worst => "worst",
            Self::Thresholds => "thresholds",
        }
    }

    pub fn title(self) -> &'static str {
        match self {
            Self::Schedule => "Find the best schedule",
            Self::Column => "Find a set worth adding",
            Self::Buckets => "Fill the buckets",
            Self::Matchings => "Peel the graph",
            Self::Worst => "Make the worst output",
            Self::Thresholds => "Place m and t",
        }
    }

    pub(super) fn shape(self) -> &'static str {
        match self {
            Self::Schedule => r#"{ "A": "M1", "B": "M2", … }"#,
            Self::Column => r#"["A", "B", …]"#,
            Self::Buckets => r#"[[{ "job": "A", "share": "1/2" }, …], …]"#,
            Self::Matchings => {
                r#"[{ "weight": "1/2", "edges": [{ "machine": "M1", "bucket": 0, "job": "A" }, …] }, …]"#
            }
            Self::Worst => r#"[{ "jobs": ["A", "D"], "weight": "1/4" }, …]"#,
            Self::Thresholds => r#"{ "m": "3/4", "t": "1/2" }"#,
        }
    }
}

impl FromStr for Kind {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        Self::ALL.iter().copied().find(|kind| kind.name() == name).ok_or_else(|| {
            let known: Vec<&str> = Self::ALL.iter().map(|kind| kind.name()).collect();
            Error::invalid(format!(
                "There is no exercise {:?}. Use one of {}.",
                short(name),
                known.join(", ")
            ))
        })
    }
}
