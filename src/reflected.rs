//! The reflected binary Gray code. Words and their positions count from 0.

pub(crate) fn word_at(position: u32) -> u32 {
    position ^ (position >> 1)
}

/// Each bit of the position is the parity of the word's bits from the top down to it.
pub(crate) fn position_of(word: u32) -> u32 {
    (0..u32::BITS).fold(0, |position, shift| position ^ (word >> shift))
}

/// The way that each bit of a word is heading, as a mask: a set bit wants to become 1.
/// The top bit does, and the direction turns after every 1.
pub(crate) fn headings(word: u32, width: u32) -> u32 {
    !(position_of(word) >> 1) & ((1 << width) - 1)
}

/// The place of the rightmost bit that is not yet where it is heading; `None` at the last word.
pub(crate) fn next_flip(word: u32, width: u32) -> Option<u32> {
    let can_flip = headings(word, width) ^ word;
    (can_flip != 0).then(|| can_flip.trailing_zeros())
}
