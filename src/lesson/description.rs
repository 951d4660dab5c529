//! A page's picture in words, for a reader who cannot see it.

use super::Page;
use super::reasons::ReasonPage;
use super::reasons::claim::ClaimLine;
use crate::story::Story;
use crate::text::RichText;

/// A description goes on to further rows of the picture's table until it is this long.
const DESCRIPTION_BYTES: usize = 600;

pub(super) fn figure_in_words(page: &ReasonPage) -> impl Iterator<Item = RichText> {
    page.figure.words().into_iter().chain(page.claim.iter().map(ClaimLine::in_words))
}

impl Page<'_> {
    /// The picture's numbers in sentences, with formulas as they are spoken. `story` is the lesson's.
    pub(crate) fn description(self, story: &Story) -> String {
        let mut text = format!("A diagram: {}", self.text().title.spoken());
        if !text.ends_with('?') {
            text.push('.');
        }
        if let Page::Prompt(question) = self {
            let labels = Vec::from_iter(question.options.iter().map(|option| option.label.spoken()));
            text += &format!(" The choices: {}.", labels.join(", "));
        }
        if let Page::Overview(overview) = self {
            text += &format!(" {}", overview.spoken_costs());
        }
        let rows = if let Page::Reason(reason, own_story) = self {
            text.extend(figure_in_words(reason).map(|words| format!(" {}", words.spoken())));
            Vec::from_iter(reason.figure.table_rows(own_story).iter().map(|row| row.join(": ")))
        } else {
            let table = self.table(story, None);
            let said = |row: &Vec<String>| {
                let cells = table.head.iter().zip(row).filter(|(_, cell)| !cell.is_empty());
                Vec::from_iter(cells.map(|(head, cell)| format!("{head}: {cell}"))).join("; ")
            };
            Vec::from_iter(table.rows.iter().map(said))
        };
        for (done, row) in rows.iter().enumerate() {
            if text.len() > DESCRIPTION_BYTES {
                return format!("{text} And {} more.", rows.len() - done);
            }
            text += &format!(" {row}.");
        }
        text
    }
}
