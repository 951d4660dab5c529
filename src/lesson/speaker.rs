//! What goes with a page on a slide, unseen by the hall: the speaker's notes, and the picture in words.

use super::reasons::ReasonPage;
use super::reasons::claim::ClaimLine;
use super::{Lesson, Page};
use crate::text::RichText;

/// A description goes on to further rows of the picture's table until it is this long.
const DESCRIPTION_BYTES: usize = 600;

fn figure_in_words(page: &ReasonPage) -> impl Iterator<Item = RichText> {
    page.figure.words().into_iter().chain(page.claim.iter().map(ClaimLine::in_words))
}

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

    /// The picture's numbers, in sentences.
    pub(crate) fn description(&self, page: usize) -> String {
        let table = self.table(page);
        let mut text = format!("A diagram: {}", self.page(page).text().title.plain());
        if !text.ends_with('?') {
            text.push('.');
        }
        if let Page::Prompt(question) = self.page(page) {
            let labels = Vec::from_iter(question.options.iter().map(|option| option.label.plain()));
            text += &format!(" The choices: {}.", labels.join(", "));
        }
        for (done, row) in table.rows.iter().enumerate() {
            if text.len() > DESCRIPTION_BYTES {
                return format!("{text} And {} more.", table.rows.len() - done);
            }
            let cells = table.head.iter().zip(row).filter(|(_, cell)| !cell.is_empty());
            let said = match self.page(page) {
                Page::Reason(..) => row.join("; here "),
                _ => Vec::from_iter(cells.map(|(head, cell)| format!("{head}: {cell}"))).join("; "),
            };
            text += &format!(" {said}.");
        }
        text
    }
}
