//! The count's exact arithmetic, tuned.
//!
//! Each difference is a row of 48-bit limbs in `u64`s, all in one buffer. The spare bits let nine
//! passes go by without a carry, so a pass is a plain loop that the compiler vectorises. And a_j is
//! always a multiple of 2^(j(j−1)/2), so the zero limbs at the bottom of a row are never touched.

use super::Differences;
use num_bigint::BigUint;

const LIMB_BITS: usize = 48;
const LIMB_MASK: u64 = (1 << LIMB_BITS) - 1;
/// A pass at most triples a limb, `accumulate` may then double it, and 2 · 3^9 < 2^16.
const PASSES_PER_CARRY: usize = 9;

pub(super) struct Limbs {
    /// `rows` rows, and then zeros; each row is `stride` limbs, least significant first.
    buffer: Vec<u64>,
    stride: usize,
    rows: usize,
    /// No row has anything in this limb or above it.
    width: usize,
}

/// How many limbs at the bottom of a_j are certainly zero.
fn zero_limbs(j: usize) -> usize {
    j * j.saturating_sub(1) / 2 / LIMB_BITS
}

impl Limbs {
    pub(super) fn for_counting(n: u128) -> Self {
        let bits = (u128::BITS - n.leading_zeros()) as usize;
        // Bit k multiplies the largest difference by less than 2 · 3^k · 2.
        let stride = (bits * bits * 4 / 5 + 2 * bits) / LIMB_BITS + 2;
        let mut buffer = vec![0; (bits + 2) * stride];
        buffer[0] = 1;
        Self { buffer, stride, rows: 1, width: 1 }
    }

    pub(super) fn into_first(self) -> BigUint {
        let bytes = self.buffer[..self.width]
            .iter()
            .flat_map(|limb| limb.to_le_bytes().into_iter().take(LIMB_BITS / 8));
        BigUint::from_bytes_le(&bytes.collect::<Vec<u8>>())
    }

    /// The live limbs of a_j, and the same limbs of a_(j+1).
    #[inline(always)]
    fn pair(&mut self, j: usize) -> impl Iterator<Item = (&mut u64, &mut u64)> {
        let (row, next) = self.buffer[j * self.stride..].split_at_mut(self.stride);
        let live = zero_limbs(j)..self.width;
        row[live.clone()].iter_mut().zip(&mut next[live])
    }

    /// Brings every limb of the rows from `first` on back under 2^48.
    fn carry(&mut self, first: usize) {
        let width = self.width;
        for j in first..self.rows {
            let row = &mut self.buffer[j * self.stride..][..=width];
            let mut carry = 0;
            for limb in &mut row[zero_limbs(j.saturating_sub(1))..width] {
                carry += *limb;
                *limb = carry & LIMB_MASK;
                carry >>= LIMB_BITS;
            }
            if carry > 0 {
                row[width] = carry;
                self.width = width + 1;
            }
        }
    }
}

impl Differences for Limbs {
    fn shift(&mut self) {
        for j in 0..self.rows {
            self.pair(j).for_each(|(limb, next)| *limb += *next);
        }
    }

    fn stretch(&mut self, keep: usize) {
        let keep = keep.min(self.rows);
        for first in 1..keep {
            // `shift` counts as pass 0.
            if first % PASSES_PER_CARRY == 0 {
                self.carry(first);
            }
            for j in first..self.rows {
                self.pair(j).for_each(|(limb, next)| *limb = 2 * *limb + *next);
            }
        }
        self.buffer[keep * self.stride..self.rows * self.stride].fill(0);
        self.rows = keep;
    }

    fn accumulate(&mut self) {
        for j in (0..self.rows).rev() {
            self.pair(j).for_each(|(limb, next)| *next += *limb);
        }
        self.rows += 1;
        self.carry(0);
    }
}
