//! Theorem 1 as a picture. The path for m is a row of columns: column c is the path for c, doubled
//! and filled up with 1s, and it is walked upward if c is even and downward if c is odd.

use super::map::column;
use super::moves::moved;
use crate::count::b;
use crate::partition::Partition;
use crate::rule::{Direction, MoveKind};
use crate::sequence::Sequence;
use crate::walker::Walker;
use num_bigint::BigUint;

/// Columns up to this one are short enough to list whole.
const LAST_WHOLE: u128 = 8;
/// The row of a tall column's top cell. Its bottom cell is in row 0.
const TOP_ROW: usize = 6;

pub(crate) struct Column {
    pub(crate) number: u128,
    /// From the bottom up.
    pub(crate) cells: Vec<Cell>,
}

pub(crate) struct Cell {
    /// The way to make the column's number that this cell doubles.
    pub(crate) half: Partition,
    /// In a tall column, a row that has no cell stands for those that are left out.
    pub(crate) row: usize,
}

impl Column {
    pub(crate) fn is_walked_down(&self) -> bool {
        self.number % 2 == 1
    }

    /// The row of this column that one move reaches from a cell of the column before.
    pub(crate) fn row_joined_to(&self, before: &Cell) -> Option<usize> {
        let reached = moved(&before.half.doubled().with_digit(0, 2), MoveKind::Merge, 0);
        self.cells.iter().find(|cell| cell.half.doubled() == reached).map(|cell| cell.row)
    }
}

/// The columns of the path for `room` that show a term of B: the first few, whole, if it is in one of
/// them, and otherwise its own and those on each side.
pub(crate) fn columns_around(term: &Partition, room: u128) -> Vec<Column> {
    let own = column(term);
    let (first, last) = if own <= LAST_WHOLE { (0, LAST_WHOLE) } else { (own - 1, own + 1) };
    let cells = |number: u128| {
        if own <= LAST_WHOLE {
            return in_rows(0, walk(number, &Partition::default(), Direction::Forward, usize::MAX));
        }
        // Twins are equally tall, and each pair is taller than the one before.
        let top_row = TOP_ROW + usize::from(number / 2 > own / 2) - usize::from(number / 2 < own / 2);
        tall_column(number, (number == own).then(|| term.halved()), top_row)
    };
    (first..=last.min(room / 2)).map(|number| Column { number, cells: cells(number) }).collect()
}

/// The first and last rank of a column. They are the same in every path that has it.
pub(crate) fn ranks_of(column: u128) -> (BigUint, BigUint) {
    let before = if column == 0 { BigUint::ZERO } else { b(2 * column - 2) };
    (before + 1u32, b(2 * column))
}

/// The two ends of a column, and the cells on each side of `here`.
fn tall_column(number: u128, here: Option<Partition>, top_row: usize) -> Vec<Cell> {
    let top = Partition::last_with_sum(number - number % 2).unwrap_or_default();
    let end = |term, row| Cell { half: Sequence::Of(number).own_term(&term), row };
    let mut cells = Vec::new();
    if let Some(here) = here {
        let mut near = walk(number, &here, Direction::Backward, 4);
        let above = walk(number, &here, Direction::Forward, 4);
        // A walk that is cut short has met an end of the column, so no cell is left out on that side.
        let (meets_bottom, meets_top) = (near.len() < 4, above.len() < 4);
        near.truncate(if meets_bottom { 3 } else { 2 });
        near.reverse();
        near.extend(above.into_iter().skip(1).take(if meets_top { 2 } else { 1 }));
        let first_row = match (meets_bottom, meets_top) {
            (true, _) => 0,
            (_, true) => top_row + 1 - near.len(),
            _ => 2,
        };
        cells = in_rows(first_row, near);
    }
    if cells.first().is_none_or(|cell| cell.row > 0) {
        cells.insert(0, end(Partition::default(), 0));
    }
    if cells.last().is_none_or(|cell| cell.row < top_row) {
        cells.push(end(top, top_row));
    }
    cells
}

/// Up to `most` ways to make `number`, along its path from `start`.
fn walk(number: u128, start: &Partition, direction: Direction, most: usize) -> Vec<Partition> {
    Walker::within(Sequence::Of(number), &start.with_digit(0, 0), number).terms(direction, most)
}

fn in_rows(first_row: usize, halves: Vec<Partition>) -> Vec<Cell> {
    halves.into_iter().zip(first_row..).map(|(half, row)| Cell { half, row }).collect()
}
