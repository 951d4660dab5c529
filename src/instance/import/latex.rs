//! A LaTeX table or matrix, as rows of plain cells.

use super::cells::{Cell, Row, tidy};
use super::headings::Role;
use super::layout::Layout;
use super::{Ways, grid, is_among};
use crate::{Error, Result};

/// Commands that change only the looks, with the number of arguments that are no text.
const LOOKS: [(usize, &str); 3] = [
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
const NESTING: usize = 8;

pub fn offer(text: &str, ways: &mut Ways) -> Result<bool> {
    let begun = environment(text);
    let is_row = |line: &str| {
        line.contains('&')
            && (line.contains("\\\\")
                || line.split('&').all(|cell| !cell.contains([',', ';', '\t', '|']))
                    && line.contains(" & ")
                    && line.trim_end().ends_with(|c: char| c.is_ascii_digit())
                    && text.lines().all(|line| line.contains(['&', '\\']) || line.trim().is_empty()))
    };
    if begun.is_none() && !text.lines().any(is_row) {
        return Ok(false);
    }
    let line_at = |rest: &str| 1 + text[..text.len() - rest.len()].matches('\n').count();
    let (mut inside, mut line) = (text, 1);
    if let Some((name, mut rest)) = begun {
        let before = &text[..text.len() - rest.len()];
        let arguments =
            usize::from(!name.ends_with("matrix")) + usize::from(matches!(name, "tabularx" | "tabular*"));
        skip_options(&mut rest);
        (0..arguments).for_each(|_| _ = argument(&mut rest));
        line = line_at(rest);
        let (table, after) = rest.split_once(&format!("\\end{{{name}}}")).unwrap_or((rest, ""));
        if let Some((_, second)) = environment(after) {
            return Err(Error::invalid(format!(
                "Line {} begins a second LaTeX table. Import one at a time.",
                line_at(second)
            )));
        }
        if before.matches('\\').count() > 1
            || !before.trim_start().starts_with('\\')
            || !after.trim().is_empty()
        {
            ways.notes.add("The LaTeX around the table was skipped.");
        }
        inside = table;
    }
    let rows = rows(inside, line, ways);
    grid::offer(Layout::new(rows, '\t'), ways).map(|()| true)
}

/// The name of the first table or matrix, and the text after `\begin{name}`.
fn environment(mut text: &str) -> Option<(&str, &str)> {
    loop {
        let (name, rest) = text.split_once("\\begin{")?.1.split_once('}')?;
        if name.starts_with("tabular") || name.ends_with("matrix") || matches!(name, "array" | "longtable") {
            return Some((name, rest));
        }
        text = rest;
    }
}

fn rows(text: &str, first_line: usize, ways: &mut Ways) -> Vec<Row> {
    let lines = text.lines().map(|line| {
        let comment = line.match_indices('%').find(|(at, _)| !line[..*at].ends_with('\\'));
        &line[..comment.map_or(line.len(), |found| found.0)]
    });
    let text =
        lines.collect::<Vec<_>>().join("\n").replace("\\&", "\u{1}").replace("\\tabularnewline", "\\\\");
    let ending = if text.contains("\\\\") { "\\\\" } else { "\n" };
    let (mut rows, mut line, mut above) = (Vec::new(), first_line, None::<Row>);
    for mut part in text.split(ending) {
        skip_options(&mut part);
        let (mut cells, mut spans) = (Vec::new(), None);
        for source in part.split('&') {
            line += source.trim_end().matches('\n').count();
            let (mut text, mut span) = (String::new(), 1);
            plain(source, NESTING, &mut text, &mut span);
            let text = tidy(&text).replace('\u{1}', "&");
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
            // A heading over several columns. What stands beside it belongs to the row below.
            Some(heading) if rows.is_empty() => {
                ways.notes.skip(&[(row.line, &heading)], "a heading over several columns");
                if Role::of(&heading) == Some(Role::Name) {
                    "machine".clone_into(&mut row.cells[0].text);
                }
                above = Some(row);
            }
            _ if row.is_padding() && spans.is_none() => {}
            _ => {
                for (cell, upper) in
                    row.cells.iter_mut().zip(above.take().map(|above| above.cells).unwrap_or_default())
                {
                    if cell.text.is_empty() {
                        cell.text = upper.text;
                    }
                }
                // A number under several columns is left for the reader to refuse.
                row.cells.extend(spans.map(|text| Cell { line: row.line, text }));
                rows.push(row);
            }
        }
    }
    rows
}

/// Appends the text that LaTeX would show. A command that is not known stays, so that no number is misread.
fn plain(mut source: &str, depth: usize, text: &mut String, span: &mut usize) {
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
                    plain(argument(source), depth - 1, text, &mut 1);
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
                        *span = argument(&mut source).trim().parse().unwrap_or(1).clamp(1, 300);
                        argument(&mut source);
                    }
                    "infty" => text.push('∞'),
                    "backslash" | "textbackslash" | "setminus" => text.push('\\'),
                    "times" if !follows_digit => text.push('-'),
                    "dots" | "cdots" | "ldots" | "vdots" => text.push('…'),
                    "_" | "%" | "#" | "$" | " " => *text += name,
                    "," | ";" | "!" | "(" | ")" => {}
                    _ => match LOOKS.iter().find(|(_, names)| is_among(name, names)) {
                        Some((arguments, _)) => (0..*arguments).for_each(|_| {
                            skip_options(&mut source);
                            argument(&mut source);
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

/// Takes a group in braces, or else one character.
fn argument<'a>(source: &mut &'a str) -> &'a str {
    let (rest, mut depth) = (source.trim_start(), 0);
    let closes = |&(_, c): &(usize, char)| {
        depth += i32::from(c == '{') - i32::from(c == '}');
        depth <= 0
    };
    let end = rest.char_indices().find(closes).map_or(rest.len(), |(at, c)| at + c.len_utf8());
    *source = &rest[end..];
    rest[..end].trim_start_matches('{').trim_end_matches('}')
}

/// As in `\\[2pt]` and `\cmidrule(lr)`.
fn skip_options(source: &mut &str) {
    while let Some((_, rest)) = source.strip_prefix(['[', '(']).and_then(|rest| rest.split_once([']', ')'])) {
        *source = rest;
    }
}
