//! Stepping by value, and as an iterator, on top of the walker.

use crate::error::Result;
use crate::limits::sum_too_large;
use crate::partition::Partition;
use crate::rule::{Direction, Step};
use crate::sequence::Sequence;
use crate::walker::Walker;
use num_bigint::BigUint;
use std::iter::FusedIterator;

/// The iterator of [`Sequence::walk`]: pairs of rank and term.
/// It stops at an end of the sequence, or at rank b(10^38).
#[derive(Clone, Debug)]
pub struct Walk {
    walker: Walker,
    next_rank: Option<BigUint>,
    direction: Direction,
}

impl Sequence {
    /// The step from `partition` and the term that it reaches, or `None` at an end of the sequence.
    /// For many steps, a [`Walker`] saves the copying.
    ///
    /// ```
    /// # use gray_partitions::{Direction, Rule, Sequence};
    /// let (step, before) = Sequence::Even.step(&"4 2".parse()?, Direction::Backward)?.unwrap();
    /// assert_eq!((step.rule, step.epsilon, before.to_string().as_str()), (Rule::C, -1, "4"));
    /// assert_eq!(Sequence::Of(8).step(&"8".parse()?, Direction::Forward)?, None);
    /// # Ok::<(), gray_partitions::Error>(())
    /// ```
    pub fn step(self, partition: &Partition, direction: Direction) -> Result<Option<(Step, Partition)>> {
        let mut walker = Walker::new(self, partition)?;
        match walker.step(direction) {
            Some(step) => Ok(Some((step, walker.partition()))),
            None if self.has_end(direction) => Ok(None),
            None => Err(sum_too_large()),
        }
    }

    /// The terms from rank `from` on, with their ranks. It unranks once, and then steps.
    ///
    /// ```
    /// # use gray_partitions::{Direction, Sequence};
    /// let walk = Sequence::Of(4).walk(&1u32.into(), Direction::Forward)?;
    /// let terms: Vec<String> = walk.map(|(rank, term)| format!("{rank}: {term}")).collect();
    /// assert_eq!(terms, ["1: 1^4", "2: 2 1^2", "3: 2^2", "4: 4"]);
    /// # Ok::<(), gray_partitions::Error>(())
    /// ```
    pub fn walk(self, from: &BigUint, direction: Direction) -> Result<Walk> {
        let walker = self.ranked_walker(&self.unrank(from)?)?;
        Ok(Walk { walker, next_rank: Some(from.clone()), direction })
    }

    /// A walker that stays within the limit on ranks, which B/2 reaches before the one on sums.
    pub(crate) fn ranked_walker(self, start: &Partition) -> Result<Walker> {
        Ok(Walker::within(self, &self.ranked_term_of_b(start)?, self.room()))
    }

    /// Whether a walk that stops in this direction has met an end rather than a limit.
    pub(crate) fn has_end(self, direction: Direction) -> bool {
        direction == Direction::Backward || matches!(self, Self::Of(_))
    }
}

impl Iterator for Walk {
    type Item = (BigUint, Partition);

    fn next(&mut self) -> Option<Self::Item> {
        let rank = self.next_rank.take()?;
        let partition = self.walker.partition();
        self.next_rank = self.walker.step(self.direction).map(|_| match self.direction {
            Direction::Forward => &rank + 1u32,
            Direction::Backward => &rank - 1u32,
        });
        Some((rank, partition))
    }
}

impl FusedIterator for Walk {}
