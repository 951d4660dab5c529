//! A bare list of sizes.

use super::cells::is_comment;
use super::columns::{Role, is_machine_like};
use super::items::{Item, sizes};
use super::numerals::is_numeric;
use super::{Notes, benchmark, counted};
use crate::instance::Instance;
use crate::instance::names::quote;
use crate::{Error, Result};

const SEPARATORS: [char; 4] = [',', ';', '\t', '|'];

/// `None` if the text is laid out as a table.
pub fn read(text: &str, notes: &mut Notes) -> Result<Option<Instance>> {
    let lines =
        (1..).zip(text.lines()).filter(|(_, text)| !is_comment(text) && words(text, true).next().is_some());
    let mut lines: Vec<(usize, &str)> = lines.collect();
    if let [(_, only)] = &mut lines[..]
        && let Some((label, sizes)) = only.split_once([':', '='])
        && !label.contains(SEPARATORS)
    {
        *only = sizes;
    }
    let Some(start) = lines.iter().position(|(_, text)| words(text, true).next().is_some_and(is_numeric))
    else {
        return Ok(None);
    };
    let (title, body) = lines.split_at(start);
    let commas_separate = commas_separate(body);
    let items: Vec<Item> = (body.iter())
        .flat_map(|&(line, text)| words(text, commas_separate).map(move |text| Item { line, text }))
        .collect();
    if is_table(title, body, &items, commas_separate) {
        return Ok(None);
    }
    check_commas(body)?;

    let is_headed = title.last().is_some_and(|(_, text)| Role::of(text) == Some(Role::Size));
    notes.skip_title(&title[..title.len() - usize::from(is_headed)]);
    if !is_headed && let Some(instance) = benchmark::bare(&items, notes)? {
        return Ok(Some(instance));
    }
    notes.add(format!("Read as a list of {}.", counted(items.len(), "size")));
    let separator = if body.iter().any(|(_, text)| text.contains(';')) { ';' } else { ' ' };
    let sizes = sizes(&items, separator, notes)?;
    Ok(Some(Instance::identical(notes.assume_machines(), sizes)))
}

fn words(line: &str, commas_separate: bool) -> impl Iterator<Item = &str> {
    // A quoted "2,5" is one number, and so is 1 000 with a no-break space.
    let pieces = line.split('"').enumerate().flat_map(move |(position, piece)| {
        let commas_separate = commas_separate && position % 2 == 0;
        piece.split(move |c: char| " \t;|[]{}()".contains(c) || (commas_separate && c == ','))
    });
    let stray = |c: char| c.is_whitespace() || matches!(c, ',' | '\u{feff}' | '\u{200b}');
    pieces.map(move |word| word.trim_matches(stray)).filter(|word| !word.is_empty())
}

/// A comma between digits separates sizes only if nothing else does.
fn commas_separate(body: &[(usize, &str)]) -> bool {
    let single = body.iter().all(|(_, text)| words(text, false).count() == 1);
    let many_commas =
        body.iter().any(|(_, text)| words(text, false).any(|word| word.matches(',').count() > 1));
    let all_commas = body.iter().all(|(_, text)| words(text, true).count() > 1);
    single && (many_commas || all_commas)
}

fn check_commas(body: &[(usize, &str)]) -> Result<()> {
    let mixed =
        body.iter().filter(|(_, text)| text.trim_end().contains(", ") && !text.contains('"')).find_map(
            |&(line, text)| words(text, false).find(|word| word.contains(',')).map(|word| (line, word)),
        );
    mixed.map_or(Ok(()), |(line, word)| {
        Err(Error::invalid(format!(
            "Line {line}: {} could be one size or several, as commas also separate the sizes. Put a space after \
             every separating comma, and use decimal points.",
            quote(word)
        )))
    })
}

fn is_table(title: &[(usize, &str)], body: &[(usize, &str)], items: &[Item], commas_separate: bool) -> bool {
    let width = |text: &str| words(text, commas_separate).count();
    if let Some(&(_, last)) = title.last().filter(|(_, text)| Role::of(text) != Some(Role::Size)) {
        let has_cells = last.contains(SEPARATORS) && words(last, true).count() > 1;
        let is_header = words(last, true).all(|word| Role::of(word).is_some() || is_machine_like(word));
        let has_data =
            |&(_, text): &(usize, &str)| text.split(SEPARATORS).any(|cell| is_numeric(cell.trim()));
        if title.iter().any(has_data)
            || (has_cells && body[0].1.contains(SEPARATORS))
            || (is_header && words(last, true).count() > 1)
        {
            return true;
        }
    }
    if body.len() == 1 || items.len() == body.len() {
        return false;
    }
    let (last, others) = (body[body.len() - 1].1, &body[..body.len() - 1]);
    let runs_on =
        others.iter().all(|(_, text)| text.trim_end().ends_with(',')) && !last.trim_end().ends_with(',');
    let cells = |text: &str| text.matches(SEPARATORS).count();
    let is_rectangle = others.iter().all(|(_, text)| width(text) == width(last))
        || (cells(last) > 0 && others.iter().all(|(_, text)| cells(text) == cells(last)));
    let has_words = items.iter().any(|item| !is_numeric(item.text));
    has_words || (is_rectangle && !runs_on)
}
