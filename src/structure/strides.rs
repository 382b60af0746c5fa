//! Many steps at a time.

use crate::partition::Partition;
use crate::rule::Direction;
use crate::walker::Walker;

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
