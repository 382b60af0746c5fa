//! The numbers behind the figures.

use super::convert::*;
use crate::count::{Estimate, b};
use crate::error::Result;
use crate::figures::{cuts, graph, growth, halves, lexicographic, moves, reflected, working};
use crate::{Partition, Sequence};
use js_sys::Function;
use std::f64::consts::LN_10;
use wasm_bindgen::prelude::*;

/// All the legal moves, or the `most` that involve the largest parts.
#[wasm_bindgen(js_name = legalMoves)]
pub fn legal_moves(sequence: &JsValue, term: &Term, most: Option<usize>) -> Result<JsValue> {
    let sequence = to_sequence(sequence)?;
    let term = sequence.ranked_term_of_b(&to_partition(term)?)?;
    let from = sequence.own_term(&term).to_js();
    let mut moves = moves::legal_moves(&term, sequence.room());
    moves.truncate(most.unwrap_or(usize::MAX));
    Ok(list(&moves, |legal| {
        let (kind, level) = legal.name_in(sequence);
        record! { from: from, to: sequence.own_term(&legal.to), kind: kind, level: level }
    }))
}

/// The graph of B(n), with each node as `sequence` sees it.
#[wasm_bindgen]
pub fn graph(sequence: &JsValue, n: u8) -> Result<JsValue> {
    let sequence = to_sequence(sequence)?;
    Ok(list(&graph::graph(sequence.room().min(n.into())), |node| {
        record! {
            partition: sequence.own_term(&node.term),
            layer: node.layer as usize,
            merges: list(&node.merges, usize::to_js),
        }
    }))
}

/// The cut bits from position `first` on.
#[wasm_bindgen(js_name = cutBits)]
pub fn cut_bits(term: &Term, first: &JsValue, length: u32) -> Result<Vec<u8>> {
    let (partition, first) = (to_partition(term)?, to_sum(first)?);
    Ok((first..first + u128::from(length)).map(|at| cuts::is_cut(&partition, at).into()).collect())
}

#[wasm_bindgen(js_name = flippedCut)]
pub fn flipped_cut(from: &Term, to: &Term) -> Result<JsValue> {
    Ok(cuts::flipped(&to_partition(from)?, &to_partition(to)?).to_js())
}

/// Up to `most` partitions of the same sum in each order, starting `back` steps before `term`.
#[wasm_bindgen]
pub fn comparison(term: &Term, back: u32, most: usize) -> Result<JsValue> {
    let here = to_partition(term)?;
    let rows = |terms: Vec<Partition>| {
        let indexed: Vec<_> = terms.iter().enumerate().collect();
        list(&indexed, |&(index, term)| {
            let cuts = index.checked_sub(1).map(|above| cuts::distance(&terms[above], term));
            record! { partition: *term, cuts: cuts, current: *term == here }
        })
    };
    Ok(record! {
        gray: rows(Sequence::Of(here.sum()).ranked_walker(&here)?.window(back, most)),
        lexicographic: rows(lexicographic::window(&here, back, most)),
    })
}

#[wasm_bindgen]
pub fn construction(n: &JsValue) -> Result<JsValue> {
    let n = to_sum(n)?;
    let row = |row: &halves::Row| {
        record! { source: row.source, sourceRank: row.source_rank, partition: row.term, rank: row.rank }
    };
    let half = |half: &halves::Half| {
        record! {
            n: half.m,
            count: half.count,
            doubled: half.is_doubled,
            reversed: half.is_reversed,
            rows: list(&half.rows, row),
        }
    };
    Ok(record! {
        n: n,
        start: Sequence::Of(n).own_term(&Partition::default()),
        first: Partition::first_with_sum(n).ok(),
        last: Partition::last_with_sum(n).ok(),
        halves: list(&halves::halves(n)?, half),
    })
}

#[wasm_bindgen]
pub fn working(sequence: &JsValue, term: &Term, listener: Option<Function>) -> Result<JsValue> {
    let term = to_sequence(sequence)?.ranked_term_of_b(&to_partition(term)?)?;
    let (stages, last_is_subtracted) = working::stages(&term, &mut to_progress(listener));
    let stage = |stage: &working::Stage| {
        record! {
            partition: stage.term,
            rank: stage.rank,
            tau: stage.tau,
            low: stage.low,
            high: stage.high,
            reversed: stage.is_reversed,
            anchor: stage.anchor,
            subtracted: stage.is_subtracted,
        }
    };
    Ok(record! { stages: list(&stages, stage), lastSubtracted: last_is_subtracted })
}

/// b(n), with the common logarithms of it and of its estimates.
#[wasm_bindgen]
pub fn growth(n: &JsValue) -> Result<JsValue> {
    let n = to_sum(n)?;
    let count = b(n);
    Ok(record! {
        n: n,
        count: count,
        exact: Estimate::of(&count).ln() / LN_10,
        mahler: growth::mahler(n.max(1) as f64) / LN_10,
        deBruijn: (n >= 6).then(|| growth::de_bruijn(n as f64) / LN_10),
    })
}

#[wasm_bindgen]
pub fn reflected(index: u32) -> u32 {
    reflected::reflected(index)
}
