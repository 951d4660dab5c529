//! A simplex basis in exact arithmetic, by fraction-free pivoting (Edmonds, Bareiss).
//!
//! It stores the inverse times the determinant. That matrix is integral, and every division in a pivot is exact.

use dashu_int::IBig;

use super::number::{Fractions, Numeric};
use crate::Result;
use crate::lp::effort::Effort;

pub struct IntegerBasis {
    /// The variable at each position.
    pub variables: Vec<usize>,
    determinant: IBig,
    /// A line for each position, with its weight and then its row of the inverse. A last line has the objective value
    /// and then the duals. Every entry is multiplied by the determinant.
    table: Vec<Vec<IBig>>,
}

impl IntegerBasis {
    /// The basis in which variable k covers row k alone. `rows` has each row's demand and that variable's cost.
    pub fn identity(rows: Vec<(IBig, IBig)>) -> Self {
        let count = rows.len();
        let mut table = vec![vec![IBig::ZERO; count + 1]; count + 1];
        for (row, (demand, cost)) in rows.into_iter().enumerate() {
            table[count][0] += &demand * &cost;
            (table[row][0], table[row][row + 1], table[count][row + 1]) = (demand, IBig::ONE, cost);
        }
        Self { variables: (0..count).collect(), determinant: IBig::ONE, table }
    }

    pub fn duals(&self) -> Fractions {
        let numerators = self.table[self.variables.len()][1..].to_vec();
        Fractions { numerators, denominator: self.determinant.clone() }
    }

    /// The primal value at each position.
    pub fn weights(&self) -> Fractions {
        let numerators = self.table[..self.variables.len()].iter().map(|line| line[0].clone()).collect();
        Fractions { numerators, denominator: self.determinant.clone() }
    }

    /// Pivots a variable into the basis. Its reduced cost is given as a numerator over the duals' denominator.
    /// It takes `position` if there is one, and otherwise the position that the lexicographic ratio test picks.
    pub fn enter(
        &mut self,
        (variable, entries, reduced_cost): (usize, &[(usize, i64)], &IBig),
        position: Option<usize>,
        effort: &mut Effort,
    ) -> Result<()> {
        let Self { variables, determinant, table } = self;
        let rows = variables.len();
        let times_column = |line: &Vec<IBig>| -> IBig {
            entries.iter().map(|&(row, entry)| &line[row + 1] * IBig::from(entry)).sum()
        };
        let mut direction: Vec<IBig> = table[..rows].iter().map(times_column).collect();
        direction.push(-reduced_cost);
        let lexicographic_ratio = |&a: &usize, &b: &usize| {
            let scaled = |at: usize, by: usize| {
                let factor = &direction[by];
                table[at].iter().map(move |entry| entry * factor)
            };
            scaled(a, b).cmp(scaled(b, a))
        };
        let leaving = position
            .or_else(|| (0..rows).filter(|&at| direction[at] > IBig::ZERO).min_by(lexicographic_ratio));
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
