//! Exact solutions of linear systems with small integer entries, by Dixon's p-adic lifting.
//!
//! The matrix is factored once modulo a prime. Each further digit of the solution in base p then
//! costs two triangular solves in machine words. Rational reconstruction turns the digits into fractions,
//! which are accepted once they satisfy the system exactly.

use dashu_base::{BitTest, DivRem, RemEuclid, UnsignedAbs};
use dashu_int::IBig;

use super::number::{Fractions, Numeric};
use crate::Result;
use crate::lp::effort::Effort;
use crate::sort::StableSort;

/// A Mersenne prime, so that a residue needs no division.
const PRIME: u64 = (1 << 31) - 1;

/// The left-hand side of an equation, as pairs of an unknown and its coefficient. An unknown may repeat.
pub type Equation = Vec<(usize, i64)>;

/// The unique solution, or `None` if there is no solution or the matrix lacks full column rank modulo the prime.
/// There may be more equations than unknowns.
pub fn solve(
    equations: &[Equation],
    unknowns: usize,
    rhs: &[IBig],
    effort: &mut Effort,
) -> Result<Option<Fractions>> {
    let Some(factors) = ModularLu::new(equations, unknowns, effort)? else { return Ok(None) };
    let prime = IBig::from(PRIME);
    let rhs_bits = rhs.iter().map(BitTest::bit_len).max().unwrap_or(0);
    let mut residuals: Vec<IBig> = rhs.to_vec();
    let mut expansion = vec![IBig::ZERO; unknowns];
    let mut modulus = IBig::ONE;
    let mut next_attempt_bits = rhs_bits + 16;
    loop {
        effort.spend(2 * unknowns * unknowns + 8 * equations.len() * modulus.effort())?;
        let residue = |row: usize| u64::try_from((&residuals[row]).rem_euclid(&prime)).unwrap_or(0);
        let digits = factors.solve(factors.order.iter().map(|&row| residue(row)).collect());
        for (residual, equation) in residuals.iter_mut().zip(equations) {
            let reached: i64 = equation.iter().map(|&(unknown, entry)| entry * digits[unknown] as i64).sum();
            let (quotient, remainder) = (&*residual - IBig::from(reached)).div_rem(&prime);
            if !remainder.is_zero() {
                return Ok(None);
            }
            *residual = quotient;
        }
        for (sum, &digit) in expansion.iter_mut().zip(&digits) {
            *sum += &modulus * IBig::from(digit);
        }
        modulus *= &prime;
        if modulus.bit_len() >= next_attempt_bits {
            let spare_bits = modulus.bit_len() - rhs_bits;
            next_attempt_bits = rhs_bits + spare_bits * 3 / 2;
            let solves = |found: &Fractions| {
                equations.iter().zip(rhs).all(|(equation, target)| {
                    let terms = equation.iter().map(|&(at, entry)| &found.numerators[at] * IBig::from(entry));
                    terms.sum::<IBig>() == target * &found.denominator
                })
            };
            if let Some(found) = reconstruct(&expansion, &modulus, spare_bits / 2 - 1).filter(solves) {
                return Ok(Some(found));
            }
        }
    }
}

/// Rational reconstruction: finds fractions that are congruent to the residues, and whose common denominator has at
/// most `bits` bits.
fn reconstruct(residues: &[IBig], modulus: &IBig, bits: usize) -> Option<Fractions> {
    let numerator_bits = modulus.bit_len() - bits - 2;
    let mut found = Fractions { numerators: Vec::with_capacity(residues.len()), denominator: IBig::ONE };
    for residue in residues {
        // This is the extended Euclidean algorithm, stopped once the remainder is short enough to be a numerator.
        let (mut previous, mut rest) = (modulus.clone(), residue * &found.denominator % modulus);
        let (mut previous_factor, mut factor) = (IBig::ZERO, IBig::ONE);
        while rest.bit_len() > numerator_bits {
            let (quotient, remainder) = (&previous).div_rem(&rest);
            previous = std::mem::replace(&mut rest, remainder);
            let next = previous_factor - quotient * &factor;
            previous_factor = std::mem::replace(&mut factor, next);
        }
        let numerator = rest * factor.sign();
        let factor = IBig::from(factor.unsigned_abs());
        if !factor.is_one() {
            found.denominator *= &factor;
            if found.denominator.bit_len() > bits {
                return None;
            }
            found.numerators.iter_mut().for_each(|numerator| *numerator *= &factor);
        }
        found.numerators.push(numerator);
    }
    Some(found)
}

/// An LU factorisation modulo the prime, of as many equations as there are unknowns.
struct ModularLu {
    /// The equations used, in the order of elimination.
    order: Vec<usize>,
    /// L is stored below the diagonal and U above it. The diagonal holds the inverses of U's diagonal entries.
    rows: Vec<Vec<u32>>,
}

impl ModularLu {
    fn new(equations: &[Equation], unknowns: usize, effort: &mut Effort) -> Result<Option<Self>> {
        let mut order: Vec<usize> = (0..equations.len()).collect();
        order.stable_sort_by_key(|&row| equations[row].len());
        let dense = |&row: &usize| {
            let mut entries = vec![0; unknowns];
            for &(at, entry) in &equations[row] {
                entries[at] = (i64::from(entries[at]) + entry).rem_euclid(PRIME as i64) as u32;
            }
            entries
        };
        let mut rows: Vec<Vec<u32>> = order.iter().map(dense).collect();
        for at in 0..unknowns {
            let Some(found) = (at..rows.len()).find(|&row| rows[row][at] != 0) else { return Ok(None) };
            rows[at..=found].rotate_right(1);
            order[at..=found].rotate_right(1);
            let (above, below) = rows.split_at_mut(at + 1);
            let pivot = &mut above[at];
            pivot[at] = modular_inverse(pivot[at]);
            let mut work = below.len();
            for row in below.iter_mut().filter(|row| row[at] != 0) {
                row[at] = reduce(u64::from(row[at]) * u64::from(pivot[at]));
                let factor = PRIME - u64::from(row[at]);
                for (entry, &other) in row[at + 1..].iter_mut().zip(&pivot[at + 1..]) {
                    *entry = reduce(u64::from(*entry) + factor * u64::from(other));
                }
                work += unknowns - at;
            }
            effort.spend(3 * work)?;
        }
        order.truncate(unknowns);
        rows.truncate(unknowns);
        Ok(Some(Self { order, rows }))
    }

    /// Forward and back substitution. `values` is the right-hand side, permuted by `order`.
    fn solve(&self, mut values: Vec<u64>) -> Vec<u64> {
        let minus_dot = |value: u64, entries: &[u32], known: &[u64]| {
            let sum: u64 = entries.iter().zip(known).map(|(&a, b)| partly_reduce(u64::from(a) * b)).sum();
            u64::from(reduce(value + PRIME - u64::from(reduce(sum))))
        };
        for (at, row) in self.rows.iter().enumerate() {
            values[at] = minus_dot(values[at], &row[..at], &values[..at]);
        }
        for (at, row) in self.rows.iter().enumerate().rev() {
            let rest = minus_dot(values[at], &row[at + 1..], &values[at + 1..]);
            values[at] = reduce(rest * u64::from(row[at])).into();
        }
        values
    }
}

/// A shorter number with the same residue, since 2³¹ is 1 modulo the prime.
fn partly_reduce(value: u64) -> u64 {
    (value & PRIME) + (value >> 31)
}

/// The residue of a value below the square of the prime.
fn reduce(value: u64) -> u32 {
    let folded = partly_reduce(value) as u32;
    folded.min(folded.wrapping_sub(PRIME as u32))
}

fn modular_inverse(value: u32) -> u32 {
    let (mut previous, mut rest) = (PRIME as i64, i64::from(value));
    let (mut previous_factor, mut factor) = (0, 1);
    while rest > 1 {
        (previous_factor, factor) = (factor, previous_factor - previous / rest * factor);
        (previous, rest) = (rest, previous % rest);
    }
    factor.rem_euclid(PRIME as i64) as u32
}
