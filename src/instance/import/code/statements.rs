//! Parsing a program, or its printed output, into a list of named values.

use super::tokens::{self, Token, TokenKind};
use super::values::{Literal, NamedValue, Parser};
use crate::instance::import::headings::{HeadingRole, normalise};
use crate::instance::import::number_format::is_numeric;
use crate::instance::import::{Notes, named_counts::StatedCounts};
use crate::instance::names::quote;
use crate::{Error, Result};

/// More statements than any instance needs. The limit bounds the time, since each statement may look up all
/// earlier ones.
const MAX_STATEMENTS: usize = 600;
/// The most ranges in a statement. The limit bounds the memory, since a short range expands to a long list.
const MAX_RANGES: usize = 4;

pub struct Program {
    pub entries: Vec<NamedValue>,
    /// Why the rest could not be read.
    pub fault: Option<Error>,
    /// Whether the text starts an array anywhere, even one that could not be read.
    pub has_array: bool,
}

pub fn read(text: &str, notes: &mut Notes) -> Program {
    let (tokens, comments) = tokens::split(text);
    let stated = count_variables(&notes.counts);
    let mut program = Program { entries: stated.clone(), fault: None, has_array: false };
    let (mut rest, mut skipped, lines) = (&tokens[..], Vec::new(), text.lines().collect::<Vec<_>>());
    let mut starts_line = true;
    while let Some(first) = rest.first().filter(|_| program.fault.is_none()) {
        let (statement, after) = rest.split_at(statement_length(rest));
        if statement.is_empty() {
            (rest, starts_line) = (&rest[1..], first.kind == TokenKind::Newline);
            continue;
        }
        let source = (first.line, lines[first.line - 1]);
        match program.add_statement(statement) {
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
            Ok(false) => program.fault = Some(syntax_error(first.line, source.1.trim())),
            Err(fault) => program.fault = Some(fault),
        }
        if program.entries.len() > MAX_STATEMENTS {
            program.fault = Some(syntax_error(first.line, source.1.trim()));
        }
    }
    program.entries.drain(..stated.len());
    notes.add_skipped(&comments, "a comment");
    notes.add_skipped(&skipped, "words or code without data");
    program
}

/// The counts that were already removed from the text, as variables to which later statements can refer.
fn count_variables(counts: &StatedCounts) -> Vec<NamedValue> {
    let all = [&counts.jobs, &counts.machines].into_iter().flatten();
    let entry = |stated: &super::StatedCount| NamedValue {
        line: stated.line,
        name: stated.variable.clone(),
        value: Literal::Scalar(stated.count.to_string()),
    };
    all.map(entry).collect()
}

/// How many tokens the next statement has.
fn statement_length(tokens: &[Token]) -> usize {
    let (mut depth, mut awaits_value) = (0usize, false);
    for (at, token) in tokens.iter().enumerate() {
        let assigns_next = || tokens.get(at + 2).is_some_and(|next| next.kind == TokenKind::Assign);
        match token.kind {
            TokenKind::Open => depth += 1,
            TokenKind::Close => depth = depth.saturating_sub(1),
            TokenKind::Newline
                if awaits_value
                    && tokens
                        .get(at + 1)
                        .is_none_or(|next| next.kind != TokenKind::Word || !is_numeric(next.text)) =>
            {
                continue;
            }
            TokenKind::Newline | TokenKind::Terminator if depth == 0 => return at,
            TokenKind::Comma if depth == 0 && assigns_next() => return at,
            _ => {}
        }
        awaits_value = token.kind == TokenKind::Assign;
    }
    tokens.len()
}

/// Whether the statement can be skipped as a title or as code such as `import numpy`: it fills its line, has
/// at most one number, and does not end in that number unless it is the first statement.
fn is_title(statement: &[Token], after: &[Token], is_first: bool) -> bool {
    let is_number = |token: &Token| is_numeric(token.text);
    let is_whole = after
        .iter()
        .find(|token| token.kind != TokenKind::Terminator)
        .is_none_or(|token| token.kind == TokenKind::Newline);
    is_whole
        && statement[0].kind == TokenKind::Word
        && statement.iter().filter(|token| is_number(token)).count() <= 1
        && (is_first || !statement.last().is_some_and(is_number))
}

fn syntax_error(line: usize, near: &str) -> Error {
    Error::invalid(format!(
        "This looks like an array in code, but line {line} cannot be read at {}. Close every bracket, and write each \
         number out.",
        quote(near)
    ))
}

impl Program {
    /// Adds the statement's values to the entries. Returns `false` if it neither names a value nor consists
    /// of values.
    fn add_statement(&mut self, statement: &[Token]) -> Result<bool> {
        let (mut depth, mut word, mut named) = (0usize, None, None);
        for (at, token) in statement.iter().enumerate() {
            match token.kind {
                TokenKind::Open => depth += 1,
                TokenKind::Close => depth = depth.saturating_sub(1),
                TokenKind::Word | TokenKind::Quoted if depth == 0 => {
                    word = Some(token.text).filter(|word| !is_numeric(word))
                }
                TokenKind::Assign | TokenKind::Colon if depth == 0 => {
                    named = word.map(|word| (word, at + 1));
                    if token.kind == TokenKind::Assign {
                        break;
                    }
                }
                _ => {}
            }
        }
        let (name, start) = named.unwrap_or(("", 0));
        let tokens = &statement[start..];
        let opens_array = |pair: &[Token]| {
            pair[0].kind == TokenKind::Open && pair[0].text != "(" && is_numeric(pair[1].text)
        };
        let is_array = tokens
            .iter()
            .find(|token| token.kind != TokenKind::Newline)
            .is_some_and(|first| first.kind == TokenKind::Open || !name.is_empty())
            && tokens.len() > 3
            && tokens.windows(2).any(opens_array);

        let ranges = tokens
            .iter()
            .filter(|token| {
                token.kind == TokenKind::Word
                    && (token.text.contains("..") || normalise(token.text).ends_with("range"))
            })
            .count();
        let literal = if ranges <= MAX_RANGES { tokens } else { &[] };
        let (mut parser, mut values) = (Parser { tokens: literal, known: &self.entries }, Vec::new());
        while let Some(kind) = parser.peek() {
            if kind == TokenKind::Newline || (kind == TokenKind::Comma && !values.is_empty()) {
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
        let is_data = |value: &NamedValue| value.depth() > 0 || is_numeric(value.text());
        self.has_array |=
            is_array || values.iter().any(|value| value.items().len() > 1 && value.has_number());
        if values.len() == 1 && !name.is_empty() {
            self.entries.push(NamedValue { line, name: name.to_owned(), ..values.remove(0) });
        } else if !values.is_empty() && name.is_empty() && values.iter().all(is_data) {
            self.entries.extend(values);
        } else if is_array {
            return Err(syntax_error(near.line, if near.text.is_empty() { "its end" } else { near.text }));
        } else if name.is_empty() {
            return Ok(false);
        } else {
            let is_call = tokens.get(1).is_some_and(|token| token.kind == TokenKind::Open);
            self.has_array |= is_call
                && statement[start - 1].kind == TokenKind::Assign
                && HeadingRole::of(name) == Some(HeadingRole::Size);
            self.entries.push(NamedValue { line, name: name.to_owned(), value: Literal::Unknown });
        }
        Ok(true)
    }
}
