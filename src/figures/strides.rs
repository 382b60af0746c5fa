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

    /// Takes up to `most` steps, and says how many there were.
    #[inline(never)]
    pub(crate) fn advance(&mut self, direction: Direction, most: u32) -> u32 {
        (0..most).take_while(|_| self.step(direction).is_some()).count() as u32
    }
}
