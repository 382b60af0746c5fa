use super::full_or_quick;
use super::model::{plain_count, seeded};
use crate::{BigUint, ErrorKind, count};
use proptest::prelude::*;

#[test]
fn oeis_a018819() {
    let published =
        [1u32, 1, 2, 2, 4, 4, 6, 6, 10, 10, 14, 14, 20, 20, 26, 26, 36, 36, 46, 46, 60, 60, 74, 74, 94];
    for (n, value) in (0..).zip(published) {
        assert_eq!(count(n).unwrap(), value.into());
    }
}

#[test]
fn oeis_a002577() {
    let published =
        "1 2 4 10 36 202 1828 27338 692004 30251722 2320518948 316359580362 77477180493604 34394869942983370";
    for (m, value) in published.split(' ').enumerate() {
        assert_eq!(count(1 << m).unwrap().to_string(), value);
    }
}

#[test]
fn the_papers_recurrence() {
    let mut table = vec![BigUint::from(1u32)];
    for n in 1..=full_or_quick(1_000_000, 1000) {
        table.push(if n % 2 == 1 { table[n - 1].clone() } else { &table[n - 1] + &table[n / 2] });
        if n < 3000 || n % 9973 == 0 || n == 1_000_000 {
            assert_eq!(count(n as u128).unwrap(), table[n]);
        }
    }
}

#[test]
fn the_limit() {
    let limit = 10u128.pow(38);
    assert_eq!(count(limit).unwrap().to_string().len(), 2177);
    assert_eq!(count(limit + 1).unwrap_err().kind(), ErrorKind::Limit);
    // All-ones bits give the limbs the most to carry.
    for n in full_or_quick(vec![limit, (1 << 126) - 1, 1 << 126], vec![(1 << 80) - 1]) {
        assert_eq!(count(n).unwrap(), plain_count(n));
    }
}

proptest! {
    #![proptest_config(seeded(full_or_quick(200, 4)))]

    #[test]
    fn tuned_arithmetic_matches_plain(n in 0..=10u128.pow(38), shift in 0..127) {
        prop_assert_eq!(count(n >> shift).unwrap(), plain_count(n >> shift));
    }
}
