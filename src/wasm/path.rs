//! Reading, counting, ranking and stepping.

use super::convert::*;
use crate::error::Result;
use crate::limits::{MAX_SUM, MAX_TEXT_LENGTH, sum_too_large};
use crate::structure::table::largest_case;
use crate::{Partition, Sequence, Step, parse_number};
use js_sys::{Array, BigInt, Function};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub fn limits() -> JsValue {
    record! { largestSum: MAX_SUM, longestText: MAX_TEXT_LENGTH }
}

#[wasm_bindgen(js_name = readNumber)]
pub fn read_number(text: &str) -> Result<JsValue> {
    Ok(parse_number(text)?.to_js())
}

#[wasm_bindgen(js_name = readPartition)]
pub fn read_partition(text: &str) -> Result<JsValue> {
    Ok(text.parse::<Partition>()?.to_js())
}

#[wasm_bindgen(js_name = fromParts)]
pub fn from_parts(parts: &Array) -> Result<JsValue> {
    Ok(Partition::from_parts(to_sums(parts)?)?.to_js())
}

/// The level of a block of this size, or null if no block has it.
#[wasm_bindgen(js_name = levelOf)]
pub fn level_of(size: &JsValue) -> JsValue {
    to_sum(size).and_then(crate::partition::level_of).ok().to_js()
}

#[wasm_bindgen]
pub fn format(partition: &JsPartition) -> Result<String> {
    Ok(to_partition(partition)?.to_string())
}

#[wasm_bindgen]
pub fn count(n: &JsValue) -> Result<JsValue> {
    Ok(crate::count(to_sum(n)?)?.to_js())
}

#[wasm_bindgen]
pub fn trail(partition: &JsPartition) -> Result<JsValue> {
    Ok(list(&to_partition(partition)?.trail(), u128::to_js))
}

/// The term of the sequence `target` that has the rank which `partition` has in `source`.
#[wasm_bindgen]
pub fn carry(partition: &JsPartition, source: &JsValue, target: &JsValue) -> Result<JsValue> {
    let term = to_sequence(source)?.ranked_term_of_b(&to_partition(partition)?)?;
    let target = to_sequence(target)?;
    if target != Sequence::All {
        target.term_of_b(&term)?;
    }
    Ok(target.own_term(&term).to_js())
}

#[wasm_bindgen]
pub fn rank(sequence: &JsValue, partition: &JsPartition, listener: Option<Function>) -> Result<JsValue> {
    Ok(to_sequence(sequence)?.rank_reporting(&to_partition(partition)?, &mut to_progress(listener))?.to_js())
}

#[wasm_bindgen]
pub fn unrank(sequence: &JsValue, rank: &BigInt, listener: Option<Function>) -> Result<JsValue> {
    Ok(to_sequence(sequence)?.unrank_reporting(&to_rank(rank), &mut to_progress(listener))?.to_js())
}

#[wasm_bindgen(js_name = checkRank)]
pub fn check_rank(sequence: &JsValue, rank: &BigInt) -> Result<()> {
    to_sequence(sequence)?.check_rank(&to_rank(rank))
}

/// Null at an end of the sequence, and at the limit on ranks.
#[wasm_bindgen]
pub fn step(sequence: &JsValue, partition: &JsPartition, sign: i32) -> Result<JsValue> {
    let (sequence, from) = (to_sequence(sequence)?, to_partition(partition)?);
    step_record(sequence, &from, sequence.ranked_step(&from, to_direction(sign))?)
}

/// The library's step, which goes on where B/2 has no ranks, and fails at the limit on sums.
#[wasm_bindgen(js_name = unrankedStep)]
pub fn unranked_step(sequence: &JsValue, partition: &JsPartition, sign: i32) -> Result<JsValue> {
    let (sequence, from) = (to_sequence(sequence)?, to_partition(partition)?);
    step_record(sequence, &from, sequence.step(&from, to_direction(sign))?)
}

fn step_record(sequence: Sequence, from: &Partition, taken: Option<(Step, Partition)>) -> Result<JsValue> {
    let Some((step, to)) = taken else { return Ok(JsValue::NULL) };
    let term_of_b = sequence.term_of_b(from)?;
    let stack_at = |level| sequence.own_level(level).filter(|_| level > 0);
    Ok(record! {
        from: sequence.own_term(&term_of_b),
        to: to,
        rule: step.rule.to_string(),
        beat: step.rule.beat().to_string(),
        kind: step.kind,
        level: step.level,
        epsilon: f64::from(step.epsilon),
        i: step.i,
        j: step.j,
        largestStack: stack_at(step.i),
        secondStack: stack_at(step.j),
        largest: largest_case(term_of_b.digit(step.i)),
    })
}

/// Up to `most` terms in order, starting `back` steps before `partition`.
#[wasm_bindgen]
pub fn terms(sequence: &JsValue, partition: &JsPartition, back: u32, most: usize) -> Result<JsValue> {
    let walker = to_sequence(sequence)?.ranked_walker(&to_partition(partition)?)?;
    Ok(list(&walker.window(back, most), Partition::to_js))
}

/// Up to `most` steps, as seven words each: the level k, and then the new d_k, d_(k+1) and sum,
/// each low word first.
#[wasm_bindgen]
pub fn changes(sequence: &JsValue, partition: &JsPartition, sign: i32, most: usize) -> Result<Vec<u64>> {
    let (sequence, direction) = (to_sequence(sequence)?, to_direction(sign));
    let mut walker = sequence.ranked_walker(&to_partition(partition)?)?;
    let mut sum = walker.partition().sum();
    let mut words = Vec::with_capacity(7 * most);
    for _ in 0..most {
        let Some(step) = walker.step(direction) else { break };
        if step.level == 0 {
            sum = walker.partition().sum();
        }
        words.push(step.level as u64);
        for value in [walker.digit(step.level), walker.digit(step.level + 1), sum] {
            words.extend([value as u64, (value >> 64) as u64]);
        }
    }
    if words.is_empty() && !sequence.has_end(direction) { Err(sum_too_large()) } else { Ok(words) }
}

/// Takes up to `most` steps forward, for about `milliseconds` at most.
#[wasm_bindgen]
pub fn sprint(
    sequence: &JsValue,
    partition: &JsPartition,
    most: u32,
    milliseconds: f64,
    clock: &web_sys::Performance,
) -> Result<JsValue> {
    const STEPS_BETWEEN_LOOKS_AT_THE_CLOCK: u32 = 1 << 14;
    let mut walker = to_sequence(sequence)?.ranked_walker(&to_partition(partition)?)?;
    let deadline = clock.now() + milliseconds;
    let mut steps = 0;
    loop {
        let taken = walker.advance(to_direction(1), STEPS_BETWEEN_LOOKS_AT_THE_CLOCK.min(most - steps));
        steps += taken;
        if taken == 0 || clock.now() >= deadline {
            return Ok(record! { partition: walker.partition(), steps: f64::from(steps) });
        }
    }
}
