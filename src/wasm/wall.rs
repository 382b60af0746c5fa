//! A few rows of the wall, for a partition or for a word of the Gray code.
//! `from` is where the last move came from, and `to` is where the next one goes. Either may be `here`.

use super::convert::*;
use crate::error::Result;
use crate::structure::moves::legal_moves;
use crate::structure::wall::{self, Row};
use crate::{Direction, MoveKind};
use std::ops::Range;
use wasm_bindgen::prelude::*;

fn rows_to_js(from: &[Row], here: &[Row], shown: Range<usize>) -> JsValue {
    list(&shown.collect::<Vec<_>>(), |&index| {
        let row = &here[index];
        record! {
            index: index,
            length: row.length,
            covered: row.covered,
            room: row.room,
            isGrowing: row.is_growing,
            isAtStop: row.is_at_stop(Direction::Forward),
            hasTurned: row.is_growing != from[index].is_growing,
        }
    })
}

fn change_to_js(change: Option<(usize, bool)>) -> Option<JsValue> {
    change.map(|(row, lays)| record! { row: row, lays: lays })
}

/// Up to `count` rows. They start under the rows of at most `longest` blocks, or under the row that
/// moves if that is lower. `moves` are the legal ones within them.
#[wasm_bindgen]
pub fn wall(
    sequence: &JsValue,
    from: &JsPartition,
    here: &JsPartition,
    to: &JsPartition,
    sign: i32,
    longest: u8,
    count: usize,
) -> Result<JsValue> {
    let sequence = to_sequence(sequence)?;
    let term_of = |partition| sequence.ranked_term_of_b(&to_partition(partition)?);
    let wall_of = |term: &_| wall::of_term(term, sequence.room());
    let term = term_of(here)?;
    let rows = wall_of(&term);
    let mover = wall::mover(&rows, 1, to_direction(sign));
    let change = wall::change(&rows, &wall_of(&term_of(to)?));
    let lowest =
        wall::zoom(&rows, longest.into()).min(change.unzip().0.or(mover).map_or(usize::MAX, |row| row - 1));
    let shown = lowest..rows.len().min(lowest + count);
    let mut moves = legal_moves(&term, sequence.room());
    moves.retain(|legal| shown.contains(&legal.level) && shown.contains(&(legal.level + 1)));
    Ok(record! {
        rows: rows_to_js(&wall_of(&term_of(from)?), &rows, shown),
        mover: mover,
        change: change_to_js(change),
        top: wall::epsilon(&rows),
        moves: list(&moves, |legal| {
            record! { row: legal.level + 1, lays: legal.kind == MoveKind::Merge, to: sequence.own_term(&legal.to) }
        }),
    })
}

/// Up to `count` rows: the highest, unless a lower one moves.
#[wasm_bindgen(js_name = bitWall)]
pub fn bit_wall(width: u32, from: u64, here: u64, to: u64, sign: i32, count: usize) -> JsValue {
    let [from, rows, to] = [from, here, to].map(|word| wall::of_word(word, width));
    let (mover, change) = (wall::mover(&rows, 0, to_direction(sign)), wall::change(&rows, &to));
    let lowest = rows.len().saturating_sub(count).min(change.unzip().0.or(mover).unwrap_or(usize::MAX));
    record! {
        rows: rows_to_js(&from, &rows, lowest..rows.len().min(lowest + count)),
        mover: mover,
        change: change_to_js(change),
        top: rows.len() - 1,
    }
}
