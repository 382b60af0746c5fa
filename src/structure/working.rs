//! Theorem 3 by the columns: a rank is the cells in earlier columns, plus the place along its own.

use crate::construction::is_reversed;
use crate::count::b;
use crate::partition::Partition;
use crate::trail::{Progress, rank_in_block, share_of_work};
use num_bigint::BigUint;

/// A partition's rank in one of the nested paths.
pub(crate) struct RankSum {
    /// The cells in earlier columns, and in its own.
    pub(crate) before: BigUint,
    pub(crate) cells: BigUint,
    /// Counted from the bottom: its rank in the opened column.
    pub(crate) height: BigUint,
    /// Counted along the path.
    pub(crate) place: BigUint,
    pub(crate) rank: BigUint,
}

impl RankSum {
    /// The first and last rank of its column.
    pub(crate) fn ranks(&self) -> (BigUint, BigUint) {
        (&self.before + 1u32, &self.before + &self.cells)
    }

    /// The rank that one gets by counting from the wrong end of the column.
    pub(crate) fn mirrored_rank(&self) -> BigUint {
        &self.before + &self.cells + 1u32 - &self.place
    }
}

/// One sum for each opening of a term of B, from the outermost path inward.
pub(crate) fn rank_sums(term: &Partition, progress: Progress) -> Vec<RankSum> {
    let (trail, one) = (term.trail(), || BigUint::from(1u32));
    if trail.is_empty() {
        return vec![RankSum {
            before: BigUint::ZERO,
            cells: one(),
            height: one(),
            place: one(),
            rank: one(),
        }];
    }
    let mut sums: Vec<RankSum> = Vec::new();
    for &tau in trail.iter().rev() {
        let height = sums.first().map_or_else(one, |inner| inner.rank.clone());
        let (before, through) = (b(tau - 2), b(tau));
        let rank = rank_in_block(tau, if is_reversed(tau) { &through } else { &before }, &height);
        sums.insert(0, RankSum { cells: through - &before, place: &rank - &before, before, height, rank });
        progress(share_of_work(tau, trail[0]));
    }
    sums
}
