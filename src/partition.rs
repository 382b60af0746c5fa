use crate::error::{Result, error};
use crate::limits::{check_sum, sum_too_large};
use std::fmt;

/// One level for each bit of a `u128`.
pub(crate) const LEVELS: usize = 128;

/// A sum of powers of two, in no order. The default is ∅, the partition of 0.
///
/// It prints as `8^2 4 2^2`, where `^` counts copies. It parses from that, and from the other ways
/// in which people write it, such as `8+8+4+2+2`, `[8, 8, 4, 2, 2]`, `8² 4 2²` or `88422`.
///
/// ```
/// use gray_partitions::Partition;
///
/// let partition: Partition = "8+8+4+2+2".parse()?;
/// assert_eq!(partition.to_string(), "8^2 4 2^2");
/// assert_eq!(partition.digits(), [0, 2, 1, 2]);
/// assert_eq!(partition.sum(), 24);
/// assert_eq!(partition, Partition::from_parts([2, 2, 4, 8, 8])?);
/// assert_eq!(partition, Partition::from_digits([0, 2, 1, 2, 0])?);
/// # Ok::<(), gray_partitions::Error>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Partition {
    digits: Vec<u128>,
}

impl Partition {
    /// The partition with `digits[k]` parts of size 2^k. Fails if it sums to more than 10^38.
    pub fn from_digits(digits: impl IntoIterator<Item = u128>) -> Result<Self> {
        let mut tally = Tally::default();
        for (level, count) in digits.into_iter().enumerate() {
            tally.add(level, count)?;
        }
        Ok(tally.finish())
    }

    /// The partition with these parts. Fails unless they are powers of two that sum to at most 10^38.
    pub fn from_parts(parts: impl IntoIterator<Item = u128>) -> Result<Self> {
        let mut tally = Tally::default();
        for part in parts {
            tally.add(level_of(part)?, 1)?;
        }
        Ok(tally.finish())
    }

    /// How many parts there are of size 1, 2, 4, …, up to the largest.
    pub fn digits(&self) -> &[u128] {
        &self.digits
    }

    /// The number that is partitioned.
    pub fn sum(&self) -> u128 {
        self.runs().map(|(level, count)| count << level).sum()
    }

    /// For digits whose sum is known to be within bounds.
    pub(crate) fn trimmed(mut digits: Vec<u128>) -> Self {
        while digits.last() == Some(&0) {
            digits.pop();
        }
        Self { digits }
    }

    pub(crate) fn digit(&self, level: usize) -> u128 {
        self.digits.get(level).copied().unwrap_or(0)
    }

    /// Each level that has parts, with its digit, from the largest down.
    pub(crate) fn runs(&self) -> impl DoubleEndedIterator<Item = (usize, u128)> {
        self.digits.iter().copied().enumerate().rev().filter(|&(_, count)| count > 0)
    }

    pub(crate) fn with_digit(&self, level: usize, count: u128) -> Self {
        let mut digits = self.digits.clone();
        digits.resize(digits.len().max(level + 1), 0);
        digits[level] = count;
        Self::trimmed(digits)
    }

    /// P×2.
    pub(crate) fn doubled(&self) -> Self {
        Self::trimmed([&[0], self.digits()].concat())
    }

    /// P/2, without the parts that were 1s.
    pub(crate) fn halved(&self) -> Self {
        Self::trimmed(self.digits.get(1..).unwrap_or_default().to_vec())
    }
}

impl fmt::Display for Partition {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.digits.is_empty() {
            return f.write_str("∅");
        }
        for (index, (level, count)) in self.runs().enumerate() {
            write!(f, "{}{}", if index > 0 { " " } else { "" }, 1u128 << level)?;
            if count > 1 {
                write!(f, "^{count}")?;
            }
        }
        Ok(())
    }
}

pub(crate) fn level_of(part: u128) -> Result<usize> {
    match check_sum(part)? {
        0 => {
            Err(error!(Range, "zero-part", "Parts are positive, so 0 is not one. The empty partition is ∅."))
        }
        _ if part.is_power_of_two() => Ok(part.ilog2() as usize),
        _ => Err(error!(Syntax, "not-a-power-of-two", "{part} is not a power of two.", part)),
    }
}

/// Collects parts, and refuses them once their sum passes the limit.
#[derive(Default)]
pub(crate) struct Tally {
    digits: Vec<u128>,
    sum: u128,
}

impl Tally {
    pub(crate) fn add(&mut self, level: usize, count: u128) -> Result<()> {
        if count == 0 {
            return Ok(());
        }
        if level >= LEVELS {
            return Err(sum_too_large());
        }
        self.sum = check_sum(self.sum.saturating_add(count.saturating_mul(1 << level)))?;
        self.digits.resize(self.digits.len().max(level + 1), 0);
        self.digits[level] += count;
        Ok(())
    }

    pub(crate) fn finish(self) -> Partition {
        Partition { digits: self.digits }
    }
}
