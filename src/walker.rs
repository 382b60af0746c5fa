//! The two moves in constant time: the two largest sizes, a linked list of the others, and a parity bit.

use crate::error::Result;
use crate::limits::MAX_SUM;
use crate::partition::{LEVELS, Partition};
use crate::rule::{Direction, MoveKind, Rule, Step};
use crate::sequence::Sequence;
use std::iter::{once, successors};

/// Steps in place, in constant time. Stepping neither allocates nor searches, and keeps no rank.
///
/// ```
/// use gray_partitions::{Direction, Partition, Sequence, Walker};
///
/// let mut walker = Walker::new(Sequence::Of(8), &Partition::default())?;
/// let mut rules = String::new();
/// while let Some(step) = walker.step(Direction::Forward) {
///     rules += &step.rule.to_string();
/// }
/// assert_eq!(rules, "fdfdadfdf");
/// assert_eq!(walker.partition().to_string(), "8");
/// # Ok::<(), gray_partitions::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Walker {
    /// i and d_i. These and the next are all that a step reads, so they can live in registers.
    largest: Run,
    /// j and d_j.
    second: Run,
    /// For j and each level in use below it, the next run down.
    below: Box<[Run; LEVELS]>,
    /// The 1s that are left to merge. B and B/2 have as many as the limit on sums allows.
    ones: u128,
    /// Whether an odd number of parts are larger than 1. If not, the tick leads on. Every move flips it.
    odd_parts: bool,
    sequence: Sequence,
    /// 1 in B/2, which reports each move a level lower than B does, and otherwise 0.
    halvings: usize,
}

type Move = (MoveKind, usize);

/// Tells the compiler that a branch is seldom taken.
#[cold]
fn rarely() {}

/// The parts of one size in a term of B. The table ignores the 1s, so level 0 stands for none.
#[derive(Clone, Copy, Debug, Default)]
struct Run {
    level: usize,
    count: u128,
}

impl Walker {
    /// Stands on `start`, which B(n) pads with 1s and B strips of them. Fails if it sums to more than n.
    pub fn new(sequence: Sequence, start: &Partition) -> Result<Self> {
        let term = sequence.term_of_b(start)?;
        Ok(Self::within(
            sequence,
            &term,
            if sequence == Sequence::All { 2 * MAX_SUM } else { sequence.room() },
        ))
    }

    /// Stands on a term of B, and goes no further than the sum `room`.
    pub(crate) fn within(sequence: Sequence, term: &Partition, room: u128) -> Self {
        let mut walker = Self {
            largest: Run::default(),
            second: Run::default(),
            below: Box::new([Run::default(); LEVELS]),
            ones: room - term.sum(),
            odd_parts: false,
            sequence,
            halvings: usize::from(sequence == Sequence::All),
        };
        for (level, count) in term.runs().rev() {
            walker.push_largest(Run { level, count });
            walker.odd_parts ^= count % 2 == 1;
        }
        walker
    }

    /// Takes one step. At either end, or at the limit on sums, it stays put and returns `None`.
    #[inline(always)]
    pub fn step(&mut self, direction: Direction) -> Option<Step> {
        let (Run { level: i, count: d_i }, j) = (self.largest, self.second.level);
        let epsilon = if self.odd_parts == (d_i % 2 == 1) { 1 } else { -1 };
        let is_tick = self.odd_parts == (direction == Direction::Backward);
        let (rule, (kind, level)) = if is_tick { self.tick()? } else { self.tock()? };
        self.odd_parts = !self.odd_parts;
        Some(Step { rule, kind, level, epsilon, i, j })
    }

    #[inline(always)]
    fn tick(&mut self) -> Option<(Rule, Move)> {
        Some(match self.largest.count {
            1 => (Rule::A, self.split_largest()?),
            count => (if count % 2 == 1 { Rule::B } else { Rule::F }, self.merge_largest()?),
        })
    }

    #[inline(always)]
    fn tock(&mut self) -> Option<(Rule, Move)> {
        Some(if self.largest.count.is_multiple_of(2) {
            (Rule::E, self.split_largest()?)
        } else if self.second.count == 1 {
            (Rule::C, self.split_second())
        } else {
            (Rule::D, self.merge_second()?)
        })
    }

    /// A copy of the current term.
    pub fn partition(&self) -> Partition {
        let mut digits = vec![0; self.largest.level + 1];
        for Run { level, count } in self.runs() {
            digits[level] = count;
        }
        self.sequence.own_term(&Partition::trimmed(digits))
    }

    /// One digit of the current term. It looks from the top, so the two that just changed come at once.
    #[cfg(any(test, feature = "wasm"))]
    pub(crate) fn digit(&self, level: usize) -> u128 {
        if level == 0 && matches!(self.sequence, Sequence::Of(_)) {
            return self.ones;
        }
        let level = level + self.halvings;
        self.runs().find(|run| run.level <= level).filter(|run| run.level == level).map_or(0, |run| run.count)
    }

    fn runs(&self) -> impl Iterator<Item = Run> {
        let rest = successors(Some(self.second), |run| Some(self.below[run.level]));
        once(self.largest).chain(rest).take_while(|run| run.level > 0)
    }

    #[inline(always)]
    fn split_largest(&mut self) -> Option<Move> {
        let made = self.add_two_halves(self.largest.level.checked_sub(1)?);
        self.largest.count -= 1;
        if self.largest.count == 0 {
            self.largest = self.second;
            self.pop_second();
        }
        Some(made)
    }

    #[inline(always)]
    fn split_second(&mut self) -> Move {
        let half = self.second.level - 1;
        self.pop_second();
        self.add_two_halves(half)
    }

    #[inline(always)]
    fn merge_largest(&mut self) -> Option<Move> {
        let Run { level, count } = self.largest;
        let made = self.start_merge(level)?;
        if count > 2 {
            self.push_second(Run { level, count: count - 2 });
        }
        self.largest = Run { level: level + 1, count: 1 };
        Some(made)
    }

    #[inline(always)]
    fn merge_second(&mut self) -> Option<Move> {
        let Run { level, count } = self.second;
        let made = self.start_merge(level)?;
        if count > 2 {
            self.second.count -= 2;
        } else {
            self.pop_second();
        }
        if level + 1 == self.largest.level {
            self.largest.count += 1;
        } else {
            self.push_second(Run { level: level + 1, count: 1 });
        }
        Some(made)
    }

    /// Names a merge at `level`, and takes its two 1s if it needs them.
    #[inline(always)]
    fn start_merge(&mut self, level: usize) -> Option<Move> {
        if level > 0 {
            return Some((MoveKind::Merge, level - self.halvings));
        }
        rarely();
        self.ones = self.ones.checked_sub(2)?;
        Some((if self.halvings == 0 { MoveKind::Merge } else { MoveKind::Add }, 0))
    }

    /// Adds the two parts of `level` that a split makes, and names it.
    #[inline(always)]
    fn add_two_halves(&mut self, level: usize) -> Move {
        if level == 0 {
            rarely();
            self.ones += 2;
            return (if self.halvings == 0 { MoveKind::Split } else { MoveKind::Remove }, 0);
        }
        if level == self.second.level {
            self.second.count += 2;
        } else {
            self.push_second(Run { level, count: 2 });
        }
        (MoveKind::Split, level - self.halvings)
    }

    fn push_largest(&mut self, run: Run) {
        self.push_second(self.largest);
        self.largest = run;
    }

    // Each `% LEVELS` changes nothing, but spares a bounds check.

    #[inline(always)]
    fn push_second(&mut self, run: Run) {
        self.below[run.level % LEVELS] = self.second;
        self.second = run;
    }

    #[inline(always)]
    fn pop_second(&mut self) {
        self.second = self.below[self.second.level % LEVELS];
    }
}
