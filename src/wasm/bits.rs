//! The binary Gray code, for the lesson and for practice.

use crate::reflected;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(js_name = grayWord)]
pub fn gray_word(position: u32) -> u32 {
    reflected::word_at(position)
}

#[wasm_bindgen(js_name = grayPosition)]
pub fn gray_position(word: u32) -> u32 {
    reflected::position_of(word)
}

#[wasm_bindgen(js_name = grayHeadings)]
pub fn gray_headings(word: u32, width: u32) -> u32 {
    reflected::headings(word, width)
}

#[wasm_bindgen(js_name = grayFlip)]
pub fn gray_flip(word: u32, width: u32) -> Option<u32> {
    reflected::next_flip(word, width)
}
