//! One step of the story: one idea, with its words and the picture it asks for.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::Picture;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Chapter {
    Problem,
    Lp,
    Buckets,
    Matchings,
    Schedule,
    Proof,
}

impl Chapter {
    pub fn label(self) -> &'static str {
        match self {
            Self::Problem => "Problem",
            Self::Lp => "LP",
            Self::Buckets => "Buckets",
            Self::Matchings => "Matchings",
            Self::Schedule => "Schedule",
            Self::Proof => "Proof",
        }
    }
}

/// What the reader can do in a step's picture.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Action {
    /// Draw another matching, or take the best.
    Draw,
    /// Drag a point.
    Drag,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Step {
    /// Public: links and slides name steps by it.
    pub id: String,
    pub chapter: Chapter,
    /// The label on the scrubber.
    pub section: String,
    pub title: String,
    /// What happens, in this instance's numbers.
    pub caption: String,
    /// The place in the paper, and an aside.
    pub note: String,
    pub seconds: f64,
    /// The part of `seconds` in which the previous picture moves into this one's first frame. The
    /// rest belongs to the picture's own motion.
    pub lead_in: f64,
    /// The line of [`super::ALGORITHM`] that it carries out.
    pub line: Option<usize>,
    /// It shows the machine in focus.
    pub per_machine: bool,
    pub action: Option<Action>,
    pub picture: Picture,
}

impl Step {
    /// A step whose only motion is from the previous picture into its own.
    pub fn new(chapter: Chapter, id: impl Into<String>, title: impl Into<String>, picture: Picture) -> Self {
        Self {
            id: id.into(),
            chapter,
            section: chapter.label().into(),
            title: title.into(),
            caption: String::new(),
            note: String::new(),
            seconds: 1.2,
            lead_in: 1.2,
            line: None,
            per_machine: false,
            action: None,
            picture,
        }
    }

    pub fn says(self, caption: impl Into<String>, note: impl Into<String>) -> Self {
        Self { caption: caption.into(), note: note.into(), ..self }
    }

    /// Seconds for moving into the picture, then for the picture's own motion. Either may be 0.
    pub fn timed(self, lead_in: f64, own: f64) -> Self {
        Self { lead_in, seconds: lead_in + own, ..self }
    }

    pub fn at_line(self, line: usize) -> Self {
        Self { line: Some(line), ..self }
    }

    pub fn per_machine(self) -> Self {
        Self { per_machine: true, ..self }
    }

    pub fn offering(self, action: Action) -> Self {
        Self { action: Some(action), ..self }
    }
}

/// Spreads `count` events of one kind over at most `most` steps: the first ones singly, so that the idea
/// is seen, and the rest in equal groups.
pub fn grouped(count: usize, most: usize) -> Vec<Range<usize>> {
    let singles = if count <= most { count } else { most / 2 };
    let (rest, groups) = (count - singles, count.min(most) - singles);
    let end = |group: usize| singles + rest * group / groups;
    (0..singles).map(|k| k..k + 1).chain((0..groups).map(|group| end(group)..end(group + 1))).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn groups_cover_every_event_once() {
        assert_eq!(grouped(3, 6), [0..1, 1..2, 2..3]);
        assert_eq!(grouped(11, 4), [0..1, 1..2, 2..6, 6..11]);
        assert_eq!(grouped(0, 4), []);
    }
}
