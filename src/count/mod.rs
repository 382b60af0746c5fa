//! b(n), without a table.
//!
//! Fix r = n mod 2^k. The partitions of 2^k·q + r into parts up to 2^k are counted by a polynomial
//! g(q) of degree k, kept as its differences a_j: g(q) = Σ a_j·C(q, j). The next bit of n leads to
//! the next polynomial, Σ_{t ≤ q} g(2t + bit), by additions alone; at the end, b(n) = g(0).

mod estimate;
mod limbs;

pub(crate) use estimate::Estimate;

use crate::error::Result;
use crate::limits::check_sum;
use num_bigint::BigUint;

/// b(n), the number of binary partitions of n, exactly. Fails past 10^38.
///
/// It takes about L³/6 additions for an n of L bits: milliseconds at the limit.
///
/// ```
/// assert_eq!(gray_partitions::count(1024)?, 2_320_518_948u32.into());
/// # Ok::<(), gray_partitions::Error>(())
/// ```
pub fn count(n: u128) -> Result<BigUint> {
    Ok(b(check_sum(n)?))
}

pub(crate) fn b(n: u128) -> BigUint {
    #[cfg(test)]
    crate::tests::work::note_count();
    let mut differences = limbs::Limbs::for_counting(n);
    consume_bits(n, &mut differences);
    differences.into_first()
}

/// The differences a_0, a_1, … of a polynomial g, in some kind of arithmetic. They start as g = 1.
trait Differences {
    /// g(q) becomes g(q + 1): add a_(j+1) to each a_j.
    fn shift(&mut self);
    /// g(q) becomes g(2q): for t = 1, 2, …, replace each a_j from j = t on by 2·a_j + a_(j+1).
    /// Only the first `keep` differences are kept, so the later passes can be left out.
    fn stretch(&mut self, keep: usize);
    /// g(q) becomes g(0) + … + g(q): add a_(j−1) to each a_j, which makes one more.
    fn accumulate(&mut self);
}

fn consume_bits(mut n: u128, differences: &mut impl Differences) {
    while n > 0 {
        if n % 2 == 1 {
            differences.shift();
        }
        n /= 2;
        // From here on g is needed only up to q = n, where C(q, j) = 0 for all j > n.
        differences.stretch(n.min(u128::BITS.into()) as usize + 1);
        differences.accumulate();
    }
}
