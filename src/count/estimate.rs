//! The count in floats. It adds only positive terms, so about 14 digits come out right.

use super::{Differences, consume_bits};
use num_bigint::BigUint;

/// About `mantissa` · 2^`exponent`: counts far outgrow an `f64`.
#[derive(Clone, Copy)]
pub(crate) struct Estimate {
    mantissa: f64,
    exponent: i32,
}

impl Estimate {
    /// About b(n).
    pub(crate) fn count(n: u128) -> Self {
        let mut floats = Floats { values: Vec::with_capacity(130), exponent: 0 };
        floats.values.push(1.0);
        consume_bits(n, &mut floats);
        Self { mantissa: floats.values[0], exponent: floats.exponent }
    }

    pub(crate) fn of(number: &BigUint) -> Self {
        let dropped = number.bits().saturating_sub(64);
        let top = (number >> dropped).iter_u64_digits().next().unwrap_or(0);
        Self { mantissa: top as f64, exponent: dropped as i32 }
    }

    /// The ratio, held within what an `f64` can carry.
    pub(crate) fn over(self, other: Self) -> f64 {
        self.mantissa / other.mantissa * power_of_two((self.exponent - other.exponent).clamp(-900, 900))
    }

    #[cfg(any(test, feature = "wasm"))]
    pub(crate) fn ln(self) -> f64 {
        self.mantissa.ln() + f64::from(self.exponent) * std::f64::consts::LN_2
    }
}

const EXPONENT_BIAS: i32 = f64::MAX_EXP - 1;
const FRACTION_BITS: u32 = f64::MANTISSA_DIGITS - 1;

fn power_of_two(exponent: i32) -> f64 {
    f64::from_bits(((exponent + EXPONENT_BIAS) as u64) << FRACTION_BITS)
}

struct Floats {
    values: Vec<f64>,
    exponent: i32,
}

impl Floats {
    /// Replaces each a_j from `first` on by `weight`·a_j + a_(j+1).
    #[inline(always)]
    fn pass(&mut self, first: usize, weight: f64) {
        let values = &mut self.values[first..];
        let last = values.len() - 1;
        for j in 0..last {
            values[j] = weight * values[j] + values[j + 1];
        }
        values[last] *= weight;
    }
}

impl Differences for Floats {
    fn shift(&mut self) {
        self.pass(0, 1.0);
    }

    fn stretch(&mut self, keep: usize) {
        for first in 1..keep.min(self.values.len()) {
            self.pass(first, 2.0);
        }
        self.values.truncate(keep);
    }

    fn accumulate(&mut self) {
        // Rescaling to g(1) ≈ 1 keeps the largest difference, some 2^900 times greater, finite.
        let size: f64 = self.values.iter().take(2).sum();
        let excess = (size.to_bits() >> FRACTION_BITS) as i32 - EXPONENT_BIAS;
        let scale = power_of_two(-excess);
        self.exponent += excess;
        self.values.push(0.0);
        let mut before = 0.0;
        for value in &mut self.values {
            (*value, before) = ((*value + before) * scale, *value);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::count::b;
    use crate::tests::full_or_quick;

    #[test]
    fn is_good_to_twelve_digits_at_every_size() {
        let sizes = (0..127).step_by(full_or_quick(1, 42));
        for n in sizes.flat_map(|bits| [1 << bits, (1 << bits) - 1, (1u128 << bits) / 7 * 8]) {
            let ratio = Estimate::count(n).over(Estimate::of(&b(n)));
            assert!((ratio - 1.0).abs() < 1e-12, "n = {n}: {ratio}");
        }
    }
}
