//! The binary Gray code and its wall, against the code built by reflection.

use crate::Direction::{Backward, Forward};
use crate::reflected::{crossing, headings, next_flip, position_of, word_at, word_count};
use crate::structure::wall;

/// The code of one bit fewer, and then its mirror image with the new bit set.
fn reflected(width: u32) -> Vec<u64> {
    let mut words = vec![0];
    for place in 0..width {
        let mirrored: Vec<u64> = words.iter().rev().map(|word| word + (1 << place)).collect();
        words.extend(mirrored);
    }
    words
}

#[test]
fn words_and_positions_are_those_of_the_reflected_code() {
    for (position, word) in (0..).zip(reflected(8)) {
        assert_eq!((word_at(position), position_of(word)), (word, position));
    }
    assert!((0..=8).all(|width| word_count(width) == reflected(width).len() as u128));
    assert_eq!(word_count(64) - 1, u64::MAX.into());
    assert_eq!((word_at(u64::MAX), position_of(1 << 63)), (1 << 63, u64::MAX));
}

#[test]
fn the_next_flip_leads_to_the_next_word() {
    for width in 1..=6 {
        let words = reflected(width);
        for (index, &word) in words.iter().enumerate() {
            assert_eq!(next_flip(word, width).map(|place| word ^ 1 << place), words.get(index + 1).copied());
        }
    }
    assert_eq!((next_flip(1 << 62, 64), next_flip(1 << 63, 64)), (Some(63), None));
}

#[test]
fn a_bit_heads_for_its_value_in_the_last_word_with_the_same_higher_bits() {
    for width in 1..=6 {
        let words = reflected(width);
        for &word in &words {
            let last_value = |place: u32| {
                *words.iter().rfind(|&other| other >> (place + 1) == word >> (place + 1)).unwrap()
                    & (1u64 << place)
            };
            let expected: u64 = (0..width).map(last_value).sum();
            assert_eq!(headings(word, width), expected);
            let growing =
                wall::of_word(word, width).iter().fold(0, |bits, row| 2 * bits + u64::from(row.is_growing));
            assert_eq!(growing, expected);
        }
    }
}

#[test]
fn the_wall_of_a_word_moves_the_bit_that_flips() {
    let words = reflected(5);
    for (index, &word) in words.iter().enumerate() {
        let rows = wall::of_word(word, 5);
        assert_eq!(rows.iter().map(|row| row.length.to_string()).collect::<String>(), format!("{word:05b}"));
        for (direction, to) in [(Forward, index + 1), (Backward, index.wrapping_sub(1))] {
            let flipped_row = words.get(to).map(|next| 4 - (word ^ next).ilog2() as usize);
            assert_eq!(wall::mover(&rows, 0, direction), flipped_row);
        }
    }
}

#[test]
fn a_dial_reads_the_new_slice_with_the_sensors_that_have_crossed() {
    for (is_gray, paint) in [(true, reflected(4)), (false, (0..16).collect())] {
        for slice in 0..16 {
            let sides = [slice, (slice + 1) % 16];
            let [old, new] = sides.map(|side| format!("{:04b}", paint[side as usize]));
            let readings = crossing(slice, 4, is_gray);
            assert_eq!(readings.len(), 5);
            for (crossed, reading) in readings.iter().enumerate() {
                assert_eq!(format!("{:04b}", reading.word), [&new[..crossed], &old[crossed..]].concat());
                assert_eq!(paint[reading.slice as usize], reading.word);
                let reaches_border = |turn: &u64| {
                    [reading.slice + turn, reading.slice + 16 - turn]
                        .iter()
                        .any(|at| sides.contains(&(at % 16)))
                };
                assert_eq!(Some(reading.mistake), (0..16).find(reaches_border));
            }
        }
    }
}

#[test]
fn a_gray_dial_of_64_bits_wraps_round_without_a_mistake() {
    let readings = crossing(u64::MAX, 64, true);
    assert_eq!((readings[0].slice, readings[64].slice), (u64::MAX, 0));
    assert!(readings.iter().all(|reading| reading.mistake == 0));
}
