//! The numbers behind the columns. In B/2 they are those of the doubled partition, in B.

use super::convert::*;
use crate::error::Result;
use crate::structure::columns::{Cell, Column, columns_around, ranks_of};
use crate::structure::openings;
use crate::structure::working::{RankSum, rank_sums};
use crate::{Partition, Sequence};
use js_sys::{Array, Function};
use wasm_bindgen::prelude::*;

/// A term of B as the columns show it: with 1s only if the path has a number to fill up to.
fn as_shown(sequence: Sequence, term: &Partition) -> Partition {
    if sequence == Sequence::All { term.clone() } else { sequence.own_term(term) }
}

/// The columns around a partition.
#[wasm_bindgen]
pub fn columns(sequence: &JsValue, partition: &JsPartition) -> Result<JsValue> {
    let sequence = to_sequence(sequence)?;
    let term = sequence.ranked_term_of_b(&to_partition(partition)?)?;
    let columns = columns_around(&term, sequence.room());
    let records = Array::new();
    for (index, column) in columns.iter().enumerate() {
        let next: Option<&Column> = columns.get(index + 1);
        let cell = |cell: &Cell| {
            record! {
                partition: as_shown(sequence, &cell.half.doubled()),
                half: cell.half,
                row: cell.row,
                joinsRow: next.and_then(|next| next.row_joined_to(cell)),
            }
        };
        records.push(&record! {
            number: column.number,
            isWalkedDown: column.is_walked_down(),
            isLast: column.number == sequence.room() / 2,
            cells: list(&column.cells, cell),
        });
    }
    Ok(records.into())
}

/// The ranks that each column of B(n) holds, and the sum of its terms of B.
#[wasm_bindgen(js_name = columnRanks)]
pub fn column_ranks(n: u8) -> JsValue {
    let columns: Vec<u128> = (0..=u128::from(n) / 2).collect();
    list(&columns, |&column| {
        let (first, last) = ranks_of(column);
        record! { column: column, sum: 2 * column, first: first, last: last }
    })
}

/// The nested paths that hold a partition, and its column in each.
#[wasm_bindgen]
pub fn openings(sequence: &JsValue, partition: &JsPartition) -> Result<JsValue> {
    let sequence = to_sequence(sequence)?;
    let term = sequence.ranked_term_of_b(&to_partition(partition)?)?;
    let paths = list(&openings::openings(&as_shown(sequence, &term)), |own: &Partition| {
        let column = own.halved().sum();
        record! { partition: *own, column: column, isOdd: column % 2 == 1 }
    });
    Ok(record! { paths: paths })
}

/// The rank in each of those paths.
#[wasm_bindgen]
pub fn working(sequence: &JsValue, partition: &JsPartition, listener: Option<Function>) -> Result<JsValue> {
    let term = to_sequence(sequence)?.ranked_term_of_b(&to_partition(partition)?)?;
    Ok(list(&rank_sums(&term, &mut to_progress(listener)), |sum: &RankSum| {
        let (first, last) = sum.ranks();
        record! {
            first: first,
            last: last,
            before: sum.before,
            cells: sum.cells,
            height: sum.height,
            place: sum.place,
            rank: sum.rank,
            mirroredRank: sum.mirrored_rank(),
        }
    }))
}

/// R(n) and S(n), the ends of the last column. An odd n has neither.
#[wasm_bindgen(js_name = lastColumnEnds)]
pub fn last_column_ends(n: &JsValue) -> Result<JsValue> {
    let n = to_sum(n)?;
    Ok(record! { first: Partition::first_with_sum(n).ok(), last: Partition::last_with_sum(n).ok() })
}
