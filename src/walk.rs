use crate::partition::Partition;
use crate::rule::Direction;
use crate::walker::Walker;
use num_bigint::BigUint;
use std::iter::FusedIterator;

/// The iterator of [`Sequence::walk`](crate::Sequence::walk): pairs of rank and term.
/// It stops at an end of the sequence, or at rank b(10^38).
#[derive(Clone, Debug)]
pub struct Walk {
    walker: Walker,
    next_rank: Option<BigUint>,
    direction: Direction,
}

impl Walk {
    pub(crate) fn new(walker: Walker, rank: BigUint, direction: Direction) -> Self {
        Self { walker, next_rank: Some(rank), direction }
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
