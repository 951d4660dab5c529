//! The simplex's inner loops, in blocks of vector instructions. In wasm, plain loops take up to twice as long.

use wide::f64x2;

/// Eight numbers, of which each pair is loaded and stored as one SIMD vector.
type SimdBlock = [[f64; 2]; 4];

fn blocks(vector: &[f64]) -> &[SimdBlock] {
    vector.as_chunks().0.as_chunks().0
}

/// The dot product. The order of its additions can decide which optimum the simplex ends on, and so what a link shows.
#[inline(always)]
pub fn dot(a: &[f64], b: &[f64]) -> f64 {
    let (mut low, mut high) = (f64x2::ZERO, f64x2::ZERO);
    for (a, b) in blocks(a).iter().zip(blocks(b)) {
        let product = |at: usize| f64x2::new(a[at]) * f64x2::new(b[at]);
        low += product(0) + product(1);
        high += product(2) + product(3);
    }
    let [mut sum, odd] = (low + high).to_array();
    for at in 8 * blocks(a).len()..a.len() {
        sum += a[at] * b[at];
    }
    sum + odd
}

/// `from -= factor · vector`.
#[inline(always)]
pub fn subtract(from: &mut [f64], factor: f64, vector: &[f64]) {
    let whole: &mut [SimdBlock] = from.as_chunks_mut().0.as_chunks_mut().0;
    for (block, other) in whole.iter_mut().zip(blocks(vector)) {
        for (pair, &other) in block.iter_mut().zip(other) {
            *pair = (f64x2::new(*pair) - factor * f64x2::new(other)).to_array();
        }
    }
    for at in 8 * whole.len()..from.len() {
        from[at] -= factor * vector[at];
    }
}

/// [`dot`] and then [`subtract`], in one pass. The results are the same to the last bit.
#[inline(always)]
pub fn dot_and_subtract(from: &mut [f64], factor: f64, vector: &[f64]) -> f64 {
    let (mut low, mut high) = (f64x2::ZERO, f64x2::ZERO);
    let whole: &mut [SimdBlock] = from.as_chunks_mut().0.as_chunks_mut().0;
    for (block, other) in whole.iter_mut().zip(blocks(vector)) {
        let mut product = |at: usize| {
            let (own, other) = (f64x2::new(block[at]), f64x2::new(other[at]));
            block[at] = (own - factor * other).to_array();
            own * other
        };
        low += product(0) + product(1);
        high += product(2) + product(3);
    }
    let [mut sum, odd] = (low + high).to_array();
    for at in 8 * whole.len()..from.len() {
        sum += from[at] * vector[at];
        from[at] -= factor * vector[at];
    }
    sum + odd
}

/// The dot products of a sparse column with two dense vectors, whose entries are interleaved in `pairs`.
#[inline(always)]
pub fn gather(pairs: &[f64x2], rows: &[u16]) -> [f64; 2] {
    rows.iter().fold(f64x2::ZERO, |sums, &row| sums + pairs[usize::from(row)]).to_array()
}
