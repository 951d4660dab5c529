//! The speaker's notes on a page, which the hall does not see.

use super::description::figure_in_words;
use super::{Lesson, Page};
use crate::text::RichText;

impl Lesson {
    /// Paragraphs: the page's note, then the answer if it asks, or else the reasons that it offers.
    pub(crate) fn speaker_notes(&self, page: usize) -> Vec<String> {
        let mut notes = vec![self.page(page).text().note];
        match self.page(page) {
            Page::Prompt(question) => {
                notes.push(
                    format!("The answer: {}. {}", question.answer.title, question.answer.caption).into(),
                );
            }
            Page::Reason(reason, _) => notes.extend(figure_in_words(reason)),
            _ => {}
        }
        for offer in
            self.offered_reasons().iter().filter(|offer| offer.host == Some(page) && !offer.pages.is_empty())
        {
            notes.extend(offer.why.map(RichText::from));
            let mut title = None;
            for &page in &offer.pages {
                let Page::Reason(reason, _) = self.page(page) else { continue };
                // A stand-in under the same title only repeats the words, to a picture that is not there.
                if title.replace(&reason.title) != Some(&reason.title) {
                    notes.push(format!("{}. {} {}", reason.title, reason.caption, reason.note).into());
                    notes.extend(figure_in_words(reason));
                }
            }
        }
        notes.iter().map(|text| text.plain().trim().to_owned()).filter(|text| !text.is_empty()).collect()
    }
}
