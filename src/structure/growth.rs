//! How b(n) grows: its recurrence, and two estimates of ln b(n).

use std::f64::consts::LN_2;

/// The m whose b(m) add up to b(n), for n > 0: the ways with a 1, and then those without.
pub(crate) fn recurrence(n: u128) -> Vec<u128> {
    if n % 2 == 1 { vec![n - 1] } else { vec![n - 1, n / 2] }
}

/// Mahler's leading term.
pub(crate) fn mahler(n: f64) -> f64 {
    n.ln().powi(2) / (2.0 * LN_2)
}

/// De Bruijn's formula for n = 2h, as OEIS A000123 gives it, without its bounded term. Needs h > 1.
pub(crate) fn de_bruijn(n: f64) -> f64 {
    let ln_h = (n / 2.0).ln();
    let tilt = LN_2.ln() / LN_2;
    (ln_h - ln_h.ln()).powi(2) / (2.0 * LN_2) + (0.5 + 1.0 / LN_2 + tilt) * ln_h - (1.0 + tilt) * ln_h.ln()
}
