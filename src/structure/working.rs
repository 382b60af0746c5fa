//! The working behind Theorem 3, for readers to follow.

use super::map::shrunk;
use crate::construction::is_reversed;
use crate::count::b;
use crate::partition::Partition;
use crate::trail::{Progress, anchor, rank_in_block, share_of_work};
use num_bigint::BigUint;

/// One entry of a trail.
pub(crate) struct TrailEntry {
    /// ⌊P/2^i⌋, and its rank in B.
    pub(crate) term: Partition,
    pub(crate) rank: BigUint,
    pub(crate) tau: u128,
    /// The rank lies in (low, high] = (b(τ−2), b(τ)].
    pub(crate) low: BigUint,
    pub(crate) high: BigUint,
    pub(crate) is_reversed: bool,
    /// The first rank is the sum of ±b(anchor) over the entries, with 1 more inside each reversed
    /// entry's sign, and then ±b(0).
    pub(crate) anchor: u128,
    pub(crate) is_subtracted: bool,
}

impl TrailEntry {
    /// The rank that one gets by counting from the wrong end of the block.
    pub(crate) fn mirrored_rank(&self) -> BigUint {
        &self.low + &self.high + 1u32 - &self.rank
    }
}

/// The entries of a term of B, and whether the closing b(0) is subtracted.
pub(crate) fn entries(term: &Partition, progress: Progress) -> (Vec<TrailEntry>, bool) {
    let trail = term.trail();
    let is_subtracted =
        |depth: usize| trail[..depth].iter().filter(|&&tau| is_reversed(tau)).count() % 2 == 1;
    let mut entries: Vec<TrailEntry> = Vec::new();
    let mut rank = BigUint::from(1u32);
    for (depth, &tau) in trail.iter().enumerate().rev() {
        let (low, high) = (b(tau - 2), b(tau));
        rank = rank_in_block(tau, if is_reversed(tau) { &high } else { &low }, &rank);
        entries.push(TrailEntry {
            term: shrunk(term, depth),
            rank: rank.clone(),
            tau,
            low,
            high,
            is_reversed: is_reversed(tau),
            anchor: anchor(tau),
            is_subtracted: is_subtracted(depth),
        });
        progress(share_of_work(tau, trail[0]));
    }
    entries.reverse();
    (entries, is_subtracted(trail.len()))
}
