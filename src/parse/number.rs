use super::plain::{plain, trim};
use crate::error::{Error, Result, cut, error, excerpt};
use crate::limits::{MAX_RANK_DIGITS, rank_too_large};
use num_bigint::BigUint;

/// Reads a whole number, with separators, an exponent, as a power, or in a base as in `0x1F` and `4'b0110`.
///
/// It refuses `1.000`, which is 1 to some people and 1000 to others, and refuses at once a number
/// that is longer than the largest rank.
///
/// ```
/// use gray_partitions::parse_number;
///
/// for text in ["1,000,000", "1 000 000", "1e6", "10^6", "10⁶"] {
///     assert_eq!(parse_number(text)?, 1_000_000u32.into());
/// }
/// assert!(parse_number("1.000").is_err());
/// # Ok::<(), gray_partitions::Error>(())
/// ```
pub fn parse_number(text: &str) -> Result<BigUint> {
    read_number(&plain(text)?)
}

/// Reads a number from plain text.
pub(super) fn read_number(text: &str) -> Result<BigUint> {
    if text.is_empty() {
        return Err(error!(Syntax, "no-number", "The text is empty: type a number."));
    }
    let unsigned = trim(text.strip_prefix(['+', '-']).unwrap_or(text));
    let value =
        magnitude(unsigned.strip_suffix('n').unwrap_or(unsigned)).map_err(|flaw| flaw.in_text(text))?;
    if is_too_long(&value) {
        return Err(rank_too_large());
    }
    if text.starts_with('-') && value != BigUint::ZERO {
        let text = excerpt(text);
        return Err(error!(Range, "negative", "{text} is negative.", text));
    }
    Ok(value)
}

/// Whether a number has more decimal digits than the largest rank, however it was spelled.
fn is_too_long(value: &BigUint) -> bool {
    let limit = || scaled(1u32.into(), &10u32.into(), MAX_RANK_DIGITS as i64);
    value.bits() > 3 * MAX_RANK_DIGITS as u64 && limit().is_ok_and(|limit| *value >= limit)
}

enum Flaw {
    Unreadable,
    Fraction,
    AmbiguousMark,
    Tower,
    TooWide,
    TooLarge,
}

type Reading<T> = std::result::Result<T, Flaw>;

impl Flaw {
    fn in_text(self, text: &str) -> Error {
        let text = excerpt(text);
        match self {
            Self::Unreadable => {
                error!(Syntax, "not-a-number", "“{text}” is not a number. Try 1234, 1e9 or 10^9.", text)
            }
            Self::Fraction => error!(Range, "fraction", "{text} is not a whole number.", text),
            Self::AmbiguousMark => error!(
                Syntax,
                "ambiguous-mark",
                "{text} is ambiguous: the mark could separate thousands or decimals. Write it without the mark.",
                text
            ),
            Self::Tower => {
                error!(Syntax, "tower", "{text} has more than one ^. Write it as one power.", text)
            }
            Self::TooWide => error!(Range, "too-wide", "{text} needs more bits than it says it has.", text),
            Self::TooLarge => rank_too_large(),
        }
    }
}

/// The base and the digits of `0x1F`, or of Verilog's `5'h1F` with its width.
fn with_base(text: &str) -> Option<(u32, &str, &str)> {
    let (width, marked) = text.split_once('\'').or_else(|| Some(("", text.strip_prefix('0')?)))?;
    let base = match marked.bytes().next()?.to_ascii_lowercase() {
        b'b' => 2,
        b'o' => 8,
        b'd' => 10,
        b'h' | b'x' => 16,
        _ => return None,
    };
    // 0x10^3 is a product.
    (!text.contains('^')).then(|| (base, cut(marked, 1).1, trim(width)))
}

fn in_base(base: u32, digits: &str, width: &str) -> Reading<BigUint> {
    if !digits.contains(|c: char| c.is_digit(base)) {
        return Err(Flaw::Unreadable);
    }
    let mut value = BigUint::ZERO;
    for digit in digits.trim_end_matches('.').chars().filter(|c| !matches!(c, '_' | ' ')) {
        let flaw = if matches!(digit, '.' | ',') { Flaw::Fraction } else { Flaw::Unreadable };
        value = scaled(value, &base.into(), 1)? + digit.to_digit(base).ok_or(flaw)?;
    }
    if !width.is_empty() && value.bits() as i64 > exponent(width)? { Err(Flaw::TooWide) } else { Ok(value) }
}

fn magnitude(text: &str) -> Reading<BigUint> {
    if let Some((base, digits, width)) = with_base(text) {
        return in_base(base, digits, width);
    }
    if let Some((base, raised)) = text.split_once('^') {
        if raised.contains('^') {
            return Err(Flaw::Tower);
        }
        let raised = trim(raised);
        let bracketed = |open, close| raised.strip_prefix(open)?.strip_suffix(close);
        let raised = trim(bracketed('{', '}').or(bracketed('(', ')')).unwrap_or(raised));
        return match base.split_once(['*', 'x']) {
            Some((mantissa, ten)) if trim(ten) == "10" => decimal(trim(mantissa), Some(exponent(raised)?)),
            Some(_) => Err(Flaw::Unreadable),
            None => power(decimal(trim(base), None)?, exponent(raised)?),
        };
    }
    match text.split_once(['e', 'E']) {
        Some((mantissa, raised)) => decimal(mantissa, Some(exponent(raised)?)),
        None => decimal(text, None),
    }
}

/// A signed exponent, capped where it is hopeless anyway.
fn exponent(text: &str) -> Reading<i64> {
    let digits = text.strip_prefix(['+', '-']).unwrap_or(text);
    if !is_digits(digits) {
        return Err(Flaw::Unreadable);
    }
    let size = digits.bytes().fold(0, |size, digit| (size * 10 + i64::from(digit - b'0')).min(1 << 30));
    Ok(if text.starts_with('-') { -size } else { size })
}

fn power(base: BigUint, exponent: i64) -> Reading<BigUint> {
    let exponent = if base.bits() <= 1 { exponent.min(1) } else { exponent };
    scaled(BigUint::from(1u32), &base, exponent)
}

/// `value` · `base`^`exponent`, a word at a time: `BigUint`'s own product would add a sixth to the wasm.
fn scaled(mut value: BigUint, base: &BigUint, exponent: i64) -> Reading<BigUint> {
    const MOST_BITS: u64 = MAX_RANK_DIGITS as u64 * 10 / 3;
    for _ in 0..u32::try_from(exponent).map_err(|_| Flaw::Fraction)? {
        value = base.iter_u32_digits().rev().fold(BigUint::ZERO, |sum, word| (sum << 32u32) + &value * word);
        if value.bits() > MOST_BITS {
            return Err(Flaw::TooLarge);
        }
    }
    Ok(value)
}

/// `text` · 10^`exponent`, which must be whole.
fn decimal(text: &str, exponent: Option<i64>) -> Reading<BigUint> {
    let (whole, fraction) = split_at_decimal_mark(text, exponent.is_some())?;
    if !(fraction.is_empty() || is_digits(fraction)) {
        return Err(Flaw::Unreadable);
    }
    let digits =
        if whole.is_empty() && !fraction.is_empty() { String::new() } else { ungroup(whole)? } + fraction;
    let without_end = digits.trim_end_matches('0');
    let zeros = exponent.unwrap_or(0) + (digits.len() - without_end.len()) as i64 - fraction.len() as i64;
    let significant = without_end.trim_start_matches('0');
    if significant.is_empty() {
        Ok(BigUint::ZERO)
    } else if zeros < 0 {
        Err(Flaw::Fraction)
    } else if significant.len() as i64 + zeros > MAX_RANK_DIGITS as i64 {
        Err(Flaw::TooLarge)
    } else {
        let value =
            significant.bytes().fold(BigUint::ZERO, |value, digit| value * 10u32 + u32::from(digit - b'0'));
        scaled(value, &10u32.into(), zeros)
    }
}

fn split_at_decimal_mark(text: &str, has_exponent: bool) -> Reading<(&str, &str)> {
    let Some(at) = text.rfind(['.', ',']) else { return Ok((text, "")) };
    let (before, mark, after) = (cut(text, at).0, text.as_bytes()[at], cut(text, at + 1).1);
    if before.as_bytes().contains(&mark) {
        return Ok((text, ""));
    }
    let could_group = is_digits(before) && !before.starts_with('0') && is_digits(after) && after.len() >= 3;
    let thousands = before.len() <= 3 && after.len() == 3;
    match (mark, has_exponent) {
        (b',', false) if could_group && thousands => Ok((text, "")),
        (b',', false) if could_group => Err(Flaw::AmbiguousMark),
        (b'.', false) | (b',', true) if could_group && thousands => Err(Flaw::AmbiguousMark),
        _ => Ok((before, after)),
    }
}

/// The digits alone, if one kind of separator groups them in a known way.
fn ungroup(text: &str) -> Reading<String> {
    let separator = text.chars().find(|c| matches!(c, ',' | ' ' | '.' | '\'' | '_')).unwrap_or('_');
    let groups: Vec<&str> = text.split(separator).collect();
    let is_regular = match groups[..] {
        [first, ref middle @ .., last] if separator != '_' => {
            let all_have = |length| middle.iter().all(|group| group.len() == length);
            let is_indian = separator == ',' && first.len() <= 2 && all_have(2);
            first.len() <= 3 && last.len() == 3 && (all_have(3) || is_indian)
        }
        _ => true,
    };
    if is_regular && groups.iter().all(|group| is_digits(group)) {
        Ok(groups.concat())
    } else {
        Err(Flaw::Unreadable)
    }
}

pub(super) fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}
