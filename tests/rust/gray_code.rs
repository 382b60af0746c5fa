//! The binary Gray code, against the code built by reflection.

use crate::Beat::{Tick, Tock};
use crate::Direction::{Backward, Forward};
use crate::reflected::{binary_flips, crossing, from_gray, step, to_gray, word_count};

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
        assert_eq!((to_gray(position), from_gray(word)), (word, position));
    }
    assert!((0..=8).all(|width| word_count(width) == reflected(width).len() as u128));
    assert_eq!(word_count(64) - 1, u64::MAX.into());
    assert_eq!((to_gray(u64::MAX), from_gray(1 << 63)), (1 << 63, u64::MAX));
}

#[test]
fn ticks_and_tocks_in_turn_walk_the_code_both_ways() {
    for width in 1..=10 {
        let words = reflected(width);
        for (pair, beat) in words.windows(2).zip([Tick, Tock].into_iter().cycle()) {
            let flip = Some((beat, (pair[0] ^ pair[1]).ilog2()));
            assert_eq!((step(pair[0], width, Forward), step(pair[1], width, Backward)), (flip, flip));
        }
        assert_eq!((step(0, width, Backward), step(words[words.len() - 1], width, Forward)), (None, None));
    }
}

#[test]
fn a_tock_reaches_the_first_of_64_bits_and_is_stuck_at_both_ends() {
    assert_eq!(step(1 << 62, 64, Forward), Some((Tock, 63)));
    assert_eq!(step(3 << 62, 64, Backward), Some((Tock, 63)));
    assert_eq!(step(1 << 63, 64, Backward), Some((Tick, 0)));
    assert_eq!((step(0, 64, Backward), step(1 << 63, 64, Forward)), (None, None));
}

#[test]
fn binary_flips_are_those_counted_step_by_step() {
    let mut flips = 0;
    for position in 0..5000u64 {
        assert_eq!(binary_flips(position), flips);
        flips += u128::from((position ^ (position + 1)).count_ones());
    }
    assert_eq!(binary_flips(u64::MAX), (0..64).map(|place| u128::from(u64::MAX >> place)).sum());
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
