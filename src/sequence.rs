//! The three sequences, each a way of looking at the one path B.

use crate::count::b;
use crate::error::{Result, error};
use crate::limits::{MAX_SUM, check_sum, rank_too_large};
use crate::partition::Partition;
use crate::trail::{Progress, rank_of_trail};
use crate::unrank::{is_within, trail_of_rank};
use num_bigint::BigUint;

/// Which sequence to follow.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Sequence {
    /// B(n): the binary partitions of n. A partition of less than n is padded with 1s.
    Of(u128),
    /// B: all binary partitions without 1s. Any 1s in a partition are dropped.
    Even,
    /// B/2: all binary partitions of all numbers.
    All,
}

impl Sequence {
    /// The position of `partition`, from 1. Costs one [`count`](crate::count) for each level.
    ///
    /// ```
    /// # use gray_partitions::Sequence;
    /// assert_eq!(Sequence::Even.rank(&"88422".parse()?)?, 86u32.into());
    /// # Ok::<(), gray_partitions::Error>(())
    /// ```
    pub fn rank(self, partition: &Partition) -> Result<BigUint> {
        self.rank_reporting(partition, &mut |_| ())
    }

    /// The term at `rank`. Costs one to three counts for each level. Fails outside the sequence.
    ///
    /// ```
    /// # use gray_partitions::Sequence;
    /// assert_eq!(Sequence::Of(9).unrank(&5u32.into())?.to_string(), "4 2 1^3");
    /// assert_eq!(Sequence::All.unrank(&5u32.into())?.to_string(), "2 1");
    /// # Ok::<(), gray_partitions::Error>(())
    /// ```
    pub fn unrank(self, rank: &BigUint) -> Result<Partition> {
        self.unrank_reporting(rank, &mut |_| ())
    }

    pub(crate) fn rank_reporting(self, partition: &Partition, progress: Progress) -> Result<BigUint> {
        Ok(rank_of_trail(&self.ranked_term_of_b(partition)?.trail(), progress))
    }

    pub(crate) fn unrank_reporting(self, rank: &BigUint, progress: Progress) -> Result<Partition> {
        self.check_rank(rank)?;
        Ok(self.own_term(&Partition::from_trail(&trail_of_rank(rank, progress))?))
    }

    pub(crate) fn check_rank(self, rank: &BigUint) -> Result<()> {
        let room = check_sum(self.room())?;
        if *rank == BigUint::ZERO {
            Err(error!(Range, "rank-zero", "Ranks start at 1."))
        } else if is_within(rank, room) {
            Ok(())
        } else if matches!(self, Self::Of(_)) && is_within(rank, MAX_SUM) {
            let n = room;
            Err(match u128::try_from(b(n)) {
                Ok(last) => error!(Range, "past-last-rank", "B({n}) ends at rank {last}.", n, last),
                Err(_) => error!(Range, "past-the-end", "That rank is past the end of B({n}).", n),
            })
        } else {
            Err(rank_too_large())
        }
    }

    /// The largest sum of a term of B whose rank this sequence has.
    pub(crate) fn room(self) -> u128 {
        if let Self::Of(n) = self { n } else { MAX_SUM }
    }

    /// The term of B that has the same rank as `partition` has here.
    pub(crate) fn term_of_b(self, partition: &Partition) -> Result<Partition> {
        let sum = partition.sum();
        match self {
            Self::Of(n) if sum > check_sum(n)? => Err(error!(
                Range,
                "sum-above-n", "The parts sum to {sum}, which is more than n = {n}.", sum, n
            )),
            Self::All => Ok(partition.doubled()),
            _ => Ok(partition.with_digit(0, 0)),
        }
    }

    pub(crate) fn ranked_term_of_b(self, partition: &Partition) -> Result<Partition> {
        let term = self.term_of_b(partition)?;
        if term.sum() <= MAX_SUM { Ok(term) } else { Err(rank_too_large()) }
    }

    /// The term here that has the same rank as `term` has in B.
    pub(crate) fn own_term(self, term: &Partition) -> Partition {
        match self {
            Self::Of(n) => term.with_digit(0, n - term.sum()),
            Self::Even => term.clone(),
            Self::All => term.halved(),
        }
    }
}
