//! The binary Gray code. Callers keep the width from 1 to 64, and the numbers within it.

use super::convert::{ToJs, list, record, to_direction};
use crate::reflected;
use crate::structure::hanoi;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(js_name = wordCount)]
pub fn word_count(width: u32) -> JsValue {
    reflected::word_count(width).to_js()
}

#[wasm_bindgen(js_name = toGray)]
pub fn to_gray(position: u64) -> u64 {
    reflected::to_gray(position)
}

#[wasm_bindgen(js_name = fromGray)]
pub fn from_gray(word: u64) -> u64 {
    reflected::from_gray(word)
}

/// Tick leads on just when this count is even.
#[wasm_bindgen(js_name = onesIn)]
pub fn ones_in(word: u64) -> u64 {
    word.count_ones().into()
}

/// The step from a word, or null at an end of the code.
#[wasm_bindgen]
pub fn flip(word: u64, width: u32, sign: i32) -> JsValue {
    let Some((beat, place)) = reflected::step(word, width, to_direction(sign)) else { return JsValue::NULL };
    record! { beat: beat.to_string(), place: f64::from(place), to: u128::from(word ^ 1 << place) }
}

#[wasm_bindgen]
pub fn crossing(slice: u64, width: u32, is_gray: bool) -> JsValue {
    list(&reflected::crossing(slice, width, is_gray), |reading| {
        let [word, slice, mistake] = [reading.word, reading.slice, reading.mistake].map(u128::from);
        record! { word: word, slice: slice, mistake: mistake }
    })
}

/// The bits flipped since position 0, by each way of counting.
#[wasm_bindgen(js_name = flipsUpTo)]
pub fn flips_up_to(position: u64) -> JsValue {
    record! { binary: reflected::binary_flips(position), gray: u128::from(position) }
}

#[wasm_bindgen]
pub fn towers(position: u64, discs: u32) -> JsValue {
    let pegs = list(&hanoi::towers(position, discs), |tower| list(tower, |&disc| disc.into()));
    record! { pegs: pegs, smallestGoesRight: hanoi::stride(0, discs) == 1 }
}
