//! A few rows of the wall, for a partition or for a word of the Gray code.
//! `from` is where the last move came from, and `to` is where the next one goes. Either may be `here`.

use super::convert::*;
use crate::error::Result;
use crate::structure::moves::legal_moves;
use crate::structure::wall::{self, Row};
use crate::{Direction, MoveKind};
use js_sys::Array;
use wasm_bindgen::prelude::*;

/// Up to `count` rows of `here`, from row `lowest` up.
fn rows_to_js(from: &[Row], here: &[Row], lowest: usize, count: usize) -> JsValue {
    let rows = Array::new();
    for (index, (row, before)) in here.iter().zip(from).enumerate() {
        if (lowest..lowest + count).contains(&index) {
            rows.push(&record! {
                index: index,
                length: row.length,
                covered: row.covered,
                room: row.room,
                isGrowing: row.is_growing,
                isAtStop: row.is_at_stop(Direction::Forward),
                hasTurned: row.is_growing != before.is_growing,
            });
        }
    }
    rows.into()
}

fn change_to_js(change: Option<(usize, bool)>) -> JsValue {
    change.map_or(JsValue::NULL, |(row, lays)| record! { row: row, lays: lays })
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
    let moves = Array::new();
    for legal in &legal_moves(&term, sequence.room()) {
        let (row, lays) = (legal.level + 1, legal.kind == MoveKind::Merge);
        if (lowest + 1..lowest + count).contains(&row) {
            moves.push(&record! { row: row, lays: lays, place: sequence.own_term(&legal.to) });
        }
    }
    Ok(record! {
        rows: rows_to_js(&wall_of(&term_of(from)?), &rows, lowest, count),
        mover: mover,
        change: change_to_js(change),
        top: wall::epsilon(&rows),
        moves: JsValue::from(moves),
    })
}

/// Up to `count` rows: the highest, unless a lower one moves.
#[wasm_bindgen(js_name = bitWall)]
pub fn bit_wall(width: u32, from: u64, here: u64, to: u64, sign: i32, count: usize) -> JsValue {
    let wall_of = |word| wall::of_word(word, width);
    let rows = wall_of(here);
    let (mover, change) = (wall::mover(&rows, 0, to_direction(sign)), wall::change(&rows, &wall_of(to)));
    let lowest = rows.len().saturating_sub(count).min(change.unzip().0.or(mover).unwrap_or(usize::MAX));
    record! {
        rows: rows_to_js(&wall_of(from), &rows, lowest, count),
        mover: mover,
        change: change_to_js(change),
        top: rows.len() - 1,
    }
}
