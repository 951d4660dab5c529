//! The author's words on one page. They are plain text.

use serde::Deserialize;

use crate::draw::text::Style;
use crate::instance::names::is_unprintable;
use crate::text::RichText;

/// More characters than a page has room for. The rest of a longer text is not laid out.
const MOST_CHARACTERS: usize = 1500;

#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(default)]
pub struct OwnWords {
    pub title: Option<String>,
    pub caption: Option<String>,
    /// The paragraphs of a page of words.
    pub text: Vec<String>,
    /// A question for the hall, which is shown in place of all other words.
    pub ask: Option<String>,
    /// A page of words that opens a talk.
    pub cover: bool,
}

impl OwnWords {
    pub const NONE: &Self = &Self { title: None, caption: None, text: Vec::new(), ask: None, cover: false };

    /// Whether the caption's box holds the author's words.
    pub(crate) fn replaces_caption(&self) -> bool {
        self.caption.is_some() || self.ask.is_some()
    }
}

/// Control characters become spaces, so that nothing is taken for markup.
pub(super) fn as_text(words: &str) -> RichText {
    String::from_iter(words.chars().take(MOST_CHARACTERS).map(|c| if is_unprintable(c) { ' ' } else { c }))
        .into()
}

/// Adds a space wherever a run without spaces, such as a sentence in Chinese, would be wider than `room`.
pub fn breakable(text: &str, style: Style, room: f64) -> String {
    let (mut broken, mut used) = (String::new(), 0.0);
    for character in text.chars() {
        let width = style.size * style.weight.advance(character);
        used = if character == ' ' { 0.0 } else { used + width };
        if used > room {
            broken.push(' ');
            used = width;
        }
        broken.push(character);
    }
    broken
}
