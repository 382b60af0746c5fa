//! Theorem 1. For even n, B(n) is B(n−1) with a 1 added, and then B(n/2) doubled, which runs
//! backward when n ≡ 2 mod 4. That second half is the *block* of n: the terms of B whose sum is n.

use crate::error::{Result, error};
use crate::limits::check_sum;
use crate::partition::Partition;

/// Whether the block of this even n is B(n/2) in reverse.
pub(crate) fn is_reversed(n: u128) -> bool {
    n % 4 == 2
}

impl Partition {
    /// R(n), the first term of B whose sum is n. Fails for odd n.
    ///
    /// ```
    /// # use gray_partitions::Partition;
    /// assert_eq!(Partition::first_with_sum(10)?.to_string(), "8 2");
    /// # Ok::<(), gray_partitions::Error>(())
    /// ```
    pub fn first_with_sum(n: u128) -> Result<Self> {
        if is_reversed(check_even(n)?) {
            let before = Self::last_with_sum(n - 2)?;
            Ok(before.with_digit(1, before.digit(1) + 1))
        } else {
            Ok(Self::default().with_digit(1, n / 2))
        }
    }

    /// S(n), the last term of B whose sum is n: an odd number of equal parts. Fails for odd n.
    ///
    /// ```
    /// # use gray_partitions::Partition;
    /// assert_eq!(Partition::last_with_sum(24)?.to_string(), "8^3");
    /// # Ok::<(), gray_partitions::Error>(())
    /// ```
    pub fn last_with_sum(n: u128) -> Result<Self> {
        if check_even(n)? == 0 {
            return Ok(Self::default());
        }
        let level = n.trailing_zeros();
        Ok(Self::default().with_digit(level as usize, n >> level))
    }
}

fn check_even(n: u128) -> Result<u128> {
    if check_sum(n)? % 2 == 1 {
        return Err(error!(Range, "odd-sum", "No term of B sums to {n}: their sums are even.", n));
    }
    Ok(n)
}
