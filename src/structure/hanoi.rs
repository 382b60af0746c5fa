//! The Towers of Hanoi, solved by the Gray code: flipping the bit at place k moves disc k.
//! Disc 0 is the smallest. The tower starts on peg 0 and ends on peg 2.

/// How many pegs to the right a disc goes at each of its moves, counting on from peg 2 to peg 0.
/// The largest goes from peg 0 to peg 2, and each smaller disc goes the other way round.
pub(crate) fn stride(disc: u32, discs: u32) -> u32 {
    1 + (discs - disc) % 2
}

/// The discs on each peg after this many moves, from the bottom up.
pub(crate) fn towers(position: u64, discs: u32) -> [Vec<u32>; 3] {
    let mut towers = [const { Vec::new() }; 3];
    for disc in (0..discs).rev() {
        // Disc k makes moves 2^k, 3 · 2^k, 5 · 2^k, and so on.
        let moves = (position >> disc).div_ceil(2);
        towers[((moves % 3) as u32 * stride(disc, discs) % 3) as usize].push(disc);
    }
    towers
}
