//! The middle blocks: those that are neither of the largest size nor 1s. ε is −1 just when they are
//! odd in number.

use crate::partition::Partition;
use std::ops::Range;

/// The levels at which a block would be a middle block.
pub(crate) fn levels(partition: &Partition) -> Range<usize> {
    1..partition.digits().len().saturating_sub(1)
}

pub(crate) fn blocks(partition: &Partition) -> Partition {
    partition.with_digit(levels(partition).end, 0).with_digit(0, 0)
}

pub(crate) fn count(partition: &Partition) -> u128 {
    blocks(partition).digits().iter().sum()
}

/// The largest blocks and the middle ones. Tick leads on just when they are even in number.
pub(crate) fn count_with_largest(partition: &Partition) -> u128 {
    partition.digits().iter().skip(1).sum()
}

/// Which ways of counting the wrong things would give the wrong ε.
#[derive(Debug, PartialEq)]
pub(crate) struct Miscounts {
    pub(crate) with_ones: bool,
    pub(crate) with_largest: bool,
    /// Counting the sizes of the middle blocks, and not the blocks.
    pub(crate) by_sizes: bool,
}

pub(crate) fn miscounts(partition: &Partition) -> Miscounts {
    Miscounts {
        with_ones: partition.digit(0) % 2 == 1,
        with_largest: partition.digit(levels(partition).end) % 2 == 1,
        by_sizes: blocks(partition).runs().count() as u128 % 2 != count(partition) % 2,
    }
}
