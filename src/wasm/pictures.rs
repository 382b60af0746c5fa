//! The numbers behind the pictures.

use super::convert::*;
use crate::count::{Estimate, b};
use crate::error::Result;
use crate::structure::{cuts, graph, growth, lexicographic, map, middle, moves, table};
use crate::{MoveKind, Partition, Rule, Sequence};
use std::f64::consts::LN_10;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(js_name = legalMoves)]
pub fn legal_moves(sequence: &JsValue, partition: &JsPartition) -> Result<JsValue> {
    let sequence = to_sequence(sequence)?;
    let term = sequence.ranked_term_of_b(&to_partition(partition)?)?;
    let from = sequence.own_term(&term).to_js();
    let moves = moves::legal_moves(&term, sequence.room());
    Ok(list(&moves, |legal| {
        let (kind, level) = legal.name_in(sequence);
        record! { from: from, to: sequence.own_term(&legal.to), kind: kind, level: level }
    }))
}

/// In B/2 they are those of the doubled partition, halved again.
#[wasm_bindgen(js_name = middleBlocks)]
pub fn middle_blocks(sequence: &JsValue, partition: &JsPartition) -> Result<JsValue> {
    let sequence = to_sequence(sequence)?;
    let term = sequence.term_of_b(&to_partition(partition)?)?;
    let levels: Vec<usize> = middle::levels(&term).collect();
    let blocks = middle::blocks(&term);
    Ok(record! {
        count: middle::count(&term),
        blocks: if sequence == Sequence::All { blocks.halved() } else { blocks },
        levels: list(&levels, |&level| sequence.own_level(level).to_js()),
    })
}

#[wasm_bindgen(js_name = blocksBiggerThanOne)]
pub fn blocks_bigger_than_one(partition: &JsPartition) -> Result<JsValue> {
    Ok(middle::count_with_largest(&to_partition(partition)?).to_js())
}

#[wasm_bindgen]
pub fn miscounts(partition: &JsPartition) -> Result<JsValue> {
    let middle::Miscounts { with_ones, with_largest, by_sizes } =
        middle::miscounts(&to_partition(partition)?);
    Ok(record! { withOnes: with_ones, withLargest: with_largest, bySizes: by_sizes })
}

/// The map that shows `from` within this many columns, and the cells of `from` and `to` on it.
#[wasm_bindgen(js_name = mapWindow)]
pub fn map_window(sequence: &JsValue, from: &JsPartition, to: &JsPartition, columns: u8) -> Result<JsValue> {
    let sequence = to_sequence(sequence)?;
    let (from, to) = (sequence.term_of_b(&to_partition(from)?)?, sequence.term_of_b(&to_partition(to)?)?);
    let window = map::Window::around(&from, sequence.room(), columns.max(1).into());
    Ok(record! {
        zoom: window.zoom,
        baseLevel: sequence.own_level(window.zoom).map_or(-1.0, |level| level as f64),
        m: window.m,
        cells: window.cells,
        runsForward: window.runs_forward,
        from: window.cell_of(&from),
        to: window.cell_of(&to),
    })
}

/// The graph of B(n), with each node as `sequence` sees it.
#[wasm_bindgen]
pub fn graph(sequence: &JsValue, n: u8) -> Result<JsValue> {
    let sequence = to_sequence(sequence)?;
    Ok(list(&graph::graph(sequence.room().min(n.into())), |node| {
        record! {
            partition: sequence.own_term(&node.term),
            column: node.column as usize,
            row: node.row,
            layer: node.layer as usize,
            merges: list(&node.merges, usize::to_js),
        }
    }))
}

/// The cut bits from position `first` on.
#[wasm_bindgen(js_name = cutBits)]
pub fn cut_bits(partition: &JsPartition, first: &JsValue, length: u32) -> Result<Vec<u8>> {
    let (partition, first) = (to_partition(partition)?, to_sum(first)?);
    Ok((first..first + u128::from(length)).map(|at| cuts::is_cut(&partition, at).into()).collect())
}

#[wasm_bindgen(js_name = flippedCut)]
pub fn flipped_cut(from: &JsPartition, to: &JsPartition) -> Result<JsValue> {
    Ok(cuts::flipped(&to_partition(from)?, &to_partition(to)?).to_js())
}

/// Up to `most` partitions of the same sum in each order, starting `back` steps before `partition`.
#[wasm_bindgen]
pub fn comparison(partition: &JsPartition, back: u32, most: usize) -> Result<JsValue> {
    let here = to_partition(partition)?;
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

/// The six rows, with the signs of a step in this direction.
#[wasm_bindgen(js_name = ruleTable)]
pub fn rule_table(sign: i32) -> JsValue {
    list(&[Rule::A, Rule::B, Rule::C, Rule::D, Rule::E, Rule::F], |&rule| {
        let row = table::row(rule, to_direction(sign)).unwrap_throw();
        record! {
            rule: rule.to_string(),
            beat: rule.beat().to_string(),
            largest: row.largest,
            second: row.second,
            epsilon: f64::from(row.step.epsilon),
            kind: row.step.kind,
            stack: if row.step.level + usize::from(row.step.kind == MoveKind::Split) == row.step.i { "largest" } else { "second" },
        }
    })
}

/// The counts that add up to b(n), for n > 0.
#[wasm_bindgen]
pub fn recurrence(n: u8) -> JsValue {
    list(&growth::recurrence(n.into()), |&n| record! { n: n, count: b(n) })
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
