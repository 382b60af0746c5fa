//! Theorem 3: the trail of a partition, and its rank from the trail.

use crate::construction::is_reversed;
use crate::count::b;
use crate::error::{Result, error};
use crate::limits::check_sum;
use crate::partition::Partition;
use num_bigint::BigUint;

/// Told, now and then, what share of a long piece of work is done.
pub(crate) type Progress<'a> = &'a mut dyn FnMut(f64);

impl Partition {
    /// The sums τ_0, τ_1, … met by dropping the 1s and halving, again and again, until nothing is left.
    ///
    /// ```
    /// # use gray_partitions::Partition;
    /// assert_eq!("88422".parse::<Partition>()?.trail(), [24, 10, 4]);
    /// # Ok::<(), gray_partitions::Error>(())
    /// ```
    pub fn trail(&self) -> Vec<u128> {
        let mut trail = vec![0; self.digits().len().saturating_sub(1)];
        let mut next = 0;
        for (index, tau) in trail.iter_mut().enumerate().rev() {
            next = 2 * (next + self.digit(index + 1));
            *tau = next;
        }
        trail
    }

    /// The partition without 1s that has this trail. Fails unless each entry is even, and at most
    /// half the one before.
    ///
    /// ```
    /// # use gray_partitions::Partition;
    /// assert_eq!(Partition::from_trail(&[24, 10, 4])?.to_string(), "8^2 4 2^2");
    /// # Ok::<(), gray_partitions::Error>(())
    /// ```
    pub fn from_trail(trail: &[u128]) -> Result<Self> {
        let mut digits = vec![0];
        for (index, &tau) in trail.iter().enumerate() {
            let next = trail.get(index + 1).copied().unwrap_or(0);
            if check_sum(tau)? % 2 == 1 || next > tau / 2 {
                return Err(error!(
                    Range,
                    "not-a-trail", "Each entry of a trail is even, and at most half the one before."
                ));
            }
            digits.push(tau / 2 - next);
        }
        Ok(Self::trimmed(digits))
    }
}

/// Ranks in the block of τ are measured from b(anchor): up from b(τ−2), or down from b(τ) if the
/// block is reversed. Either way the anchor is 2 mod 4.
pub(crate) fn anchor(tau: u128) -> u128 {
    if is_reversed(tau) { tau } else { tau - 2 }
}

/// The rank k of the term in the block of τ whose half has rank ℓ.
pub(crate) fn rank_in_block(tau: u128, anchor_count: &BigUint, ell: &BigUint) -> BigUint {
    if is_reversed(tau) { anchor_count + 1u32 - ell } else { anchor_count + ell }
}

pub(crate) fn rank_of_trail(trail: &[u128], progress: Progress) -> BigUint {
    let mut rank = BigUint::from(1u32);
    for &tau in trail.iter().rev() {
        rank = rank_in_block(tau, &b(anchor(tau)), &rank);
        progress(share_of_work(tau, trail[0]));
    }
    rank
}

/// The share of the counting along a trail that falls to `tau` and the entries after it.
pub(crate) fn share_of_work(tau: u128, first: u128) -> f64 {
    (f64::from(tau.ilog2()) / f64::from(first.ilog2())).powi(5)
}
