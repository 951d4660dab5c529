//! A simplex basis with no floating point in it: its inverse times its determinant, which is all integers.

use dashu_int::IBig;

use crate::Result;
use crate::lp::effort::Effort;
use crate::lp::numerics::number::{Fractions, Number};

pub struct Basis {
    /// The variable at each position.
    pub variables: Vec<usize>,
    determinant: IBig,
    /// For each position its weight, then its row of the inverse; last the value and the prices.
    table: Vec<Vec<IBig>>,
}

impl Basis {
    /// Variable k covers row k alone. `rows` has each row's right side, and that variable's cost.
    pub fn identity(rows: Vec<(IBig, IBig)>) -> Self {
        let count = rows.len();
        let mut table = vec![vec![IBig::ZERO; count + 1]; count + 1];
        for (row, (side, cost)) in rows.into_iter().enumerate() {
            table[count][0] += &side * &cost;
            (table[row][0], table[row][row + 1], table[count][row + 1]) = (side, IBig::ONE, cost);
        }
        Self { variables: (0..count).collect(), determinant: IBig::ONE, table }
    }

    pub fn prices(&self) -> Fractions {
        let numerators = self.table[self.variables.len()][1..].to_vec();
        Fractions { numerators, denominator: self.determinant.clone() }
    }

    /// By position.
    pub fn weights(&self) -> Fractions {
        let numerators = self.table[..self.variables.len()].iter().map(|line| line[0].clone()).collect();
        Fractions { numerators, denominator: self.determinant.clone() }
    }

    /// Brings in a variable with these entries and this reduced cost, over the prices' denominator. It
    /// takes `position`, or else the one that the ratio test picks, with ties broken lexicographically.
    pub fn enter(
        &mut self,
        (variable, entries, reduced): (usize, &[(usize, i64)], &IBig),
        position: Option<usize>,
        effort: &mut Effort,
    ) -> Result<()> {
        let Self { variables, determinant, table } = self;
        let rows = variables.len();
        let along = |line: &Vec<IBig>| -> IBig {
            entries.iter().map(|&(row, entry)| &line[row + 1] * IBig::from(entry)).sum()
        };
        let mut direction: Vec<IBig> = table[..rows].iter().map(along).collect();
        direction.push(-reduced);
        let earlier = |&a: &usize, &b: &usize| {
            let scaled = |at: usize, by: usize| {
                let factor = &direction[by];
                table[at].iter().map(move |entry| entry * factor)
            };
            scaled(a, b).cmp(scaled(b, a))
        };
        let leaving = position.or_else(|| (0..rows).filter(|&at| direction[at] > IBig::ZERO).min_by(earlier));
        let leaving = leaving.expect("the machines' rows and the boxes keep the LP bounded");

        effort.spend(4 * rows * rows * determinant.effort())?;
        let (pivot, pivot_line) = (&direction[leaving], table[leaving].clone());
        for (at, (line, factor)) in table.iter_mut().zip(&direction).enumerate() {
            let unchanged = at == leaving || factor.is_zero() && pivot == determinant;
            for (entry, other) in line.iter_mut().zip(&pivot_line).filter(|_| !unchanged) {
                *entry = (&*entry * pivot - factor * other) / &*determinant;
            }
        }
        *determinant = pivot.clone();
        variables[leaving] = variable;
        Ok(())
    }
}
