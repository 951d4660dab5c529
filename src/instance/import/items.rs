//! The words of a list or a benchmark file, read as sizes.

use super::numerals::Numerals;
use super::{Notes, on_line};
use crate::instance::limits;
use crate::{Exact, Result};

pub struct Item<'a> {
    pub line: usize,
    pub text: &'a str,
}

pub fn sizes(items: &[Item], separator: char, notes: &mut Notes) -> Result<Vec<Exact>> {
    limits::check_jobs(items.len())?;
    let numerals = Numerals::new(items.iter().map(|item| item.text), separator, notes);
    let size = |(item, number): (&Item, usize)| {
        numerals.size(item.text, &format!("the size of job {number}")).map_err(on_line(item.line))
    };
    items.iter().zip(1..).map(size).collect()
}
