//! Theorem 2 by the columns. To *open* a column is to drop its 1s and halve it, which gives a smaller
//! path with columns of its own. Open until the bottom row, step there, and double the move back out.

use super::moves::moved;
use crate::partition::Partition;
use crate::rule::{Direction, MoveKind};

/// One of the nested paths, and where a partition stands in it.
pub(crate) struct Opening {
    /// With its 1s, so that its sum is the number that this path makes.
    pub(crate) partition: Partition,
    pub(crate) column: u128,
    /// In the last opening of a forward step, this is ε.
    pub(crate) is_forward: bool,
}

/// The step, in the innermost path that has not ended.
pub(crate) struct InnerStep {
    /// How many openings lead to that path.
    pub(crate) depth: usize,
    /// Up the column from the bottom row, and not sideways into the next column.
    pub(crate) is_upward: bool,
    pub(crate) kind: MoveKind,
}

/// From the path that holds `partition` itself, to the first in which it is in the bottom row.
pub(crate) fn openings(partition: &Partition, direction: Direction) -> Vec<Opening> {
    let (mut partition, mut is_forward) = (partition.clone(), direction == Direction::Forward);
    let mut openings = Vec::new();
    loop {
        let half = partition.halved();
        let (column, is_in_bottom_row) = (half.sum(), half.digits().len() <= 1);
        openings.push(Opening { partition, column, is_forward });
        if is_in_bottom_row {
            return openings;
        }
        partition = half;
        is_forward ^= column % 2 == 1;
    }
}

/// `None` if every path has ended.
pub(crate) fn inner_step(openings: &[Opening]) -> Option<InnerStep> {
    let last = openings.last()?;
    let is_walked_up = (last.column % 2 == 0) == last.is_forward;
    // Columns 0 and 1 have only one cell.
    if is_walked_up && last.column >= 2 {
        return Some(InnerStep { depth: openings.len() - 1, is_upward: true, kind: MoveKind::Merge });
    }
    let has_next_column = |opening: &Opening| {
        if opening.is_forward { opening.partition.digit(0) >= 2 } else { opening.column > 0 }
    };
    let depth = openings.iter().rposition(has_next_column)?;
    let kind = if openings[depth].is_forward { MoveKind::Merge } else { MoveKind::Split };
    Some(InnerStep { depth, is_upward: false, kind })
}

impl InnerStep {
    /// Its level in the path at `depth`, doubled once for each opening between, and where it leads there.
    pub(crate) fn seen_from(&self, openings: &[Opening], depth: usize) -> Option<(usize, Partition)> {
        let level = self.depth.checked_sub(depth)? + usize::from(self.is_upward);
        Some((level, moved(&openings[depth].partition, self.kind, level)))
    }
}
