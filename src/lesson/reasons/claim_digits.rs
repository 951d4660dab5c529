//! A claim's numbers as they are printed: with enough digits to add up, and “≈” where they only nearly do.

use std::slice::Iter;

use super::claim::{CellKind, ClaimCell, ClaimLine};
use crate::text::{Number, Span};

const MOST_EXTRA_DIGITS: usize = 6;
/// A side of a relation, worked out from the printed numbers, may miss its true value by this part.
const NEAR: f64 = 0.01;
/// Sides that differ by less than this part of the line's largest number are equal.
const LEVEL: f64 = 1e-12;

impl ClaimLine {
    pub fn as_printed(&self) -> Self {
        if self.cells.iter().all(|cell| rounded(cell).is_none()) {
            return self.clone();
        }
        let level = LEVEL * self.cells.iter().filter_map(|cell| cell.number).fold(0.0, |a, b| b.abs().max(a));
        let true_sides = self.sides(|cell| cell.number.unwrap_or_else(|| printed(cell)));
        let adds_up = |line: &Self| {
            let sides = line.sides(printed);
            let is_near = |(side, truth): (&f64, &f64)| {
                truth.abs() <= level || (side - truth).abs() <= NEAR * truth.abs()
            };
            let is_tie = |index: usize| (true_sides[index] - true_sides[index + 1]).abs() <= level;
            sides.iter().zip(&true_sides).all(is_near)
                && line
                    .false_relations(level)
                    .iter()
                    .all(|&(index, at)| is_tie(index) || line.cells[at].value.as_markup() == "=")
        };
        let mut longer = (0..=MOST_EXTRA_DIGITS).map(|extra| self.with_extra_digits(extra));
        let mut line = longer.find(adds_up).unwrap_or_else(|| self.clone());
        for (_, at) in line.false_relations(level) {
            line.cells[at].value = "≈".into();
        }
        line
    }

    fn with_extra_digits(&self, extra: usize) -> Self {
        let mut line = self.clone();
        for cell in line.cells.iter_mut().filter(|_| extra > 0) {
            let Some(Number { value, shown, exact }) = rounded(cell) else { continue };
            let decimals = shown.split_once('.').map_or("", |parts| parts.1);
            let places = decimals.chars().take_while(char::is_ascii_digit).count() + extra;
            let shown =
                if shown.contains('e') { format!("{value:.places$e}") } else { format!("{value:.places$}") };
            cell.value = Number { value, shown: shown.replacen('-', "−", usize::from(value < 0.0)), exact }
                .to_string()
                .into();
        }
        line
    }

    /// The values between the relations.
    fn sides(&self, value: impl Fn(&ClaimCell) -> f64) -> Vec<f64> {
        self.cells.split(is_relation).map(|side| sum(&mut side.iter(), &value)).collect()
    }

    /// The relations that fail as printed: each with its place among the relations, and among the cells.
    fn false_relations(&self, level: f64) -> Vec<(usize, usize)> {
        let sides = self.sides(printed);
        let fails = |&(index, at): &(usize, usize)| {
            let lead = sides[index] - sides[index + 1];
            match self.cells[at].value.as_markup() {
                "=" => lead.abs() > level,
                "≤" => lead > level,
                "≥" => lead < -level,
                _ => lead <= level,
            }
        };
        (0..self.cells.len()).filter(|&at| is_relation(&self.cells[at])).enumerate().filter(fails).collect()
    }
}

fn is_relation(cell: &ClaimCell) -> bool {
    cell.kind == CellKind::Sign && ["=", "≤", "≥", ">"].contains(&cell.value.as_markup())
}

/// A term's number, if it is not shown exactly.
fn rounded(cell: &ClaimCell) -> Option<Number> {
    let Span::Rounded { shown, exact } = cell.value.spans().find(|span| !span.plain().is_empty())? else {
        return None;
    };
    Some(Number { value: cell.number?, shown: shown.into(), exact: exact.into() })
}

fn printed(cell: &ClaimCell) -> f64 {
    let text = cell.value.plain().replace('−', "-");
    text.split('/')
        .map(|part| part.trim().parse().unwrap_or(f64::NAN))
        .reduce(|a, b| a / b)
        .unwrap_or(f64::NAN)
}

/// Up to the end, or to a closing bracket.
fn sum(cells: &mut Iter<ClaimCell>, value: &impl Fn(&ClaimCell) -> f64) -> f64 {
    let (mut total, mut product) = (0.0, 1.0);
    while let Some(cell) = cells.next() {
        match (&cell.kind, cell.value.as_markup()) {
            (CellKind::Term(..), _) => product *= value(cell),
            (CellKind::Sign, "+") => (total, product) = (total + product, 1.0),
            (CellKind::Sign, "−") => (total, product) = (total + product, -1.0),
            (CellKind::Sign, "(") => product *= sum(cells, value),
            (CellKind::Sign, ")") => break,
            _ => {}
        }
    }
    total + product
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Exact;
    use crate::lesson::reasons::claim::{ABOVE, AT_MOST, EQUALS, MINUS, PLUS, Sign};
    use crate::maths::symbols::LOAD;

    fn line(first: Exact, rest: &[(Sign, Exact)]) -> String {
        let start = ClaimLine::new().term(None, LOAD, &first, "");
        let line =
            rest.iter().fold(start, |line, (sign, value)| line.sign(*sign).term(None, LOAD, value, ""));
        line.as_printed().in_numbers().plain()
    }

    #[test]
    fn an_equation_that_rounding_spoils_is_approximate() {
        let third = |n| Exact::new(n, 3);
        assert_eq!(
            line(third(3559), &[(EQUALS, third(5417)), (MINUS, third(1858))]),
            "1186.3 ≈ 1805.7 − 619.3"
        );
        assert_eq!(
            line(third(3559), &[(EQUALS, third(5416)), (MINUS, third(1857))]),
            "1186.3 = 1805.3 − 619"
        );
        assert_eq!(line(third(1), &[(EQUALS, third(4)), (MINUS, third(3))]), "1/3 = 4/3 − 1");
    }

    #[test]
    fn digits_are_added_where_terms_cancel_or_nearly_tie() {
        let small = Exact::new(1, 1350);
        let terms = [
            (EQUALS, Exact::new(88, 5) + small.half()),
            (MINUS, 35.into()),
            (PLUS, Exact::new(87, 5) + small.half()),
        ];
        assert_eq!(line(small, &terms), "7.407407e-4 ≈ 17.60037 − 35 + 17.40037");
        assert_eq!(line(Exact::new(30_001, 3000), &[(ABOVE, 10.into())]), "10.0003 > 10");
        assert_eq!(
            line(Exact::new(5417, 3), &[(MINUS, Exact::new(1858, 3)), (AT_MOST, Exact::new(3559, 3))]),
            "1805.7 − 619.3 ≈ 1186.3"
        );
    }
}
