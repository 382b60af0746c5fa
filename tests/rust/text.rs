use super::full_or_quick;
use super::model::{read, seeded};
use crate::ErrorKind::{Limit, Range, Syntax};
use crate::{BigUint, Error, ErrorKind, Partition, parse_number};
use proptest::prelude::*;

fn assert_refused<T: std::fmt::Debug>(text: &str, result: Result<T, Error>, kind: ErrorKind, cause: &str) {
    let error = result.expect_err(text);
    assert!(error.to_string().contains(cause), "{text}: {error}");
    assert_eq!(error.kind(), kind, "{text}: {error}");
}

#[test]
fn ways_to_write_one_partition() {
    let ways = [
        "8 8 4 2 2",
        "8+8+4+2+2",
        "8 + 8 + 4 + 2 + 2",
        "8,8,4,2,2",
        "8; 8; 4; 2; 2",
        "[8, 8, 4, 2, 2]",
        "(8,8,4,2,2)",
        "2+2+4+8+8",
        "8^2 4 2^2",
        "8² 4 2²",
        "8²4¹2²",
        "$8^{2} 4^{1} 2^{2}$",
        "16^0 8^2 4^1 2^2",
        "24 = 8+8+4+2+2",
        "{8: 2, 4: 1, 2: 2}",
        "88422",
        "  8\u{a0}8\t4 2 2\r\n",
        "８ ８ ４ ２ ２",
        "8+8+4+2+2 = 24",
        "24=88422",
        "88422 = 24",
        "{\"8\": 2, \"4\": 1, \"2\": 2}",
        "{'8': 2, '4': 1, '2': 2}",
        "[8n, 8n, 4n, 2n, 2n,]",
        "\u{feff}\"8 8 4 2 2\"",
        "8**2 4 2**2",
        "\\(8^{2}\\,4\\,2^{2}\\)",
        "8^{2}4^{1}2^{2}",
        "8 ^ 2 + 4 + 2 ^ 2",
        "8\n8\n4\n2\n2\n",
        "８，８，４，２，２",
        "(2^3)^2 4 2^2",
        "8.0 8.0 4.0 2.0 2.0",
        "{8,8,4,2,2}",
    ];
    for text in ways {
        assert_eq!(text.parse::<Partition>().map(|read| read.to_string()), Ok("8^2 4 2^2".into()), "{text}");
    }
}

#[test]
fn partitions_that_look_like_something_else() {
    let cases = [
        ("128", "128"),
        ("42", "4 2"),
        ("2^3", "2^3"),
        ("1111", "1^4"),
        ("∅", "∅"),
        ("[]", "∅"),
        ("{ }", "∅"),
        ("\\emptyset", "∅"),
        ("0 = ∅", "∅"),
        ("256,128", "256 128"),
        ("2^1e+3", "2^1000"),
        ("2^{10^3}", "2^1000"),
        ("4^2 4", "4^3"),
        ("2 4^2 2", "4^2 2^2"),
        ("2: 3, 2: 1", "2^4"),
        ("8 = 44", "4^2"),
        ("44 = 8", "4^2"),
        ("1e1 = 82", "8 2"),
        ("8 2 = 1e1", "8 2"),
        ("4^{10^{2}}", "4^100"),
    ];
    for (text, expected) in cases {
        assert_eq!(read(text).to_string(), expected);
    }
}

#[test]
fn refused_partitions_name_the_cause() {
    let cases = [
        ("12", Syntax, "12 is not a power of two"),
        ("8 6 2", Syntax, "6 is not a power of two"),
        ("42 8", Syntax, "42 is not a power of two"),
        ("[42]", Syntax, "42 is not a power of two"),
        ("2^4 + 2^3", Syntax, "^ counts copies here"),
        ("2^4 2^3", Syntax, "ambiguous"),
        ("2^4 + 2", Syntax, "ambiguous"),
        ("2×8", Syntax, "Write 8^2 or 2^8"),
        ("16 + 2 x 8", Syntax, "Write 8^2 or 2^8"),
        ("1,024", Syntax, "write 1024 without a separator"),
        ("65,536 4", Syntax, "write 65536 without a separator"),
        ("1 024", Syntax, "without separators"),
        ("2^1,000", Syntax, "without separators"),
        ("1.024", Syntax, "ambiguous"),
        ("25 = 8+8+4+2+2", Syntax, "sum to 24, not 25"),
        ("8+8+4+2+2 = 25", Syntax, "sum to 24, not 25"),
        ("8 6 = 14", Syntax, "6 is not a power of two"),
        ("16 = 8", Syntax, "sum to 8, not 16"),
        ("ten = 8 2", Syntax, "“ten” is not a number"),
        ("8 02", Syntax, "02 starts with 0"),
        ("2 × a", Syntax, "is not a part"),
        ("a × 2", Syntax, "is not a part"),
        ("4 (2^3) 2", Syntax, "“(2” is not a part"),
        ("4 ^2 ^2", Syntax, "“^2” is not a part"),
        ("4 -2", Range, "Parts are positive"),
        ("4 0", Range, "Parts are positive"),
        ("4 2.5", Range, "Parts are whole numbers"),
        ("4^-1", Range, "Counts are positive"),
        ("4^", Syntax, "A count is missing after 4^"),
        ("4^2^2", Syntax, "is not a part"),
        ("<b>4</b>", Syntax, "“<b>4</b>” is not a part"),
        ("[8, 4", Syntax, "is not a part"),
        (", +", Syntax, "is not a part"),
        ("", Syntax, "empty"),
        ("2^1e38", Limit, "10^38"),
        ("4^1e999999999", Limit, "10^38"),
    ];
    for (text, kind, cause) in cases {
        assert_refused(text, text.parse::<Partition>(), kind, cause);
    }
}

#[test]
fn ways_to_write_numbers() {
    let cases: [(u128, &[&str]); 9] = [
        (
            123456789,
            &[
                "123456789",
                "123,456,789",
                "123.456.789",
                "123 456 789",
                "123\u{202f}456\u{202f}789",
                "123_456_789",
                "123'456'789",
                "123456789n",
                " +123456789 ",
                "1.23456789e8",
                "123’456’789",
                "12,34,56,789",
                "123,456,789.00",
                "123.456.789,00",
                "1,23456789E+08",
                "$123{,}456{,}789$",
                "١٢٣٤٥٦٧٨٩",
                "1.23456789 × 10⁸",
            ],
        ),
        (
            1000,
            &["1,000", "1.000e3", "10000e-1", "1000.000", "1000,00", "0,100e4", ".1e4", "1,0000e3", "10_00"],
        ),
        (1, &["1,00", "1.0000", "1^999999999999", "7^0"]),
        (u128::from(u64::MAX).pow(2), &["18446744073709551615^2"]),
        (12_345_678_901, &["12,345,678,901", "12,34,56,78,901"]),
        (1_000_000_000, &["1e9", "1E+09", "10^9", "10**9", "10⁹", "10^{9}", "10 ^ (9)"]),
        (1 << 64, &["2^64"]),
        (16, &["16.0", "016", "16.", "１６"]),
        (0, &["0", "-0", "0e999999999", "0^999999999999", "0x10^3"]),
    ];
    for (value, ways) in cases {
        for text in ways {
            assert_eq!(parse_number(text), Ok(value.into()), "{text}");
        }
    }
}

#[test]
fn refused_numbers_name_the_cause() {
    let cases = [
        ("1.000", Syntax, "ambiguous"),
        ("1,0000", Syntax, "ambiguous"),
        ("1234,567", Syntax, "ambiguous"),
        ("1,000e3", Syntax, "ambiguous"),
        ("0,125", Range, "not a whole number"),
        ("1234,567,890", Syntax, "not a number"),
        ("123,45,678", Syntax, "not a number"),
        ("12 34 567", Syntax, "not a number"),
        ("1,2345,678", Syntax, "not a number"),
        ("1.abc", Syntax, "not a number"),
        ("a,000", Syntax, "not a number"),
        (".", Syntax, "not a number"),
        ("2*3^4", Syntax, "not a number"),
        ("1,5", Range, "not a whole number"),
        ("2.5", Range, "not a whole number"),
        ("10^-1", Range, "not a whole number"),
        ("-3", Range, "negative"),
        ("−3", Range, "negative"),
        ("", Syntax, "empty"),
        ("12 34", Syntax, "not a number"),
        ("1,000.000.000", Syntax, "not a number"),
        ("ten", Syntax, "not a number"),
        ("10²3", Syntax, "not a number"),
        ("1E{16}", Syntax, "not a number"),
        ("1e999999999", Limit, "2,177 digits"),
        ("9^999999999999999999999", Limit, "2,177 digits"),
        ("10^10^10", Syntax, "more than one ^"),
    ];
    for (text, kind, cause) in cases {
        assert_refused(text, parse_number(text), kind, cause);
    }
}

#[test]
fn look_alike_characters_are_read_as_what_they_look_like() {
    let cases = [
        ("2\u{200b}0\u{ad}0\u{202c}0", 2000u32),
        ("➕2000", 2000),
        ("20000e−1", 2000),
        ("2·10^3", 2000),
        ("2х10^3", 2000),
        ("2、000", 2000),
        ("“2000”", 2000),
        ("९०", 90),
    ];
    for (text, value) in cases {
        assert_eq!(parse_number(text), Ok(value.into()), "{text}");
    }
    assert_eq!(read("0﹦Ø"), Partition::default());
    assert_refused("٪", parse_number("5٪"), Syntax, "not a number");
}

#[test]
fn a_message_quotes_only_the_start_of_long_text() {
    let text = "é".repeat(41);
    assert_refused("long", parse_number(&text), Syntax, &format!("“{}…”", "é".repeat(40)));
}

#[test]
fn text_has_a_limit() {
    assert_eq!(read(&"1\u{a0}".repeat(50_000)).to_string(), "1^50000");
    assert_refused("long", "1 ".repeat(50_001).parse::<Partition>(), Limit, "100,000 characters");
}

proptest! {
    #![proptest_config(seeded(full_or_quick(2000, 50)))]

    #[test]
    fn a_printed_partition_reads_back(digits in prop::collection::vec(prop_oneof![0..3u128, 0..1u128 << 50], 0..70)) {
        let partition = Partition::from_digits(digits).unwrap();
        prop_assert_eq!(read(&partition.to_string()), partition);
    }

    #[test]
    fn a_printed_number_reads_back(words in prop::collection::vec(any::<u32>(), 0..200)) {
        let number = BigUint::new(words);
        prop_assert_eq!(parse_number(&number.to_string()), Ok(number));
    }
}

#[test]
fn numbers_in_other_bases() {
    for text in
        ["0x1F", "0X1f", "0b1_1111", "0o37", "5'h1F", "5'b11111", "5'd31", "8’H1F", "0x1F.", "𝟑𝟏", "３１。"]
    {
        assert_eq!(parse_number(text), Ok(31u32.into()), "{text}");
    }
    assert_refused("4'h1F", parse_number("4'h1F"), Range, "more bits");
    assert_refused("0b1.1", parse_number("0b1.1"), Range, "whole number");
    for text in ["0x", "0b12", "0xG"] {
        assert_refused(text, parse_number(text), Syntax, "not a number");
    }
}

#[test]
fn one_limit_for_every_spelling() {
    let limit = BigUint::from(10u32).pow(2177);
    for (number, is_read) in [(&limit - 1u32, true), (limit, false)] {
        for text in [number.to_string(), format!("0x{number:x}"), format!("0b{number:b}")] {
            assert_eq!(parse_number(&text).is_ok(), is_read);
        }
    }
    for text in ["10^{2177}", "10^{2179}", "1e2177", "2^7232", "100^1089"] {
        assert_refused(text, parse_number(text), Limit, "2,177 digits");
    }
    assert!(["10^2176", "2^7231", "1e2176", "99e2175"].iter().all(|text| parse_number(text).is_ok()));
}
