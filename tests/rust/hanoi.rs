//! The Towers of Hanoi, against the recursive solution.

use crate::Direction::Forward;
use crate::reflected::{step, to_gray};
use crate::structure::hanoi::{stride, towers};

/// Moves all but the largest disc to the spare peg, then the largest, and then the rest on to it.
fn solution(discs: u32, [from, spare, to]: [usize; 3]) -> Vec<(usize, usize)> {
    let Some(rest) = discs.checked_sub(1) else { return Vec::new() };
    [solution(rest, [from, to, spare]), vec![(from, to)], solution(rest, [spare, from, to])].concat()
}

/// The same recursion, entering only the half that holds the position.
fn towers_by_halves(position: u64, discs: u32) -> [Vec<u32>; 3] {
    let mut pegs = [vec![], vec![], vec![]];
    let [mut from, mut spare, mut to] = [0, 1, 2];
    for disc in (0..discs).rev() {
        let has_moved = position >> disc & 1 == 1;
        pegs[if has_moved { to } else { from }].push(disc);
        [from, spare, to] = if has_moved { [spare, from, to] } else { [from, to, spare] };
    }
    pegs
}

#[test]
fn each_flip_makes_the_next_move_of_the_recursive_solution() {
    for discs in 1..=10 {
        let mut pegs = [(0..discs).rev().collect(), vec![], vec![]];
        assert_eq!(towers(0, discs), pegs);
        for (position, (from, to)) in (0..).zip(solution(discs, [0, 1, 2])) {
            let disc = pegs[from].pop().unwrap();
            pegs[to].push(disc);
            assert_eq!(towers(position + 1, discs), pegs);
            assert_eq!(step(to_gray(position), discs, Forward).unwrap().1, disc);
            assert_eq!((from + stride(disc, discs) as usize) % 3, to);
        }
    }
}

#[test]
fn towers_of_up_to_64_discs_are_those_of_the_recursion() {
    let scattered = (0..200u64).map(|index| index.wrapping_mul(0x9e37_79b9_7f4a_7c15));
    for bits in scattered.chain([u64::MAX, u64::MAX >> 1, 1 << 63]) {
        for discs in 1..=64 {
            let position = bits >> (64 - discs);
            assert_eq!(towers(position, discs), towers_by_halves(position, discs));
        }
    }
}
