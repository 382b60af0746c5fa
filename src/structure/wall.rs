//! The path as a wall: each merged block lies on its two halves, and a move changes one row by one.
//! The highest row that is not at its stop moves, and the rows above it turn round.

use crate::partition::Partition;
use crate::rule::Direction;

pub(crate) struct Row {
    /// How many blocks it holds, covered or not.
    pub(crate) length: u128,
    pub(crate) covered: u128,
    /// The greatest length that it can have.
    pub(crate) room: u128,
    /// On the way forward.
    pub(crate) is_growing: bool,
}

impl Row {
    pub(crate) fn is_at_stop(&self, direction: Direction) -> bool {
        self.length == if self.is_growing == (direction == Direction::Forward) { self.room } else { 0 }
    }
}

/// The wall of a term of B on `ones` 1s. Row k holds level k, up to the largest that could ever fit.
pub(crate) fn of_term(term: &Partition, ones: u128) -> Vec<Row> {
    let trail = term.trail();
    let (mut rows, mut length, mut room, mut is_growing) = (Vec::new(), ones, ones, true);
    for level in 0..ones.max(2).ilog2() as usize + 1 {
        let covered = trail.get(level).copied().unwrap_or(0);
        rows.push(Row { length, covered, room, is_growing });
        // Each block laid in a row has turned the rows above it once. The 1s were never laid.
        is_growing ^= level > 0 && length % 2 == 1;
        (length, room) = (covered / 2, length / 2);
    }
    rows
}

/// The wall of a word of the Gray code: the first bit is row 0, and each row has room for one block.
pub(crate) fn of_word(word: u64, width: u32) -> Vec<Row> {
    let (mut rows, mut is_growing) = (Vec::new(), true);
    for place in (0..width).rev() {
        let length = (word >> place & 1).into();
        rows.push(Row { length, covered: 0, room: 1, is_growing });
        is_growing ^= length == 1;
    }
    rows
}

/// The row that makes the step; `None` at an end of the path. The `fixed` lowest rows never move.
pub(crate) fn mover(rows: &[Row], fixed: usize, direction: Direction) -> Option<usize> {
    rows.iter().rposition(|row| !row.is_at_stop(direction)).filter(|&row| row >= fixed)
}

/// The row whose direction is ε: the highest that has blocks, or the 2s if there are only 1s.
pub(crate) fn epsilon(rows: &[Row]) -> usize {
    rows.iter().rposition(|row| row.length > 0).unwrap_or(0).max(1)
}

/// The row in which two walls, one move apart, differ, and whether it gains a block.
pub(crate) fn change(before: &[Row], after: &[Row]) -> Option<(usize, bool)> {
    let row = before.iter().zip(after).position(|(before, after)| before.length != after.length)?;
    Some((row, after[row].length > before[row].length))
}

/// The lowest row that carries a row of at most `longest` blocks.
pub(crate) fn zoom(rows: &[Row], longest: u128) -> usize {
    rows[1..].iter().take_while(|row| row.length > longest).count()
}
