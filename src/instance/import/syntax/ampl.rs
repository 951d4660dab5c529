//! The `set` and `param` statements of AMPL's data files, as named values.

use super::tokens::{self, Token, TokenKind};
use super::values::{Literal, NamedValue};
use crate::instance::limits;

/// `None` unless the text has a `param` and all its statements are in a form that is known here.
pub fn read(text: &str) -> Option<Vec<NamedValue>> {
    text.lines().find(|line| line.trim_start().starts_with("param"))?;
    let mut tokens = tokens::split(text).0;
    tokens.retain(|token| !matches!(token.kind, TokenKind::Newline | TokenKind::Comma));
    let mut values = Vec::new();
    for statement in tokens.split(|token| token.kind == TokenKind::Terminator) {
        let assign = statement.iter().position(|token| token.kind == TokenKind::Assign);
        let (head, data) = assign.map_or((statement, &[][..]), |at| (&statement[..at], &statement[at + 1..]));
        // Whether a table is transposed does not matter, since its orientation is decided later.
        let words: Vec<&str> =
            head.iter().map(|token| token.text).filter(|word| !matches!(*word, "(" | "tr" | ")")).collect();
        if data.iter().any(|token| !matches!(token.kind, TokenKind::Word | TokenKind::Quoted)) {
            return None;
        }
        let first_line = data.iter().take_while(|token| token.line == data[0].line).count();
        let list = |name: &str, items| NamedValue {
            line: head[0].line,
            name: name.to_owned(),
            value: Literal::List(items),
        };
        match (&words[..], data) {
            ([] | ["data" | "end"], []) => {}
            (_, []) => return None,
            (["set", _], [range]) if range.text.contains("..") => {}
            (["set", name], _) => values.push(list(name, data.iter().map(|item| scalar("", item)).collect())),
            (["param", name], [value]) => values.push(scalar(name, value)),
            (["param", name], _) if first_line == 3 => values.push(list(name, from_triples(data)?)),
            (["param", name], _) => {
                values.push(list(name, rows(data, 1)?.map(|row| scalar(row[0].text, &row[1])).collect()))
            }
            // Several parameters side by side, perhaps with the name of their set.
            (["param", ":", _, ":", names @ ..] | ["param", ":", names @ ..], _) => {
                for (name, at) in names.iter().zip(1..) {
                    values.push(list(
                        name,
                        rows(data, names.len())?.map(|row| scalar(row[0].text, &row[at])).collect(),
                    ));
                }
            }
            (["param", name, ":", columns @ ..] | ["param", name, "default", _, ":", columns @ ..], _) => {
                let default = head.get(3).filter(|_| words[2] == "default");
                let row = |row: &[Token]| {
                    keyed(
                        &row[0],
                        columns
                            .iter()
                            .zip(&row[1..])
                            .map(|(key, value)| {
                                scalar(key, default.filter(|_| value.text == ".").unwrap_or(value))
                            })
                            .collect(),
                    )
                };
                values.push(list(name, rows(data, columns.len())?.map(row).collect()));
            }
            _ => return None,
        }
    }
    Some(values)
}

/// Rows of a key and `width` values. `None` if the last is short or a key is repeated.
fn rows<'a>(data: &'a [Token], width: usize) -> Option<impl Iterator<Item = &'a [Token<'a>]>> {
    let keys: Vec<&str> = data.iter().step_by(width + 1).map(|key| key.text).collect();
    let is_valid = (1..=limits::JOBS).contains(&width)
        && keys.len() <= limits::JOBS
        && keys.len() * (width + 1) == data.len()
        && (0..keys.len()).all(|at| !keys[..at].contains(&keys[at]));
    is_valid.then(|| data.chunks(width + 1))
}

/// Rows of two keys and a value, grouped by their first key.
fn from_triples(data: &[Token]) -> Option<Vec<NamedValue>> {
    let triples: Vec<&[Token]> = data.chunks(3).collect();
    let group = |group: &[&[Token]]| {
        keyed(&group[0][0], group.iter().map(|row| scalar(row[1].text, &row[2])).collect())
    };
    data.len().is_multiple_of(3).then(|| triples.chunk_by(|a, b| a[0].text == b[0].text).map(group).collect())
}

fn keyed(key: &Token, items: Vec<NamedValue>) -> NamedValue {
    NamedValue { line: key.line, name: key.text.to_owned(), value: Literal::List(items) }
}

/// AMPL writes a point where there is no value.
fn scalar(name: &str, value: &Token) -> NamedValue {
    let text = if value.text == "." { "-" } else { value.text };
    NamedValue { line: value.line, name: name.to_owned(), value: Literal::Scalar(text.to_owned()) }
}
