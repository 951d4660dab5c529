//! Literal values: numbers, strings and arrays of them, and the calls that only wrap or fold an array.

use super::tokens::{Kind, Token};
use crate::instance::import::cells::{Cell, Row, tidy};
use crate::instance::import::headings::key;
use crate::instance::import::is_among;
use crate::instance::import::numerals::is_numeric;
use crate::instance::limits;

/// Calls whose value is their first argument.
const WRAPPERS: &str = "array asarray matrix tensor series dataframe array1d array2d reshape structure t transpose float int float64 float32 int64 int32";
/// Calls whose value is the list of their arguments.
const LISTS: &str = "c list dict frame tibble table rbind cbind vec";

#[derive(Clone, Debug)]
pub enum Value {
    Scalar(String),
    List(Vec<Entry>),
    /// An expression that would have to be run.
    Unknown,
}

#[derive(Clone, Debug)]
pub struct Entry {
    pub line: usize,
    /// Empty if it has none.
    pub name: String,
    pub value: Value,
}

impl Entry {
    fn unnamed(line: usize, value: Value) -> Self {
        Self { line, name: String::new(), value }
    }

    /// None for a scalar.
    pub fn items(&self) -> &[Self] {
        if let Value::List(items) = &self.value { items } else { &[] }
    }

    /// Empty for a list.
    pub fn text(&self) -> &str {
        if let Value::Scalar(text) = &self.value { text } else { "" }
    }

    /// The levels of brackets.
    pub fn depth(&self) -> usize {
        self.items().iter().map(|item| item.depth() + 1).max().unwrap_or(0)
    }

    pub fn has_number(&self) -> bool {
        is_numeric(self.text()) || self.items().iter().any(Self::has_number)
    }

    /// A list becomes its items, parted by bars.
    pub fn cell(&self) -> Cell {
        let items: Vec<&str> = self.items().iter().map(Self::text).collect();
        Cell { line: self.line, text: self.text().to_owned() + &items.join("|") }
    }

    pub fn row(&self) -> Row {
        Row { line: self.line, cells: self.items().iter().map(Self::cell).collect() }
    }
}

pub struct Parser<'a> {
    pub tokens: &'a [Token<'a>],
    /// The statements so far, whose names stand for their values.
    pub known: &'a [Entry],
}

impl<'a> Parser<'a> {
    pub fn peek(&self) -> Option<Kind> {
        self.tokens.first().map(|token| token.kind)
    }

    fn next(&mut self) -> Option<Token<'a>> {
        let (first, rest) = self.tokens.split_first()?;
        self.tokens = rest;
        Some(*first)
    }

    /// `None` if it is no literal. The tokens that are left then begin near the trouble.
    pub fn value(&mut self, depth: usize) -> Option<Entry> {
        let Token { kind, line, text } = self.next().filter(|_| depth < limits::NESTING)?;
        let is_call = self.tokens.first().is_some_and(|next| next.text == "(" && next.kind == Kind::Open);
        let mut value = match kind {
            Kind::Open => unsplit(self.items(text, depth)?)?,
            Kind::Text => Value::Scalar(tidy(text)),
            Kind::Word if text == "vec!" => return self.value(depth + 1),
            Kind::Word if is_call && !is_numeric(text) => {
                self.next();
                let arguments = self.items("(", depth)?;
                self.call(text, arguments)?
            }
            Kind::Word => match text.split_once("..").filter(|_| text != "...") {
                Some((from, to)) => range(self.number(from)?, self.number(to)?.checked_add(1)?, line)?,
                None => Value::Scalar(literal(text)),
            },
            _ => return None,
        };
        // Which way round a matrix stands is asked, or settled by its counts.
        while let Some(method) =
            self.tokens.first().filter(|next| next.kind == Kind::Word && matches!(value, Value::List(_)))
        {
            if matches!(method.text, "'" | ".'" | ".T") {
                self.next();
            } else if method.text == ".reshape" {
                self.next();
                let mut arguments = self.value(depth + 1)?.items().to_vec();
                arguments.insert(0, Entry::unnamed(line, value));
                value = self.call("np.reshape", arguments)?;
            } else {
                break;
            }
        }
        Some(Entry::unnamed(line, value))
    }

    /// Up to the closing bracket. Rows that are parted by `;`, `|` or line ends become lists.
    fn items(&mut self, bracket: &str, depth: usize) -> Option<Vec<Entry>> {
        let (mut rows, mut row, mut stopped, mut before) =
            (Vec::new(), Vec::<Entry>::new(), false, Kind::Comma);
        loop {
            let kind = self.peek()?;
            match kind {
                Kind::Comma if before == Kind::Comma => return None,
                Kind::Comma | Kind::Stop | Kind::Break | Kind::Close => _ = self.next(),
                _ => {
                    let mark = self.tokens.get(1).map(|next| next.kind);
                    let is_named =
                        matches!((bracket, mark), ("{", Some(Kind::Colon)) | ("(" | "{", Some(Kind::Assign)));
                    let mut name = String::new();
                    if is_named {
                        name = tidy(self.next()?.text);
                        self.next();
                        while self.peek() == Some(Kind::Break) {
                            self.next();
                        }
                    }
                    row.push(Entry { name, ..self.value(depth + 1)? });
                }
            }
            stopped |= kind == Kind::Stop;
            let ends_line = kind == Kind::Break && before != Kind::Comma && depth == 0 && bracket == "[";
            if (ends_line || matches!(kind, Kind::Stop | Kind::Close)) && !row.is_empty() {
                rows.push(std::mem::take(&mut row));
            }
            if kind == Kind::Close {
                break;
            }
            before = kind;
        }
        // NumPy wraps a long vector over lines of uneven length.
        let is_flat =
            |row: &Vec<Entry>| row.len() == rows[0].len() && row.iter().all(|item| item.depth() == 0);
        if rows.len() > 1 && (stopped || rows.iter().all(is_flat)) {
            return Some(rows.into_iter().map(|row| Entry::unnamed(row[0].line, Value::List(row))).collect());
        }
        Some(rows.concat())
    }

    fn call(&self, function: &str, mut arguments: Vec<Entry>) -> Option<Value> {
        let name = key(function.rsplit('.').next()?);
        arguments.retain(|argument| !is_among(&argument.name, "dtype device stringsAsFactors"));
        if is_among(&name, LISTS) {
            let is_wrapped = name == "list" && arguments.len() == 1 && arguments[0].name.is_empty();
            return Some(if is_wrapped { arguments.remove(0).value } else { Value::List(arguments) });
        }
        if name == "fraction" {
            return Some(Value::Scalar(arguments.iter().map(Entry::text).collect::<Vec<_>>().join("/")));
        }
        let count = |argument: Option<&Entry>| self.count(argument?);
        if name == "range" {
            let (from, to) = if arguments.len() == 2 { (count(arguments.first())?, 1) } else { (0, 0) };
            return range(from, count(arguments.get(to)).filter(|_| arguments.len() < 3)?, arguments[0].line);
        }
        if !is_among(&name, WRAPPERS) || arguments.is_empty() {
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
            "dataframe" | "series" => return labelled(data, &arguments),
            "matrix" if arguments.iter().all(|argument| is_among(&argument.name, " nrow ncol byrow")) => {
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
            Entry::unnamed(data.line, Value::List((0..width).map(item).collect()))
        };
        Some(Value::List((0..height).map(row).collect()))
    }

    /// A whole number, or the length of a set, perhaps by its name.
    fn count(&self, entry: &Entry) -> Option<usize> {
        if entry.depth() > 0 { Some(entry.items().len()) } else { self.number(entry.text()) }
    }

    fn number(&self, word: &str) -> Option<usize> {
        word.parse().ok().or_else(|| {
            let known = self.known.iter().rfind(|known| known.name == word)?;
            known.text().parse().ok().or(Some(known.items().len()).filter(|&count| count > 0))
        })
    }
}

/// Without a language's own marks on a number: `4L`, `1_000`, `2.5f`, `np.inf`.
fn literal(word: &str) -> String {
    let plain = word.replace('_', "");
    match plain.trim_end_matches(['L', 'f']) {
        number if is_numeric(number) => number.to_owned(),
        _ if is_among(&key(word), "npinf numpyinf mathinf npnan") => "inf".to_owned(),
        _ => word.to_owned(),
    }
}

fn range(from: usize, to: usize, line: usize) -> Option<Value> {
    let item = |number: usize| Entry::unnamed(line, Value::Scalar(number.to_string()));
    (to.checked_sub(from)? <= limits::JOBS + 1).then(|| Value::List((from..to).map(item).collect()))
}

/// pandas may write a table as the fields `columns`, `index` and `data`.
fn unsplit(mut fields: Vec<Entry>) -> Option<Value> {
    match &fields[..] {
        [columns, .., data] if columns.name == "columns" && data.name == "data" => {
            labelled(fields.pop()?, &fields)
        }
        _ => Some(Value::List(fields)),
    }
}

/// The data of pandas, with `columns` and `index` as their names.
fn labelled(mut data: Entry, options: &[Entry]) -> Option<Value> {
    let name = |entry: &mut Entry, names: &Entry| {
        let Value::List(items) = &mut entry.value else { return None };
        items.iter_mut().zip(names.items()).for_each(|(item, name)| item.name = name.cell().text);
        (items.len() == names.items().len()).then_some(())
    };
    let by_column = data.items().first().is_some_and(|first| !first.name.is_empty());
    for option in options {
        match (option.name.as_str(), &mut data.value) {
            ("index", Value::List(columns)) if by_column => {
                columns.iter_mut().try_for_each(|column| name(column, option))?
            }
            ("columns", Value::List(rows)) if !by_column => {
                rows.iter_mut().try_for_each(|row| name(row, option))?
            }
            ("index", _) => name(&mut data, option)?,
            _ => return None,
        }
    }
    Some(data.value)
}
