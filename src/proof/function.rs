//! Step functions from [0, 1) to patterns, and pairs of them (§4.1).

use crate::instance::Pattern;
use crate::{Exact, Instance};

/// An element that has not been made liquid. The proof needs only its size; the job identifies it in
/// pictures.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Solid {
    pub job: usize,
    pub size: Exact,
}

/// A pattern and its probability.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Column {
    pub width: Exact,
    /// Largest first.
    pub solids: Vec<Solid>,
    /// The total size of the infinitely small elements.
    pub liquid: Exact,
}

impl Column {
    pub fn load(&self) -> Exact {
        self.solids.iter().map(|solid| &solid.size).sum::<Exact>() + &self.liquid
    }

    /// The size of the largest element: f₁ in the paper.
    pub fn largest(&self) -> Exact {
        self.solids.first().map(|solid| solid.size.clone()).unwrap_or_default()
    }

    /// The load without the largest element: f_r in the paper.
    pub fn rest(&self) -> Exact {
        self.load() - self.largest()
    }

    /// Liquid adds to the load, but nothing to the sum of squares.
    pub fn cost(&self) -> Exact {
        (self.load().square() + self.solids.iter().map(|solid| solid.size.square()).sum::<Exact>()).half()
    }
}

/// If the column is wider than `width`, splits it into one of that width and the rest, which follows it.
pub(super) fn split_column(columns: &mut Vec<Column>, index: usize, width: &Exact) {
    if columns[index].width > *width {
        let rest = Column { width: &columns[index].width - width, ..columns[index].clone() };
        columns[index].width = width.clone();
        columns.insert(index + 1, rest);
    }
}

/// Splits the wider of two columns so that their widths are equal. Returns their new indices.
pub(super) fn match_widths(columns: &mut Vec<Column>, a: usize, b: usize) -> (usize, usize) {
    let (wider, narrower) = if columns[a].width > columns[b].width { (a, b) } else { (b, a) };
    let (width, count) = (columns[narrower].width.clone(), columns.len());
    split_column(columns, wider, &width);
    let moved = |index| if index > wider { index + columns.len() - count } else { index };
    (moved(a), moved(b))
}

/// A step function, as its columns from left to right. None has width zero, and no two neighbours have the
/// same pattern.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Function(Vec<Column>);

impl FromIterator<Column> for Function {
    fn from_iter<I: IntoIterator<Item = Column>>(given: I) -> Self {
        let mut columns: Vec<Column> = Vec::new();
        for column in given.into_iter().filter(|column| !column.width.is_zero()) {
            match columns.last_mut() {
                Some(last) if last.solids == column.solids && last.liquid == column.liquid => {
                    last.width += column.width;
                }
                _ => columns.push(column),
            }
        }
        Self(columns)
    }
}

impl Function {
    pub fn of_patterns(instance: &Instance, machine: usize, patterns: &[Pattern]) -> Self {
        let solid = |&job: &usize| Solid { job, size: instance.size(machine, job).clone() };
        let column = |pattern: &Pattern| Column {
            width: pattern.weight.clone(),
            solids: pattern.jobs.iter().map(solid).collect(),
            liquid: Exact::ZERO,
        };
        patterns.iter().map(column).collect()
    }

    pub fn columns(&self) -> &[Column] {
        &self.0
    }

    pub fn integral(&self, height: fn(&Column) -> Exact) -> Exact {
        self.0.iter().map(|column| height(column) * &column.width).sum()
    }

    pub fn cost(&self) -> Exact {
        self.integral(Column::cost)
    }

    /// The least x at which the integral of `height` from 0 reaches `area`.
    pub(super) fn inverse_integral(&self, height: fn(&Column) -> Exact, mut area: Exact) -> Exact {
        let mut x = Exact::ZERO;
        for column in &self.0 {
            if !area.is_positive() {
                break;
            }
            let height = height(column);
            let column_area = &height * &column.width;
            x += if column_area > area { &area / height } else { column.width.clone() };
            area -= column_area;
        }
        x
    }

    /// The columns left and right of `x`.
    pub fn cut(&self, x: &Exact) -> (Vec<Column>, Vec<Column>) {
        let (mut columns, mut left, mut index) = (self.0.clone(), x.clone(), 0);
        while left.is_positive() && index < columns.len() {
            split_column(&mut columns, index, &left);
            left -= &columns[index].width;
            index += 1;
        }
        let right = columns.split_off(index);
        (columns, right)
    }
}

/// The output f and the input g. They are *compatible*: each size covers the same width in both.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Pair {
    pub f: Function,
    pub g: Function,
}

impl Pair {
    pub fn with_f(&self, f: Function) -> Self {
        Self { f, g: self.g.clone() }
    }

    pub fn with_g(&self, g: Function) -> Self {
        Self { f: self.f.clone(), g }
    }
}
