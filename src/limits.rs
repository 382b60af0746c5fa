//! How large the input may be. Sums up to 10^38 keep every digit within a `u128`.

use crate::error::{Error, Result, error};

pub(crate) const MAX_SUM: u128 = 10u128.pow(38);
/// The length of b(10^38), in decimal digits.
pub(crate) const MAX_RANK_DIGITS: usize = 2177;
pub(crate) const MAX_TEXT_LENGTH: usize = 100_000;

pub(crate) fn check_sum(sum: u128) -> Result<u128> {
    if sum <= MAX_SUM { Ok(sum) } else { Err(sum_too_large()) }
}

pub(crate) fn sum_too_large() -> Error {
    error!(Limit, "sum-too-large", "That is past the limit: sums go up to 10^38.")
}

pub(crate) fn rank_too_large() -> Error {
    error!(
        Limit,
        "rank-too-large",
        "That is past the limit: sums go up to 10^38, and ranks up to b(10^38), which has 2,177 digits."
    )
}

pub(crate) fn text_too_long() -> Error {
    error!(Limit, "text-too-long", "That is past the limit: text can have up to 100,000 characters.")
}
