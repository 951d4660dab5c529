//! The simplex's inner loops. The wasm is compiled for size, which neither vectorises nor unrolls
//! loops, so these are spelt out.

use wide::f64x2;

/// Each pair is loaded and stored as one vector.
type Block = [[f64; 2]; 4];

pub fn dot(a: &[f64], b: &[f64]) -> f64 {
    let (mut a_blocks, mut b_blocks): (&[Block], &[Block]) =
        (a.as_chunks().0.as_chunks().0, b.as_chunks().0.as_chunks().0);
    let done = 8 * a_blocks.len();
    let (mut low, mut high) = (f64x2::new([0.0; 2]), f64x2::new([0.0; 2]));
    while let ([a, a_rest @ ..], [b, b_rest @ ..]) = (a_blocks, b_blocks) {
        low += f64x2::new(a[0]) * f64x2::new(b[0]) + f64x2::new(a[1]) * f64x2::new(b[1]);
        high += f64x2::new(a[2]) * f64x2::new(b[2]) + f64x2::new(a[3]) * f64x2::new(b[3]);
        (a_blocks, b_blocks) = (a_rest, b_rest);
    }
    let [mut sum, odd] = (low + high).to_array();
    for at in done..a.len() {
        sum += a[at] * b[at];
    }
    sum + odd
}

/// `from -= factor · vector`.
pub fn subtract(from: &mut [f64], factor: f64, vector: &[f64]) {
    let mut a_blocks: &mut [Block] = from.as_chunks_mut().0.as_chunks_mut().0;
    let mut b_blocks: &[Block] = vector.as_chunks().0.as_chunks().0;
    let (done, factors) = (8 * a_blocks.len(), f64x2::new([factor; 2]));
    while let ([a, a_rest @ ..], [b, b_rest @ ..]) = (a_blocks, b_blocks) {
        a[0] = (f64x2::new(a[0]) - factors * f64x2::new(b[0])).to_array();
        a[1] = (f64x2::new(a[1]) - factors * f64x2::new(b[1])).to_array();
        a[2] = (f64x2::new(a[2]) - factors * f64x2::new(b[2])).to_array();
        a[3] = (f64x2::new(a[3]) - factors * f64x2::new(b[3])).to_array();
        (a_blocks, b_blocks) = (a_rest, b_rest);
    }
    for at in done..from.len() {
        from[at] -= factor * vector[at];
    }
}

/// The sums of two vectors, stored side by side, over some rows.
#[inline(always)]
pub fn gather(pairs: &[f64x2], mut rows: &[u16]) -> [f64; 2] {
    let mut sums = f64x2::new([0.0; 2]);
    while let [row, rest @ ..] = rows {
        sums += pairs[*row as usize];
        rows = rest;
    }
    sums.to_array()
}
