//! Parsing literal values: numbers, strings, arrays of them, and calls that only wrap or reshape an array.

use super::tokens::{Token, TokenKind};
use crate::instance::grid::{Cell, Row, in_word_list, is_numeric, normalise};
use crate::instance::import::split::delimited::clean_text;
use crate::instance::limits;

/// Calls whose value is their first argument.
const WRAPPER_FUNCTIONS: &str = "array asarray matrix tensor series dataframe array1d array2d reshape structure t transpose float int float64 float32 int64 int32";
/// Calls whose value is the list of their arguments.
const LIST_FUNCTIONS: &str = "c list dict frame tibble table rbind cbind vec";

#[derive(Clone, Debug)]
pub enum Literal {
    Scalar(String),
    List(Vec<NamedValue>),
    /// The words of an expression that would have to be run.
    Unknown(Vec<String>),
}

/// A value with its name: a variable, a field of an object or an item of a list.
#[derive(Clone, Debug)]
pub struct NamedValue {
    pub line: usize,
    /// Empty if the value has no name.
    pub name: String,
    pub value: Literal,
}

impl NamedValue {
    pub fn unnamed(line: usize, value: Literal) -> Self {
        Self { line, name: String::new(), value }
    }

    /// The items of a list. Empty for a scalar.
    pub fn items(&self) -> &[Self] {
        if let Literal::List(items) = &self.value { items } else { &[] }
    }

    /// The text of a scalar. Empty for a list.
    pub fn text(&self) -> &str {
        if let Literal::Scalar(text) = &self.value { text } else { "" }
    }

    /// How deeply its lists are nested: 0 for a scalar, 1 for a vector and 2 for a matrix.
    pub fn depth(&self) -> usize {
        self.items().iter().map(|item| item.depth() + 1).max().unwrap_or(0)
    }

    pub fn has_number(&self) -> bool {
        is_numeric(self.text()) || self.items().iter().any(Self::has_number)
    }

    /// The value as one cell. The items of a list are joined with `|`.
    pub fn cell(&self) -> Cell {
        let items: Vec<&str> = self.items().iter().map(Self::text).collect();
        Cell::new(self.line, &(self.text().to_owned() + &items.join("|")))
    }

    /// A cell for each item.
    pub fn row(&self) -> Row {
        let cells = match &self.value {
            Literal::Scalar(_) => vec![self.cell()],
            Literal::List(items) => items.iter().map(Self::cell).collect(),
            Literal::Unknown(words) => words.iter().map(|word| Cell::new(self.line, word)).collect(),
        };
        Row { line: self.line, cells }
    }

    /// One row, or one for each row of a matrix, after a first column that has the name.
    pub fn labelled_rows(&self) -> Vec<Row> {
        let mut rows =
            if self.depth() > 1 { self.items().iter().map(Self::row).collect() } else { vec![self.row()] };
        rows.iter_mut().for_each(|row| row.prepend(""));
        rows[0].cells[0].text.clone_from(&self.name);
        rows
    }
}

pub struct Parser<'a> {
    pub tokens: &'a [Token<'a>],
    /// The statements so far, whose names stand for their values.
    pub known: &'a [NamedValue],
}

impl<'a> Parser<'a> {
    pub fn peek(&self) -> Option<TokenKind> {
        self.tokens.first().map(|token| token.kind)
    }

    fn next(&mut self) -> Option<Token<'a>> {
        let (first, rest) = self.tokens.split_first()?;
        self.tokens = rest;
        Some(*first)
    }

    /// Parses one value. `None` if it is not a literal; the remaining tokens then begin near the error.
    pub fn value(&mut self, depth: usize) -> Option<NamedValue> {
        let Token { kind, line, text } = self.next().filter(|_| depth < limits::NESTING)?;
        let is_call =
            self.tokens.first().is_some_and(|next| next.text == "(" && next.kind == TokenKind::Open);
        let mut value = match kind {
            TokenKind::Open => list_or_split_frame(self.items(text, depth)?)?,
            TokenKind::Quoted => Literal::Scalar(clean_text(text)),
            TokenKind::Word if text == "vec!" => return self.value(depth + 1),
            TokenKind::Word if is_call && !is_numeric(text) => {
                self.next();
                let arguments = self.items("(", depth)?;
                self.call(text, arguments)?
            }
            TokenKind::Word => match text.split_once("..").filter(|_| text != "...") {
                Some((from, to)) => range(self.number(from)?, self.number(to)?.checked_add(1)?, line)?,
                None => Literal::Scalar(strip_number_syntax(text)),
            },
            _ => return None,
        };
        // A transpose is skipped, because a matrix's orientation is decided later, by the stated counts or by
        // the user.
        while let Some(method) = self
            .tokens
            .first()
            .filter(|next| next.kind == TokenKind::Word && matches!(value, Literal::List(_)))
        {
            if matches!(method.text, "'" | ".'" | ".T") {
                self.next();
            } else if method.text == ".reshape" {
                self.next();
                let mut arguments = self.value(depth + 1)?.items().to_vec();
                arguments.insert(0, NamedValue::unnamed(line, value));
                value = self.call("np.reshape", arguments)?;
            } else {
                break;
            }
        }
        Some(NamedValue::unnamed(line, value))
    }

    /// Parses the items up to the closing bracket. Rows that are separated by `;`, `|` or line ends become
    /// lists.
    fn items(&mut self, bracket: &str, depth: usize) -> Option<Vec<NamedValue>> {
        let (mut rows, mut row, mut has_row_separator, mut before) =
            (Vec::new(), Vec::<NamedValue>::new(), false, TokenKind::Comma);
        loop {
            let kind = self.peek()?;
            match kind {
                TokenKind::Comma if before == TokenKind::Comma => return None,
                TokenKind::Comma | TokenKind::Terminator | TokenKind::Newline | TokenKind::Close => {
                    _ = self.next()
                }
                _ => {
                    let mark = self.tokens.get(1).map(|next| next.kind);
                    let is_named = matches!(
                        (bracket, mark),
                        ("{", Some(TokenKind::Colon)) | ("(" | "{", Some(TokenKind::Assign))
                    );
                    let mut name = String::new();
                    if is_named {
                        name = clean_text(self.next()?.text);
                        self.next();
                        while self.peek() == Some(TokenKind::Newline) {
                            self.next();
                        }
                    }
                    row.push(NamedValue { name, ..self.value(depth + 1)? });
                }
            }
            has_row_separator |= kind == TokenKind::Terminator;
            let ends_line =
                kind == TokenKind::Newline && before != TokenKind::Comma && depth == 0 && bracket == "[";
            if (ends_line || matches!(kind, TokenKind::Terminator | TokenKind::Close)) && !row.is_empty() {
                rows.push(std::mem::take(&mut row));
            }
            if kind == TokenKind::Close {
                break;
            }
            before = kind;
        }
        // NumPy wraps a long vector over lines of uneven length.
        let is_flat =
            |row: &Vec<NamedValue>| row.len() == rows[0].len() && row.iter().all(|item| item.depth() == 0);
        if rows.len() > 1 && (has_row_separator || rows.iter().all(is_flat)) {
            return Some(
                rows.into_iter().map(|row| NamedValue::unnamed(row[0].line, Literal::List(row))).collect(),
            );
        }
        Some(rows.concat())
    }

    /// Evaluates a call that builds, wraps or reshapes an array. `None` for any other function.
    fn call(&self, function: &str, mut arguments: Vec<NamedValue>) -> Option<Literal> {
        let name = normalise(function.rsplit('.').next()?);
        arguments.retain(|argument| !in_word_list(&argument.name, "dtype device stringsAsFactors"));
        if in_word_list(&name, LIST_FUNCTIONS) {
            let is_wrapped = name == "list" && arguments.len() == 1 && arguments[0].name.is_empty();
            return Some(if is_wrapped { arguments.remove(0).value } else { Literal::List(arguments) });
        }
        if name == "fraction" {
            return Some(Literal::Scalar(
                arguments.iter().map(NamedValue::text).collect::<Vec<_>>().join("/"),
            ));
        }
        let count = |argument: Option<&NamedValue>| self.count(argument?);
        if name == "range" {
            let (from, to) = if arguments.len() == 2 { (count(arguments.first())?, 1) } else { (0, 0) };
            return range(from, count(arguments.get(to)).filter(|_| arguments.len() < 3)?, arguments[0].line);
        }
        if !in_word_list(&name, WRAPPER_FUNCTIONS) || arguments.is_empty() {
            return None;
        }
        let data = arguments.remove(if matches!(name.as_str(), "array1d" | "array2d") {
            arguments.len() - 1
        } else {
            0
        });
        if let [only] = &arguments[..]
            && (name == "reshape" || only.name == "dim")
            && only.depth() == 1
        {
            arguments = only.items().to_vec();
        }
        let given = |name: &str, position: usize| {
            let named = arguments.iter().find(|argument| argument.name == name);
            named.or_else(|| arguments.get(position).filter(|argument| argument.name.is_empty()))
        };
        let [rows, columns, by_row] =
            [("nrow", 0), ("ncol", 1), ("byrow", 2)].map(|(name, at)| given(name, at));
        let is_by_row = match name.as_str() {
            _ if arguments.is_empty() || name == "array1d" => return Some(data.value),
            "dataframe" | "series" => return with_pandas_labels(data, &arguments),
            "matrix" if arguments.iter().all(|argument| in_word_list(&argument.name, " nrow ncol byrow")) => {
                by_row.is_some_and(|flag| flag.text().starts_with('T'))
            }
            "array2d" => true,
            "structure" if arguments.iter().all(|argument| argument.name.is_empty()) => false,
            // NumPy fills rows first, and Matlab and Julia columns.
            "reshape" if arguments.iter().all(|argument| argument.name.is_empty()) => function.contains('.'),
            _ => return None,
        };
        let items = data.items();
        let (along, across) = if is_by_row { (columns, rows) } else { (rows, columns) };
        let length =
            count(along).or_else(|| items.len().checked_div(count(across)?)).filter(|&length| length > 0)?;
        let lines = items.len() / length;
        if data.depth() != 1
            || lines * length != items.len()
            || count(across).is_some_and(|count| count != lines)
        {
            return None;
        }
        let (height, width) = if is_by_row { (lines, length) } else { (length, lines) };
        let row = |row: usize| {
            let item =
                |at: usize| items[if is_by_row { row * width + at } else { at * height + row }].clone();
            NamedValue::unnamed(data.line, Literal::List((0..width).map(item).collect()))
        };
        Some(Literal::List((0..height).map(row).collect()))
    }

    /// A dimension: an integer or the length of a set, given directly or by a variable.
    fn count(&self, entry: &NamedValue) -> Option<usize> {
        if entry.depth() > 0 { Some(entry.items().len()) } else { self.number(entry.text()) }
    }

    fn number(&self, word: &str) -> Option<usize> {
        word.parse().ok().or_else(|| {
            let known = self.known.iter().rfind(|known| known.name == word)?;
            known.text().parse().ok().or(Some(known.items().len()).filter(|&count| count > 0))
        })
    }
}

/// The word without a language's own number syntax, as in `4L`, `1_000`, `2.5f` and `np.inf`.
fn strip_number_syntax(word: &str) -> String {
    let plain = word.replace('_', "");
    match plain.trim_end_matches(['L', 'f']) {
        number if is_numeric(number) => number.to_owned(),
        _ if in_word_list(&normalise(word), "npinf numpyinf mathinf npnan") => "inf".to_owned(),
        _ => word.to_owned(),
    }
}

fn range(from: usize, to: usize, line: usize) -> Option<Literal> {
    let item = |number: usize| NamedValue::unnamed(line, Literal::Scalar(number.to_string()));
    (to.checked_sub(from)? <= limits::JOBS + 1).then(|| Literal::List((from..to).map(item).collect()))
}

/// The items as a list or, if they are the fields `columns`, `index` and `data` of pandas' "split" format, as
/// the table that they describe.
fn list_or_split_frame(mut fields: Vec<NamedValue>) -> Option<Literal> {
    match &fields[..] {
        [columns, .., data] if columns.name == "columns" && data.name == "data" => {
            with_pandas_labels(fields.pop()?, &fields)
        }
        _ => Some(Literal::List(fields)),
    }
}

/// The data of a pandas frame or series, with its items named by the options `columns` and `index`.
fn with_pandas_labels(mut data: NamedValue, options: &[NamedValue]) -> Option<Literal> {
    let name = |entry: &mut NamedValue, names: &NamedValue| {
        let Literal::List(items) = &mut entry.value else { return None };
        items.iter_mut().zip(names.items()).for_each(|(item, name)| item.name = name.cell().text);
        (items.len() == names.items().len()).then_some(())
    };
    let by_column = data.items().first().is_some_and(|first| !first.name.is_empty());
    for option in options {
        match (option.name.as_str(), &mut data.value) {
            ("index", Literal::List(columns)) if by_column => {
                columns.iter_mut().try_for_each(|column| name(column, option))?
            }
            ("columns", Literal::List(rows)) if !by_column => {
                rows.iter_mut().try_for_each(|row| name(row, option))?
            }
            ("index", _) => name(&mut data, option)?,
            _ => return None,
        }
    }
    Some(data.value)
}
