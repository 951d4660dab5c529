//! A program, or what one printed, as a list of values with their names.

use super::tokens::{self, Kind, Token};
use super::values::{Entry, Parser, Value};
use crate::instance::import::headings::{Role, key};
use crate::instance::import::numerals::is_numeric;
use crate::instance::import::{Notes, counts::Counts};
use crate::instance::names::quote;
use crate::{Error, Result};

/// No instance takes more, and each may look up the ones before it.
const MOST_STATEMENTS: usize = 600;
/// A range is far shorter than the list that it stands for.
const MOST_RANGES: usize = 4;

pub struct Program {
    pub entries: Vec<Entry>,
    /// Why the rest could not be read.
    pub fault: Option<Error>,
    /// An array was begun, whether or not it could be read.
    pub has_array: bool,
}

pub fn read(text: &str, notes: &mut Notes) -> Program {
    let (tokens, comments) = tokens::split(text);
    let stated = stated(&notes.counts);
    let mut program = Program { entries: stated.clone(), fault: None, has_array: false };
    let (mut rest, mut skipped, lines) = (&tokens[..], Vec::new(), text.lines().collect::<Vec<_>>());
    let mut starts_line = true;
    while let Some(first) = rest.first().filter(|_| program.fault.is_none()) {
        let (statement, after) = rest.split_at(end(rest));
        if statement.is_empty() {
            (rest, starts_line) = (&rest[1..], first.kind == Kind::Break);
            continue;
        }
        let source = (first.line, lines[first.line - 1]);
        match program.take(statement) {
            Ok(true) => rest = after,
            Ok(false)
                if starts_line
                    && is_title(
                        statement,
                        after,
                        skipped.is_empty() && program.entries.len() == stated.len(),
                    ) =>
            {
                skipped.push(source);
                rest = after;
            }
            Ok(false) => program.fault = Some(unread(first.line, source.1.trim())),
            Err(fault) => program.fault = Some(fault),
        }
        if program.entries.len() > MOST_STATEMENTS {
            program.fault = Some(unread(first.line, source.1.trim()));
        }
    }
    program.entries.drain(..stated.len());
    notes.skip(&comments, "a comment");
    notes.skip(&skipped, "words or code without data");
    program
}

/// The counts that were taken out of the text, under the names that code gives them.
fn stated(counts: &Counts) -> Vec<Entry> {
    let all = [&counts.jobs, &counts.machines].into_iter().flatten();
    let entry = |stated: &super::Stated| Entry {
        line: stated.line,
        name: stated.variable.clone(),
        value: Value::Scalar(stated.count.to_string()),
    };
    all.map(entry).collect()
}

/// How many tokens the next statement has.
fn end(tokens: &[Token]) -> usize {
    let (mut depth, mut awaits_value) = (0usize, false);
    for (at, token) in tokens.iter().enumerate() {
        let assigns_next = || tokens.get(at + 2).is_some_and(|next| next.kind == Kind::Assign);
        match token.kind {
            Kind::Open => depth += 1,
            Kind::Close => depth = depth.saturating_sub(1),
            Kind::Break
                if awaits_value
                    && tokens
                        .get(at + 1)
                        .is_none_or(|next| next.kind != Kind::Word || !is_numeric(next.text)) =>
            {
                continue;
            }
            Kind::Break | Kind::Stop if depth == 0 => return at,
            Kind::Comma if depth == 0 && assigns_next() => return at,
            _ => {}
        }
        awaits_value = token.kind == Kind::Assign;
    }
    tokens.len()
}

/// A whole line that ends in no number, or the first of all, is a title or code such as `import numpy`.
fn is_title(statement: &[Token], after: &[Token], is_first: bool) -> bool {
    let is_number = |token: &Token| is_numeric(token.text);
    let is_whole =
        after.iter().find(|token| token.kind != Kind::Stop).is_none_or(|token| token.kind == Kind::Break);
    is_whole
        && statement[0].kind == Kind::Word
        && statement.iter().filter(|token| is_number(token)).count() <= 1
        && (is_first || !statement.last().is_some_and(is_number))
}

fn unread(line: usize, near: &str) -> Error {
    Error::invalid(format!(
        "This looks like an array in code, but line {line} cannot be read at {}. Close every bracket, and write each \
         number out.",
        quote(near)
    ))
}

impl Program {
    /// Tells whether the statement names a value or is made of values.
    fn take(&mut self, statement: &[Token]) -> Result<bool> {
        let (mut depth, mut word, mut named) = (0usize, None, None);
        for (at, token) in statement.iter().enumerate() {
            match token.kind {
                Kind::Open => depth += 1,
                Kind::Close => depth = depth.saturating_sub(1),
                Kind::Word | Kind::Text if depth == 0 => {
                    word = Some(token.text).filter(|word| !is_numeric(word))
                }
                Kind::Assign | Kind::Colon if depth == 0 => {
                    named = word.map(|word| (word, at + 1));
                    if token.kind == Kind::Assign {
                        break;
                    }
                }
                _ => {}
            }
        }
        let (name, start) = named.unwrap_or(("", 0));
        let tokens = &statement[start..];
        let opens_array =
            |pair: &[Token]| pair[0].kind == Kind::Open && pair[0].text != "(" && is_numeric(pair[1].text);
        let is_array = tokens
            .iter()
            .find(|token| token.kind != Kind::Break)
            .is_some_and(|first| first.kind == Kind::Open || !name.is_empty())
            && tokens.len() > 3
            && tokens.windows(2).any(opens_array);

        let ranges = tokens
            .iter()
            .filter(|token| {
                token.kind == Kind::Word && (token.text.contains("..") || key(token.text).ends_with("range"))
            })
            .count();
        let literal = if ranges <= MOST_RANGES { tokens } else { &[] };
        let (mut parser, mut values) = (Parser { tokens: literal, known: &self.entries }, Vec::new());
        while let Some(kind) = parser.peek() {
            if kind == Kind::Break || (kind == Kind::Comma && !values.is_empty()) {
                parser.tokens = &parser.tokens[1..];
            } else if let Some(value) = parser.value(0) {
                values.push(value);
            } else {
                values.clear();
                break;
            }
        }
        let near = *parser.tokens.first().unwrap_or(&statement[statement.len() - 1]);
        let line = statement[0].line;
        let is_data = |value: &Entry| value.depth() > 0 || is_numeric(value.text());
        self.has_array |=
            is_array || values.iter().any(|value| value.items().len() > 1 && value.has_number());
        if values.len() == 1 && !name.is_empty() {
            self.entries.push(Entry { line, name: name.to_owned(), ..values.remove(0) });
        } else if !values.is_empty() && name.is_empty() && values.iter().all(is_data) {
            self.entries.extend(values);
        } else if is_array {
            return Err(unread(near.line, if near.text.is_empty() { "its end" } else { near.text }));
        } else if name.is_empty() {
            return Ok(false);
        } else {
            let is_call = tokens.get(1).is_some_and(|token| token.kind == Kind::Open);
            self.has_array |=
                is_call && statement[start - 1].kind == Kind::Assign && Role::of(name) == Some(Role::Size);
            self.entries.push(Entry { line, name: name.to_owned(), value: Value::Unknown });
        }
        Ok(true)
    }
}
