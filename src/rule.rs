//! Theorem 2: the two moves, and the paper's table of their cases.

use std::fmt;

/// Which way to step.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Direction {
    /// To the next rank: the paper's φ+.
    Forward,
    /// To the rank before: the paper's φ−.
    Backward,
}

/// One of the two moves that the path takes in turn. Each undoes itself, so from any term one of them leads
/// on and the other leads back. It prints as `tick` or `tock`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Beat {
    /// Split the largest part if there is only one of its size. Otherwise merge two of them.
    Tick,
    /// Split one of the largest parts if they are even in number. Otherwise go to the next size present:
    /// split its part if there is only one, or else merge two.
    Tock,
}

impl fmt::Display for Beat {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(["tick", "tock"][*self as usize])
    }
}

/// A row of the paper's table, and so a case of one of the two moves. It prints as its letter, `a` to `f`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Rule {
    /// Split the only largest part.
    A,
    /// Merge two of an odd number of largest parts.
    B,
    /// Split the only second-largest part.
    C,
    /// Merge two second-largest parts.
    D,
    /// Split one of an even number of largest parts.
    E,
    /// Merge two of an even number of largest parts.
    F,
}

impl Rule {
    /// The move that this row is a case of, in either direction.
    ///
    /// ```
    /// use gray_partitions::{Beat, Rule};
    ///
    /// assert_eq!([Rule::A, Rule::B, Rule::F].map(Rule::beat), [Beat::Tick; 3]);
    /// assert_eq!(Rule::E.beat().to_string(), "tock");
    /// ```
    pub fn beat(self) -> Beat {
        match self {
            Self::A | Self::B | Self::F => Beat::Tick,
            Self::C | Self::D | Self::E => Beat::Tock,
        }
    }
}

impl fmt::Display for Rule {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(["a", "b", "c", "d", "e", "f"][*self as usize])
    }
}

/// What a step does to the parts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum MoveKind {
    /// 2^k + 2^k → 2^(k+1).
    Merge,
    /// 2^(k+1) → 2^k + 2^k.
    Split,
    /// A new 1 appears. Only in B/2.
    Add,
    /// A 1 goes. Only in B/2.
    Remove,
}

/// One step, and the reason for it. In B/2, `rule`, `epsilon`, `i` and `j` describe the doubled partition.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Step {
    /// The row of the table that applies.
    pub rule: Rule,
    /// The move that it calls for.
    pub kind: MoveKind,
    /// The k of 2^k + 2^k ↔ 2^(k+1); 0 when a 1 is added or removed.
    pub level: usize,
    /// ε before the step: +1 if d_1 + … + d_(i−1) is even, and −1 if it is odd.
    pub epsilon: i8,
    /// The level of the largest parts before the step, or 0 if none is larger than 1.
    pub i: usize,
    /// The next level below `i` that has parts, or 0 if there is none.
    pub j: usize,
}
