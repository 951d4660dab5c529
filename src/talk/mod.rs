//! Talks: documents that name pages in order, on any instances, with the author's own words.
//!
//! This module reads and checks a talk, and draws the pages that a talk adds. `www/talk/` plays it.

mod own_words;
mod page;
pub mod page_ids;
mod read;
#[cfg(test)]
mod tests;
mod words_page;

pub use self::own_words::{OwnWords, breakable};
pub use self::page::{Content, ExercisePage, NO_JOBS, TalkPage};
pub use self::read::normal_form;

/// The built-in talks by name, from the shortest to the longest.
pub const BUILT_IN: [(&str, &str); 4] = [
    ("gist", include_str!("../../assets/talks/gist.json")),
    ("seminar", include_str!("../../assets/talks/seminar.json")),
    ("lecture", include_str!("../../assets/talks/lecture.json")),
    ("paper", include_str!("../../assets/talks/paper.json")),
];
