//! What goes with a page on a slide, unseen by the hall: the speaker's notes, and the picture in words.

use super::claim::Line;
use super::{Lesson, Page};
use crate::facade::markup::plain;

/// A description goes on to further rows of the picture's table until it is this long.
const DESCRIPTION_BYTES: usize = 600;

impl Lesson {
    /// Paragraphs: the page's note, then the answer if it asks, or else the reasons that it offers.
    pub(crate) fn speaker_notes(&self, page: usize) -> Vec<String> {
        let mut notes = vec![self.page(page).words()[2].into()];
        match self.page(page) {
            Page::Asking(question) => {
                notes.push(format!("The answer: {}. {}", question.settling.title, question.settling.caption));
            }
            Page::Reason(reason, _) => notes.extend(reason.claim.iter().map(Line::in_words)),
            _ => {}
        }
        for offer in self.offers().iter().filter(|offer| offer.host == page) {
            notes.push(offer.question.into());
            let mut title = "";
            for &page in &offer.pages {
                let Page::Reason(reason, _) = self.page(page) else { continue };
                // A stand-in under the same title only repeats the words, to a picture that is not there.
                if std::mem::replace(&mut title, &reason.title) != reason.title {
                    notes.push(format!("{}. {} {}", reason.title, reason.caption, reason.note));
                    notes.extend(reason.claim.iter().map(Line::in_words));
                }
            }
        }
        notes.iter().map(|text| plain(text.trim())).filter(|text| !text.is_empty()).collect()
    }

    /// The picture's numbers, in sentences.
    pub(crate) fn description(&self, page: usize) -> String {
        let table = self.table(page);
        let mut text = format!("A diagram: {}", plain(self.page(page).words()[0]));
        if !text.ends_with('?') {
            text.push('.');
        }
        if let Page::Asking(question) = self.page(page) {
            let labels = Vec::from_iter(question.options.iter().map(|option| plain(&option.label)));
            text += &format!(" The choices: {}.", labels.join(", "));
        }
        for (told, row) in table.rows.iter().enumerate() {
            if text.len() > DESCRIPTION_BYTES {
                return format!("{text} And {} more.", table.rows.len() - told);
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
