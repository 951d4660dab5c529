//! What the user should know about an instance that was built from a grid.

use super::cells::{CellRole, Grid, Row};
use super::number_format::is_text;
use crate::Error;
use crate::instance::names::{list, quote};

/// How many of the lines that were left out are quoted.
const QUOTED_LINES: usize = 6;

#[derive(Default)]
pub struct Notes {
    pub sentences: Vec<String>,
    pub machines_assumed: bool,
    /// The number of machines, if nothing but their number is known of them.
    pub identical_machines: Option<usize>,
    /// What had to be guessed, although the roles were given.
    pub guess: Option<String>,
    /// A count, or a list of names or weights, that does not fit the sizes. The instance was built without it.
    pub mismatch: Option<Error>,
}

impl Notes {
    pub fn add(&mut self, sentence: impl Into<String>) {
        self.sentences.push(sentence.into());
    }

    /// Names every line and column that has cells which were left out.
    pub fn add_left_out(&mut self, grid: &Grid) {
        let (lines, rows): (Vec<&Row>, Vec<&Row>) =
            grid.rows.iter().filter(|row| row.width() > 0).partition(|row| row.is_left_out());
        for row in lines.iter().take(QUOTED_LINES) {
            let text = row.filled().take(20).collect::<Vec<_>>().join(" ");
            self.add(format!("{} on line {} was left out.", quote(&text), row.line));
        }
        if let Some(next) = lines.get(QUOTED_LINES) {
            self.add(format!("So were further lines from line {} on, {} in all.", next.line, lines.len()));
        }
        // The first such cell of each column stands for the column.
        let mut firsts = Vec::new();
        for (at, cell) in rows.iter().flat_map(|row| row.cells.iter().enumerate()) {
            if cell.role.is_left_out() && cell.is_filled() {
                firsts.resize(firsts.len().max(at + 1), None);
                firsts[at].get_or_insert((cell.text.as_str(), 0)).1 += 1;
            }
        }
        let named = |is_wanted: &dyn Fn(&str, usize) -> bool| -> Vec<&str> {
            firsts.iter().flatten().filter(|first| is_wanted(first.0, first.1)).map(|first| first.0).collect()
        };
        for (names, one, several) in [
            (named(&|text, count| count > 1 && is_text(text)), "The column", "The columns"),
            (
                named(&|text, count| count > 1 && !is_text(text)),
                "The column that begins with",
                "The columns that begin with",
            ),
            (named(&|_, count| count == 1), "The cell", "The cells"),
        ] {
            match names.len() {
                0 => {}
                1 => self.add(format!("{one} {} was left out.", list(&names))),
                _ => self.add(format!("{several} {} were left out.", list(&names))),
            }
        }
    }

    pub fn add_counts(&mut self, grid: &Grid) {
        for (role, things) in [(CellRole::JobCount, "jobs"), (CellRole::MachineCount, "machines")] {
            if let Some(cell) = grid.filled(role).first() {
                self.add(format!(
                    "The {} on line {} was taken for the number of {things}.",
                    cell.text, cell.line
                ));
            }
        }
    }
}
