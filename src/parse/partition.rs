use super::number::{is_digits, read_number};
use super::plain::{plain, trim};
use crate::error::{Error, ErrorKind, Result, cut, error, excerpt};
use crate::limits::sum_too_large;
use crate::partition::{Partition, Tally, level_of};
use std::str::FromStr;

const SEPARATORS: [char; 4] = [' ', ',', ';', '+'];
const COUNT_MARKS: [char; 2] = ['^', ':'];
const BRACKETS: [(char, char); 3] = [('(', ')'), ('[', ']'), ('{', '}')];

impl FromStr for Partition {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let text = plain(text)?;
        let Some((left, right)) = text.split_once('=') else { return read_parts(&text) };
        let (left, right) = (trim(left), trim(right));
        if is_digits(right) && read_number(left).is_err() {
            return read_equation(right, left);
        }
        read_equation(left, right).or_else(|error| read_equation(right, left).or(Err(error)))
    }
}

fn read_equation(total: &str, parts: &str) -> Result<Partition> {
    let (total, partition) = (read_sum(total)?, read_parts(parts)?);
    match partition.sum() {
        sum if sum == total => Ok(partition),
        sum => Err(error!(Syntax, "wrong-total", "The parts sum to {sum}, not {total}.", sum, total)),
    }
}

fn read_parts(text: &str) -> Result<Partition> {
    if text.is_empty() {
        return Err(error!(
            Syntax,
            "no-parts", "The text is empty: type parts such as 8 4 2, or ∅ for none."
        ));
    }
    let (text, is_list) = match bracketed(text) {
        Some((inside, "")) => (trim(inside), true),
        _ => (text, false),
    };
    if text.is_empty() || text == "∅" {
        return Ok(Partition::default());
    }
    if !is_list && is_compact(text) {
        return Partition::from_parts(text.bytes().map(|digit| u128::from(digit - b'0')));
    }
    refuse_products(text)?;
    refuse_thousands(text)?;

    let mut rest = text.trim_start_matches(SEPARATORS);
    if rest.is_empty() {
        return Err(unreadable(text));
    }
    let mut tally = Tally::default();
    let (mut tokens_in_two, mut has_raised_two) = (0, false);
    while !rest.is_empty() {
        let (token, after) = read_token(rest)?;
        tokens_in_two += usize::from(token.level == 1);
        has_raised_two |= token.level == 1 && token.is_raised;
        if has_raised_two && tokens_in_two > 1 {
            return Err(error!(
                Syntax,
                "ambiguous-power",
                "That is ambiguous: ^ counts copies here, so 2^3 is 2 + 2 + 2. Write powers of two out, as in 16 + 8."
            ));
        }
        tally.add(token.level, token.count)?;
        rest = after.trim_start_matches(SEPARATORS);
    }
    Ok(tally.finish())
}

/// The paper's `88422`: one digit to a part, never rising.
fn is_compact(text: &str) -> bool {
    text.bytes().all(|digit| b"8421".contains(&digit)) && text.bytes().is_sorted_by(|a, b| a >= b)
}

struct Token {
    level: usize,
    count: u128,
    is_raised: bool,
}

/// Reads `8`, `8^2`, `8^{2}`, `8: 2` or `(2^3)^2`, and returns what follows.
fn read_token(text: &str) -> Result<(Token, &str)> {
    let (size, rest) = match bracketed(text) {
        Some((power, rest)) if rest.starts_with('^') => (trim(power), rest),
        _ => word(text),
    };
    let size = if trim(rest).starts_with(':') { size.trim_matches(['"', '\'']) } else { size };
    let level = level_of(read_value(size, Value::Part, text)?)?;
    let marked = rest.trim_start_matches(' ');
    let Some(counted) = marked.strip_prefix(COUNT_MARKS) else {
        return Ok((Token { level, count: 1, is_raised: false }, rest));
    };
    let counted = counted.trim_start_matches(' ');
    let (count, rest) = bracketed(counted).unwrap_or_else(|| word(counted));
    if trim(count).is_empty() {
        let text = excerpt(size) + cut(marked, 1).0;
        return Err(error!(Syntax, "no-count", "A count is missing after {text}.", text));
    }
    let count = read_value(trim(count), Value::Count, text)?;
    Ok((Token { level, count, is_raised: marked.starts_with('^') }, rest))
}

fn word(text: &str) -> (&str, &str) {
    let ends = |(at, c): &(usize, char)| {
        let is_exponent_sign = *c == '+' && cut(text, *at).0.ends_with(['e', 'E']);
        (SEPARATORS.contains(c) || COUNT_MARKS.contains(c)) && !is_exponent_sign
    };
    cut(text, text.char_indices().find(ends).map_or(text.len(), |(at, _)| at))
}

/// What the opening bracket encloses, and what follows its partner.
fn bracketed(text: &str) -> Option<(&str, &str)> {
    let (open, close) = BRACKETS.into_iter().find(|(open, _)| text.starts_with(*open))?;
    let mut depth = 0;
    let end = text.find(|c| {
        depth += i32::from(c == open) - i32::from(c == close);
        depth == 0
    })?;
    Some((cut(cut(text, end).0, 1).1, cut(text, end + 1).1))
}

enum Value {
    Part,
    Count,
}

impl Value {
    /// Says what such values must be, and then why `text` is not one.
    fn out_of_range(self, text: &str, reason: Error) -> Error {
        let error = match (self, text.starts_with('-')) {
            (Self::Part, true) => error!(Range, "negative-part", "Parts are positive: {reason}", reason),
            (Self::Count, true) => error!(Range, "negative-count", "Counts are positive: {reason}", reason),
            (Self::Part, false) => {
                error!(Range, "fractional-part", "Parts are whole numbers: {reason}", reason)
            }
            (Self::Count, false) => {
                error!(Range, "fractional-count", "Counts are whole numbers: {reason}", reason)
            }
        };
        error.caused_by(reason)
    }
}

/// Reads a part or a count from `text`, which is within `context`.
fn read_value(text: &str, value: Value, context: &str) -> Result<u128> {
    if text.len() > 1 && text.starts_with('0') && is_digits(text) {
        let text = excerpt(text);
        return Err(error!(
            Syntax,
            "leading-zero", "{text} starts with 0. Write each number without separators, as in 1024.", text
        ));
    }
    read_sum(text).map_err(|error| match error.kind() {
        ErrorKind::Range => value.out_of_range(text, error),
        ErrorKind::Syntax if !text.contains('.') => unreadable(if text.is_empty() { context } else { text }),
        _ => error,
    })
}

fn read_sum(text: &str) -> Result<u128> {
    u128::try_from(read_number(text)?).map_err(|_| sum_too_large())
}

fn unreadable(text: &str) -> Error {
    let text = excerpt(text);
    error!(Syntax, "not-a-part", "“{text}” is not a part. Try 8 8 4 2 2, or 8^2 4 2^2.", text)
}

/// `2×8` could be two 8s or eight 2s.
fn refuse_products(text: &str) -> Result<()> {
    let Some((left, right)) = text.split_once(['*', 'x', 'X']) else { return Ok(()) };
    let left = trim(left).rsplit(SEPARATORS).next().unwrap_or_default();
    let right = word(trim(right)).0;
    if !is_digits(left) || !is_digits(right) {
        return Err(unreadable(text));
    }
    let (a, b) = (excerpt(left), excerpt(right));
    Err(error!(
        Syntax,
        "ambiguous-product",
        "{a}×{b} is ambiguous. Write {b}^{a} or {a}^{b}: the size, then the number of copies.",
        a,
        b
    ))
}

/// Commas separate parts, so `1,024` needs an error of its own.
fn refuse_thousands(text: &str) -> Result<()> {
    for grouped in text.split([' ', ';', '+']).map(|word| word.trim_matches(',')) {
        let is_grouped = grouped.contains(',') && grouped.split(',').skip(1).all(|group| group.len() == 3);
        if is_grouped
            && let Ok(size) = read_sum(grouped)
            && size.is_power_of_two()
        {
            return Err(error!(
                Syntax,
                "grouped-part", "Commas separate parts here: write {size} without a separator.", size
            ));
        }
    }
    Ok(())
}
