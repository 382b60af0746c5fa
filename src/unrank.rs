//! Theorem 3 in reverse: the trail from the rank.
//!
//! Each entry τ is the smallest n with k ≤ b(n). Floats guess it, Newton's method on exact counts
//! corrects the guess, and the finished trail proves itself: every ℓ is exact, so if each entry is
//! at most half the one before, it is the trail of the one partition with this rank.

use crate::count::{Estimate, b};
use crate::limits::MAX_SUM;
use crate::trail::{Progress, share_of_work};
use num_bigint::BigUint;

/// Estimates that differ by less than this fraction are too close to call.
const DOUBT: f64 = 1e-9;

/// Whether `rank` ≤ b(`n`), exactly.
pub(crate) fn is_within(rank: &BigUint, n: u128) -> bool {
    // For each size 2^k ≥ 2, take any number of parts below n / (2^k · levels): they always fit.
    let levels = u128::from(u128::BITS - n.leading_zeros()).max(1);
    let free_bits = u64::from((n / levels).checked_ilog2().unwrap_or(0));
    rank.bits() <= free_bits * free_bits.saturating_sub(1) / 2 || *rank <= b(n)
}

/// The trail of B_`rank`, for a rank from 1 to b(10^38).
pub(crate) fn trail_of_rank(rank: &BigUint, progress: Progress) -> Vec<u128> {
    descend(rank, DOUBT, progress)
        .or_else(|| descend(rank, f64::INFINITY, progress))
        .expect("exact counts place every rank within the limit")
}

/// `None` if a float misled it, which the entries after the wrong one reveal.
fn descend(rank: &BigUint, doubt: f64, progress: Progress) -> Option<Vec<u128>> {
    let mut trail = Vec::new();
    let mut rank = rank.clone();
    let mut most = MAX_SUM;
    while rank.bits() > 1 {
        let (tau, ell) = find_block(&rank, most, doubt)?;
        trail.push(tau);
        progress(1.0 - share_of_work(tau, trail[0]));
        (rank, most) = (ell, tau / 2);
    }
    Some(trail)
}

/// The τ ≤ `most` whose block holds `rank`, and the rank ℓ of the halved term.
///
/// It looks among the anchors 4q + 2, since one count there settles the blocks on both sides.
fn find_block(rank: &BigUint, most: u128, doubt: f64) -> Option<(u128, BigUint)> {
    let (mut low, mut high) = (0, most.checked_sub(2)? / 4);
    let mut q = guess_sum(rank, most) / 4;
    while low <= high {
        q = q.clamp(low, high);
        let anchor = 4 * q + 2;
        let anchor_count = b(anchor);
        let is_above = *rank > anchor_count;
        let (tau, ell) =
            if is_above { (anchor + 2, rank - anchor_count) } else { (anchor, anchor_count + 1u32 - rank) };

        // The block of τ has b(τ/2) terms, so this is the distance to go, in blocks.
        let blocks = Estimate::of(&ell).over(Estimate::count(tau / 2));
        let fits = if (blocks - 1.0).abs() <= doubt { ell <= b(tau / 2) } else { blocks < 1.0 };
        if fits {
            return (tau <= most).then_some((tau, ell));
        }
        let anchors = ((blocks + 1.0) / 2.0) as u128;
        if is_above {
            (low, q) = (q + 1, q.saturating_add(anchors));
        } else {
            (high, q) = (q.checked_sub(1)?, q.saturating_sub(anchors));
        }
    }
    None
}

/// About the n at which b(n) = `rank`, by Newton's method on ln b against ln n.
fn guess_sum(rank: &BigUint, most: u128) -> u128 {
    const MOST_ROUNDS: usize = 10;
    let target = Estimate::of(rank);
    let mahler_bits = (2.0 * rank.bits() as f64).sqrt();
    let mut n = (1u128 << (mahler_bits as u32).min(120)).saturating_mul(mahler_bits as u128).min(most);
    for _ in 0..MOST_ROUNDS {
        let here = Estimate::count(n);
        let slope = n as f64 / 2.0 * Estimate::count(n / 2).over(here);
        let miss = target.over(here).ln();
        let change = n as f64 * (miss / slope).exp_m1();
        n = n.saturating_add_signed(change as i128).clamp(2, most);
        // The next change would be about miss · change / 100: lost in rounding, or under one.
        if miss.abs() < 1e-7 || (miss * change).abs() < slope {
            break;
        }
    }
    n
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::tests::full_or_quick;
    use crate::trail::rank_of_trail;

    #[test]
    fn exact_counts_alone_find_the_same_trail() {
        for rank in (1..300u64).chain([123_456_789, u64::MAX]).map(BigUint::from) {
            assert_eq!(descend(&rank, f64::INFINITY, &mut |_| ()), Some(trail_of_rank(&rank, &mut |_| ())));
        }
    }

    #[test]
    fn trusting_floats_too_far_is_noticed_and_never_gives_a_wrong_trail() {
        let mut noticed = 0;
        for n in (20..60).step_by(full_or_quick(1, 10)).flat_map(|bits| [1 << bits, (1 << bits) + 2]) {
            for rank in [b(n) - 1u32, b(n), b(n) + 1u32] {
                match descend(&rank, -1.0, &mut |_| ()) {
                    Some(trail) => assert_eq!(rank_of_trail(&trail, &mut |_| ()), rank),
                    None => noticed += 1,
                }
            }
        }
        assert!(noticed > 0);
    }

    #[test]
    fn the_shortcut_in_is_within_never_admits_too_much() {
        for n in (0..300).chain((9..full_or_quick(127, 40)).map(|bits| 1 << bits)) {
            let count = b(n);
            assert!(is_within(&count, n) && !is_within(&(count + 1u32), n), "n = {n}");
        }
    }

    /// A poor guess still gives the right trail, but costs more exact counts.
    #[test]
    fn the_guess_is_good_to_a_block_or_twelve_digits() {
        for n in (1..=24).chain([38]).map(|exponent| 10u128.pow(exponent) / 7 * 6) {
            let guess = guess_sum(&b(n), MAX_SUM);
            assert!(guess.abs_diff(n) <= 4 + n / 10u128.pow(12), "{guess} for {n}");
        }
    }

    /// Falling back to exact counts alone gives the same trail, but takes longer.
    #[test]
    fn floats_place_ordinary_ranks_without_falling_back() {
        for rank in (1..200u32).map(BigUint::from).chain([30, 100, 400].map(|e| BigUint::from(10u32).pow(e)))
        {
            assert!(descend(&rank, DOUBT, &mut |_| ()).is_some(), "{rank}");
        }
    }
}
