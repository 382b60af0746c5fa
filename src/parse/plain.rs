//! Reduces Unicode and TeX spellings to ASCII, so that the grammars need know only one.

use crate::error::{Result, cut};
use crate::limits::{MAX_TEXT_LENGTH, text_too_long};

const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";
/// The zeros of the Arabic, Persian, Devanagari, Bengali and Thai digits, and of the five mathematical styles.
const ZEROS: [u32; 10] = [0x660, 0x6f0, 0x966, 0x9e6, 0xe50, 0x1d7ce, 0x1d7d8, 0x1d7e2, 0x1d7ec, 0x1d7f6];
const FULL_WIDTH_OFFSET: u32 = '！' as u32 - '!' as u32;

const SPELLINGS: [(&str, &str); 15] = [
    ("$", " "),
    ("\\(", " "),
    ("\\)", " "),
    ("\\[", " "),
    ("\\]", " "),
    ("\\,", " "),
    ("\\;", " "),
    ("\\ ", " "),
    ("\\quad", " "),
    ("{,}", ","),
    ("\\times", "*"),
    ("\\cdot", "*"),
    ("\\emptyset", "∅"),
    ("\\varnothing", "∅"),
    ("**", "^"),
];

pub(super) fn plain(text: &str) -> Result<String> {
    if text.chars().nth(MAX_TEXT_LENGTH).is_some() {
        return Err(text_too_long());
    }
    let mut plain = String::new();
    let mut raised = false;
    let mut rest = text;
    while let Some(character) = rest.chars().next() {
        let superscript = SUPERSCRIPTS.chars().position(|digit| digit == character);
        if superscript.is_some() != raised {
            raised = !raised;
            plain.push(if raised { '^' } else { ' ' });
        }
        if let Some((spelling, meaning)) = SPELLINGS.iter().find(|(spelling, _)| rest.starts_with(spelling)) {
            plain.push_str(meaning);
            rest = cut(rest, spelling.len()).1;
        } else {
            plain.extend(superscript.map_or(ascii(character), |digit| char::from_digit(digit as u32, 10)));
            rest = cut(rest, character.len_utf8()).1;
        }
    }
    Ok(trim(trim(&plain).trim_matches(['"', '\'', '`'])).into())
}

/// Spaces are the only white space left in plain text.
pub(super) fn trim(text: &str) -> &str {
    text.trim_matches(' ')
}

fn ascii(character: char) -> Option<char> {
    let code = u32::from(character);
    if let Some(zero) = ZEROS.iter().find(|&&zero| (zero..zero + 10).contains(&code)) {
        return char::from_digit(code - zero, 10);
    }
    match character {
        '\u{200b}'..='\u{200f}'
        | '\u{202a}'..='\u{202e}'
        | '\u{2060}'
        | '\u{feff}'
        | '\u{ad}'
        | '\u{fe0f}' => None,
        '！'..='～' => char::from_u32(code - FULL_WIDTH_OFFSET),
        '﹢' | '➕' => Some('+'),
        '−' | '–' | '—' | '﹣' => Some('-'),
        '×' | '·' | '⋅' | '∗' | '﹡' | '✕' | '✖' | '⨯' | '∙' | '•' => Some('*'),
        // Cyrillic and Greek keyboards have their own x.
        'х' | 'Х' | 'χ' => Some('x'),
        '。' | '｡' | '﹒' => Some('.'),
        '﹦' => Some('='),
        '‘' | '’' => Some('\''),
        '“' | '”' => Some('"'),
        '、' | '﹐' | '،' => Some(','),
        'Ø' | 'ø' | '⌀' => Some('∅'),
        _ if character.is_whitespace() => Some(' '),
        _ => Some(character),
    }
}
