//! Parsing a program, or its printed output, into a list of named values.

use std::cmp::Ordering;

use super::tokens::{self, Token, TokenKind};
use super::values::{Literal, NamedValue, Parser};
use crate::Error;
use crate::instance::grid::{Row, is_numeric, normalise};
use crate::instance::import::headings::HeadingRole;
use crate::instance::names::quote;

/// More statements than any instance needs. The limit bounds the time, since each statement may look up all
/// earlier ones.
const MAX_STATEMENTS: usize = 600;
/// The most ranges in a statement. The limit bounds the memory, since a short range expands to a long list.
const MAX_RANGES: usize = 4;

#[derive(Default)]
pub struct Program {
    pub entries: Vec<NamedValue>,
    /// Comments, and statements that give no value.
    pub skipped: Vec<Row>,
    /// The first statement that has numbers and could not be read.
    pub fault: Option<Error>,
    /// Whether the text starts an array anywhere, even one that could not be read.
    pub has_array: bool,
}

enum Statement {
    Read,
    /// It neither names a value nor consists of values.
    NoValue,
    /// It begins an array that is not written out. Reading stopped on this line.
    BrokenArray(usize),
}

/// The statements may refer to `variables`, which are not among the entries.
pub fn read(text: &str, variables: &[NamedValue]) -> Program {
    let (tokens, comments) = tokens::split(text);
    let skipped = comments.iter().map(|&(line, comment)| Row::new(line, &[comment])).collect();
    let mut program = Program { entries: variables.to_vec(), skipped, ..Program::default() };
    let (mut rest, mut count, lines) = (&tokens[..], 0, text.lines().collect::<Vec<_>>());
    let mut starts_line = true;
    while let Some(first) = rest.first() {
        let (statement, after) = rest.split_at(statement_length(rest));
        if statement.is_empty() {
            (rest, starts_line) = (&rest[1..], first.kind == TokenKind::Newline);
            continue;
        }
        let (line, source) = (first.line, lines[first.line - 1].trim());
        match program.add_statement(statement) {
            Statement::Read => {}
            Statement::NoValue if starts_line && is_title(statement, after, count == 0) => {
                program.skipped.push(Row::new(line, &[source]))
            }
            unread => {
                let at = if let Statement::BrokenArray(at) = unread { at } else { line };
                program.fault.get_or_insert_with(|| unread_error(statement, at, lines[at - 1].trim()));
                program.skipped.push(Row::new(line, &words(statement)));
            }
        }
        (rest, count) = (after, count + 1);
        if count > MAX_STATEMENTS {
            let fault = format!("The code has more than {MAX_STATEMENTS} statements. Give the data alone.");
            program.fault.get_or_insert(Error::invalid(fault));
            break;
        }
    }
    program.entries.drain(..variables.len());
    program
}

fn words<'a>(tokens: &[Token<'a>]) -> Vec<&'a str> {
    tokens
        .iter()
        .filter(|token| matches!(token.kind, TokenKind::Word | TokenKind::Quoted))
        .map(|token| token.text)
        .collect()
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

/// `source` is the text of the `line` at which reading stopped.
fn unread_error(statement: &[Token], line: usize, source: &str) -> Error {
    let count = |kind| statement.iter().filter(|token| token.kind == kind).count();
    let first = statement[0].line;
    Error::invalid(match count(TokenKind::Open).cmp(&count(TokenKind::Close)) {
        Ordering::Greater => {
            format!("A bracket from line {first} on is never closed. Close it, or copy the whole text again.")
        }
        Ordering::Less => format!(
            "A bracket from line {first} on closes none that is open. Remove it, or copy the whole text again."
        ),
        Ordering::Equal => format!(
            "Line {line}, {}, cannot be read: only plain lists of numbers are read, and no code is run.",
            quote(source)
        ),
    })
}

impl Program {
    /// Adds the statement's values to the entries.
    fn add_statement(&mut self, statement: &[Token]) -> Statement {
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
        let stopped_at = parser.tokens.first().unwrap_or(&statement[0]).line;
        let line = statement[0].line;
        let is_data = |value: &NamedValue| value.depth() > 0 || is_numeric(value.text());
        // After text that is not code, only an assignment shows that this is code after all.
        let is_assigned = start > 0 && statement[start - 1].kind == TokenKind::Assign;
        self.has_array |= (is_assigned || self.fault.is_none())
            && (is_array || values.iter().any(|value| value.items().len() > 1 && value.has_number()));
        if values.len() == 1 && !name.is_empty() {
            self.entries.push(NamedValue { line, name: name.to_owned(), ..values.remove(0) });
        } else if !values.is_empty() && name.is_empty() && values.iter().all(is_data) {
            self.entries.extend(values);
        } else if is_array {
            return Statement::BrokenArray(stopped_at);
        } else if name.is_empty() {
            return Statement::NoValue;
        } else {
            let is_call = tokens.get(1).is_some_and(|token| token.kind == TokenKind::Open);
            self.has_array |= is_call && is_assigned && HeadingRole::of(name) == Some(HeadingRole::Size);
            self.entries.push(NamedValue {
                line,
                name: name.to_owned(),
                value: Literal::Unknown(words(tokens).into_iter().map(str::to_owned).collect()),
            });
        }
        Statement::Read
    }
}
