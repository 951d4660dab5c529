//! The last resort: a simplex with no floating point in it, for when rounding has broken the basis.
//!
//! It keeps the inverse of the basis times its determinant, which is all integers, and breaks ties
//! lexicographically, so it always ends. The columns found so far give it a head start.

use dashu_int::IBig;

use super::certify::Point;
use super::effort::Effort;
use super::master::Master;
use super::number::{Fractions, Number};
use crate::Result;

/// The exact optimum within the master's boxes, and its prices.
pub fn solve(master: &mut Master, effort: &mut Effort) -> Result<(Point, Fractions)> {
    let rows = master.classes.rows();
    let mut basis: Vec<usize> = (0..rows).collect();
    let mut determinant = IBig::ONE;
    // For each position its weight, then its row of the inverse; last the value and the prices.
    let mut table = vec![vec![IBig::ZERO; rows + 1]; rows + 1];
    for (row, class) in master.classes.members.iter().enumerate() {
        (table[row][0], table[row][row + 1]) = (class.len().into(), IBig::ONE);
        table[rows][row + 1] = master.exact_cost(row);
    }
    loop {
        let prices = Fractions { numerators: table[rows][1..].to_vec(), denominator: determinant.clone() };
        let reduced = master.reduced_costs(&prices, effort)?;
        let entering = (0..reduced.len()).min_by_key(|&index| &reduced[index]).unwrap_or(0);
        if reduced[entering] >= IBig::ZERO {
            if master.price_exactly(&prices, effort)? {
                continue;
            }
            let numerators = table[..rows].iter().map(|line| line[0].clone()).collect();
            let weights = Fractions { numerators, denominator: determinant };
            return Ok((Point { variables: basis, weights }, prices));
        }

        let along = |line: &Vec<IBig>| -> IBig {
            master.entries(entering).map(|(row, entry)| &line[row + 1] * IBig::from(entry)).sum()
        };
        let mut direction: Vec<IBig> = table[..rows].iter().map(along).collect();
        direction.push(-&reduced[entering]);
        let earlier = |&a: &usize, &b: &usize| {
            let scaled = |at: usize, by: usize| {
                let factor = &direction[by];
                table[at].iter().map(move |entry| entry * factor)
            };
            scaled(a, b).cmp(scaled(b, a))
        };
        let leaving = (0..rows).filter(|&at| direction[at] > IBig::ZERO).min_by(earlier);
        let leaving = leaving.expect("the machines' rows and the boxes keep the LP bounded");

        effort.spend(4 * rows * rows * determinant.effort())?;
        let (pivot, pivot_line) = (&direction[leaving], table[leaving].clone());
        for (_, (line, factor)) in
            table.iter_mut().zip(&direction).enumerate().filter(|(at, _)| *at != leaving)
        {
            for (entry, other) in line.iter_mut().zip(&pivot_line) {
                *entry = (&*entry * pivot - factor * other) / &determinant;
            }
        }
        determinant = pivot.clone();
        basis[leaving] = entering;
    }
}
