//! Steps as the pictures take them: within the limit on ranks, and many at a time.

use crate::error::Result;
use crate::partition::Partition;
use crate::rule::{Direction, Step};
use crate::sequence::Sequence;
use crate::walker::Walker;

impl Sequence {
    /// Like `step`, but the last term that has a rank is an end of the sequence.
    pub(crate) fn ranked_step(
        self,
        from: &Partition,
        direction: Direction,
    ) -> Result<Option<(Step, Partition)>> {
        let steps = self.ranked_walker(from)?.advance(direction, 1);
        if steps == 0 { Ok(None) } else { self.step(from, direction) }
    }

    /// The level here of the blocks that have this level in B. B/2 has none for B's 1s.
    pub(crate) fn own_level(self, level: usize) -> Option<usize> {
        level.checked_sub(usize::from(self == Self::All))
    }
}

impl Walker {
    /// The current term and those beyond it, `most` in all.
    pub(crate) fn terms(mut self, direction: Direction, most: usize) -> Vec<Partition> {
        let mut terms = vec![self.partition()];
        while terms.len() < most && self.advance(direction, 1) == 1 {
            terms.push(self.partition());
        }
        terms
    }

    /// Up to `most` terms in order, starting `back` steps before the current one.
    pub(crate) fn window(mut self, back: u32, most: usize) -> Vec<Partition> {
        self.advance(Direction::Backward, back);
        self.terms(Direction::Forward, most)
    }

    /// Takes up to `most` steps, and says how many there were.
    #[inline(never)]
    pub(crate) fn advance(&mut self, direction: Direction, most: u32) -> u32 {
        (0..most).take_while(|_| self.step(direction).is_some()).count() as u32
    }
}
