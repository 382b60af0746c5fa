//! The reflected binary Gray code, on 1 to 64 bits. Words and their positions count from 0.

use crate::rule::{Beat, Direction};

/// The word at a position of the reflected binary Gray code. Positions count from 0.
///
/// ```
/// assert_eq!(gray_partitions::to_gray(4), 0b110);
/// ```
pub fn to_gray(position: u64) -> u64 {
    position ^ (position >> 1)
}

/// The position of a word in the reflected binary Gray code: the inverse of [`to_gray`].
///
/// ```
/// assert_eq!(gray_partitions::from_gray(0b110), 4);
/// ```
pub fn from_gray(word: u64) -> u64 {
    // Each bit of the position is the parity of the word's bits from the top down to it.
    (0..u64::BITS).fold(0, |position, shift| position ^ (word >> shift))
}

pub(crate) fn word_count(width: u32) -> u128 {
    1 << width
}

/// The word of all 1s, which as a number is also the last position.
fn all_ones(width: u32) -> u64 {
    u64::MAX >> (u64::BITS - width)
}

/// The beat that leads from a word in this direction, and the place that it flips; `None` if it is stuck.
/// A tick flips the rightmost bit, and a tock the bit just left of the rightmost 1.
pub(crate) fn step(word: u64, width: u32, direction: Direction) -> Option<(Beat, u32)> {
    let tick_leads_on = word.count_ones().is_multiple_of(2);
    if tick_leads_on == (direction == Direction::Forward) {
        return Some((Beat::Tick, 0));
    }
    let place = word.trailing_zeros() + 1;
    (place < width).then_some((Beat::Tock, place))
}

/// How many bits flip in all, counting in binary from 0 to a position. A step turns one 0 into a 1, and
/// every 1 that is not still there has been turned back.
pub(crate) fn binary_flips(position: u64) -> u128 {
    2 * u128::from(position) - u128::from(position.count_ones())
}

/// What a dial's sensors read once some of them have crossed a border.
pub(crate) struct Reading {
    pub(crate) word: u64,
    /// The slice that has this word.
    pub(crate) slice: u64,
    /// How many slices that is from the nearer side of the border, round the dial.
    pub(crate) mistake: u64,
}

/// The readings from a slice to the next, as its sensors cross one by one, the top bit's first.
/// The dial is painted in Gray code, or else in binary.
pub(crate) fn crossing(slice: u64, width: u32, is_gray: bool) -> Vec<Reading> {
    let mask = all_ones(width);
    let sides = [slice, slice.wrapping_add(1) & mask];
    let [old, new] = sides.map(|side| if is_gray { to_gray(side) } else { side });
    let apart = |a: u64, b: u64| (a.wrapping_sub(b) & mask).min(b.wrapping_sub(a) & mask);
    (0..=width)
        .map(|crossed| {
            let waiting = mask.checked_shr(crossed).unwrap_or(0);
            let word = old & waiting | new & !waiting;
            let slice = if is_gray { from_gray(word) } else { word };
            Reading { word, slice, mistake: apart(slice, sides[0]).min(apart(slice, sides[1])) }
        })
        .collect()
}
