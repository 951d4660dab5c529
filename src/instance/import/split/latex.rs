//! A LaTeX table or matrix, as rows of plain cells.

use super::delimited::{clean_text, is_blank_or_rule};
use super::layout::TableLayout;
use crate::instance::grid::{Cell, CellRole, Row, in_word_list};
use crate::instance::import::headings::HeadingRole;
use crate::{Error, Result};

/// Commands that change only the formatting, grouped by how many of their arguments are not text and must be
/// skipped.
const FORMATTING_COMMANDS: [(usize, &str); 3] = [
    (
        0,
        "hline toprule midrule bottomrule addlinespace endhead endfirsthead endfoot endlastfoot centering bf it rm tt em bfseries itshape small footnotesize displaystyle left right quad qquad mbox emph bm boldsymbol num tabularnewline strut",
    ),
    (
        1,
        "cline cmidrule hhline rowcolor cellcolor color textcolor hspace vspace noalign phantom label caption",
    ),
    (2, "rule multirow"),
];
const MAX_NESTING: usize = 8;

/// `None` if the text holds no LaTeX table.
pub fn split(text: &str, notes: &mut Vec<String>) -> Result<Option<TableLayout>> {
    let begun = find_environment(text);
    let is_row = |line: &str| {
        line.contains('&')
            && (line.contains("\\\\")
                || line.split('&').all(|cell| !cell.contains([',', ';', '\t', '|']))
                    && line.contains(" & ")
                    && line.trim_end().ends_with(|c: char| c.is_ascii_digit())
                    && text.lines().all(|line| line.contains(['&', '\\']) || line.trim().is_empty()))
    };
    if begun.is_none() && !text.lines().any(is_row) {
        return Ok(None);
    }
    let line_at = |rest: &str| 1 + text[..text.len() - rest.len()].matches('\n').count();
    let (mut inside, mut line) = (text, 1);
    if let Some((name, mut rest)) = begun {
        let before = &text[..text.len() - rest.len()];
        let arguments =
            usize::from(!name.ends_with("matrix")) + usize::from(matches!(name, "tabularx" | "tabular*"));
        skip_options(&mut rest);
        (0..arguments).for_each(|_| _ = take_argument(&mut rest));
        line = line_at(rest);
        let (table, after) = rest.split_once(&format!("\\end{{{name}}}")).unwrap_or((rest, ""));
        if let Some((_, second)) = find_environment(after) {
            return Err(Error::invalid(format!(
                "Line {} begins a second LaTeX table. Import one at a time.",
                line_at(second)
            )));
        }
        if before.matches('\\').count() > 1
            || !before.trim_start().starts_with('\\')
            || !after.trim().is_empty()
        {
            notes.push("The LaTeX around the table was skipped.".to_owned());
        }
        inside = table;
    }
    Ok(Some(table(inside, line)))
}

/// The name of the first table or matrix, and the text after `\begin{name}`.
fn find_environment(mut text: &str) -> Option<(&str, &str)> {
    loop {
        let (name, rest) = text.split_once("\\begin{")?.1.split_once('}')?;
        if name.starts_with("tabular") || name.ends_with("matrix") || matches!(name, "array" | "longtable") {
            return Some((name, rest));
        }
        text = rest;
    }
}

fn table(text: &str, first_line: usize) -> TableLayout {
    let lines = text.lines().map(|line| {
        let comment = line.match_indices('%').find(|(at, _)| !line[..*at].ends_with('\\'));
        &line[..comment.map_or(line.len(), |found| found.0)]
    });
    let text =
        lines.collect::<Vec<_>>().join("\n").replace("\\&", "\u{1}").replace("\\tabularnewline", "\\\\");
    let ending = if text.contains("\\\\") { "\\\\" } else { "\n" };
    let (mut rows, mut aside, mut line, mut above) = (Vec::new(), Vec::new(), first_line, None::<Row>);
    for mut part in text.split(ending) {
        skip_options(&mut part);
        let (mut cells, mut spans) = (Vec::new(), None);
        for source in part.split('&') {
            line += source.trim_end().matches('\n').count();
            let (mut text, mut span) = (String::new(), 1);
            append_plain_text(source, MAX_NESTING, &mut text, &mut span);
            let text = clean_text(&text).replace('\u{1}', "&");
            if span > 1 {
                spans = Some(text.clone());
            }
            cells.push(Cell::new(line, if span > 1 { "" } else { &text }));
            cells.resize(cells.len() + span - 1, Cell::new(line, ""));
            line += source[source.trim_end().len()..].matches('\n').count();
        }
        line += usize::from(ending == "\n");
        let mut row = Row::of(cells);
        match spans {
            // A heading that spans several columns. The other cells of its row are headings for the row
            // below.
            Some(heading) if rows.is_empty() => {
                aside.push(Row::new(row.line, &[&heading]).marked(0, CellRole::Heading));
                if HeadingRole::of(&heading) == Some(HeadingRole::Name) {
                    "machine".clone_into(&mut row.cells[0].text);
                }
                above = Some(row);
            }
            _ if is_blank_or_rule(&row) && spans.is_none() => {}
            _ => {
                for (cell, upper) in
                    row.cells.iter_mut().zip(above.take().map(|above| above.cells).unwrap_or_default())
                {
                    if cell.text.is_empty() {
                        cell.text = upper.text;
                    }
                }
                // A spanning cell among the data is appended as an extra cell, so that the table reader
                // refuses the row.
                row.cells.extend(spans.map(|text| Cell::new(row.line, &text)));
                rows.push(row);
            }
        }
    }
    let mut table = TableLayout::new(rows, '\t');
    table.aside.extend(aside);
    table
}

/// Appends the text that LaTeX would show, and sets `span` for a `\multicolumn`. An unknown command is kept
/// as written, so that no number is misread.
fn append_plain_text(mut source: &str, depth: usize, text: &mut String, span: &mut usize) {
    while let Some(next) = source.chars().next() {
        source = &source[next.len_utf8()..];
        let follows_digit = text.ends_with(|c: char| c.is_ascii_digit());
        match next {
            '$' | '{' | '}' => {}
            '_' if !follows_digit => {}
            '~' => text.push(' '),
            '\\' if depth > 0 => {
                let length = source.find(|c: char| !c.is_ascii_alphabetic()).unwrap_or(source.len());
                let name;
                (name, source) = source.split_at(length.max(source.chars().next().map_or(0, char::len_utf8)));
                let mut inner = |source: &mut &str, before: &str| {
                    *text += before;
                    append_plain_text(take_argument(source), depth - 1, text, &mut 1);
                };
                match name {
                    "frac" | "tfrac" | "dfrac" | "nicefrac" | "sfrac" => {
                        inner(&mut source, if follows_digit { " and " } else { "" });
                        inner(&mut source, "/");
                    }
                    "diagbox" | "backslashbox" => {
                        skip_options(&mut source);
                        inner(&mut source, "");
                        inner(&mut source, "\\");
                    }
                    "multicolumn" => {
                        *span = take_argument(&mut source).trim().parse().unwrap_or(1).clamp(1, 300);
                        take_argument(&mut source);
                    }
                    "infty" => text.push('∞'),
                    "backslash" | "textbackslash" | "setminus" => text.push('\\'),
                    "times" if !follows_digit => text.push('-'),
                    "dots" | "cdots" | "ldots" | "vdots" => text.push('…'),
                    "_" | "%" | "#" | "$" | " " => *text += name,
                    "," | ";" | "!" | "(" | ")" => {}
                    _ => match FORMATTING_COMMANDS.iter().find(|(_, names)| in_word_list(name, names)) {
                        Some((arguments, _)) => (0..*arguments).for_each(|_| {
                            skip_options(&mut source);
                            take_argument(&mut source);
                        }),
                        None if name.starts_with("text") || name.starts_with("math") => {}
                        None => *text += &format!("\\{name}"),
                    },
                }
            }
            _ => text.push(next),
        }
    }
}

/// Consumes and returns a command's argument: a group in braces, or else one character.
fn take_argument<'a>(source: &mut &'a str) -> &'a str {
    let (rest, mut depth) = (source.trim_start(), 0);
    let closes = |&(_, c): &(usize, char)| {
        depth += i32::from(c == '{') - i32::from(c == '}');
        depth <= 0
    };
    let end = rest.char_indices().find(closes).map_or(rest.len(), |(at, c)| at + c.len_utf8());
    *source = &rest[end..];
    rest[..end].trim_start_matches('{').trim_end_matches('}')
}

/// Consumes optional arguments, as in `\\[2pt]` and `\cmidrule(lr)`.
fn skip_options(source: &mut &str) {
    while let Some((_, rest)) = source.strip_prefix(['[', '(']).and_then(|rest| rest.split_once([']', ')'])) {
        *source = rest;
    }
}
