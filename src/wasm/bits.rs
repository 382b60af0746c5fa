//! The binary Gray code. Callers keep the width from 1 to 64, and the numbers within it.

use super::convert::{ToJs, list, record};
use crate::reflected;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(js_name = wordCount)]
pub fn word_count(width: u32) -> JsValue {
    reflected::word_count(width).to_js()
}

#[wasm_bindgen(js_name = wordAt)]
pub fn word_at(position: u64) -> u64 {
    reflected::word_at(position)
}

#[wasm_bindgen(js_name = positionOf)]
pub fn position_of(word: u64) -> u64 {
    reflected::position_of(word)
}

#[wasm_bindgen]
pub fn headings(word: u64, width: u32) -> u64 {
    reflected::headings(word, width)
}

#[wasm_bindgen(js_name = nextFlip)]
pub fn next_flip(word: u64, width: u32) -> Option<u32> {
    reflected::next_flip(word, width)
}

#[wasm_bindgen]
pub fn crossing(slice: u64, width: u32, is_gray: bool) -> JsValue {
    list(&reflected::crossing(slice, width, is_gray), |reading| {
        let [word, slice, mistake] = [reading.word, reading.slice, reading.mistake].map(u128::from);
        record! { word: word, slice: slice, mistake: mistake }
    })
}
