//! The page that ends a reason about one of the paper's other results: what is proved, what is cited, and what is
//! open.

mod figure;

use super::{Pages, Reason, ReasonPage};
use crate::text::RichText;

pub use self::figure::Figure;

/// It is no reason by itself.
pub const REASONS: &[Reason] = &[];

/// `summary` is what to remember of the reason.
pub fn page(title: &str, summary: impl Into<RichText>, [proved, cited, open]: [&str; 3]) -> Pages {
    let figure = Figure([proved, cited, open].map(RichText::from));
    Ok(vec![
        ReasonPage::new(title, figure, 1.2)
            .says(summary, "“Open” means that neither the paper nor this page settles it."),
    ])
}
