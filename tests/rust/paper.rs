//! The figures in Colthurst and Kleber, "A Gray path on binary partitions" (2003).

use super::model::read;
use crate::Direction::Forward;
use crate::{Partition, Sequence, Walker, count};

#[test]
fn the_first_twenty_terms() {
    let terms = "∅ 2 22 4 42 222 2222 422 44 8 82 442 4222 22222 222222 42222 4422 822 84 444";
    let walk = Sequence::Even.walk(&1u32.into(), Forward).unwrap();
    assert!(walk.take(20).map(|(_, term)| term).eq(terms.split(' ').map(read)));
}

#[test]
fn the_worked_table() {
    let table = [
        ([0, 0, 5, 0, 0, 2, 1, 0, 4, 3, 0], 1, "d"),
        ([0, 0, 5, 0, 1, 0, 1, 0, 4, 3, 0], -1, "b"),
        ([0, 1, 3, 0, 1, 0, 1, 0, 4, 3, 0], 1, "d"),
        ([0, 2, 1, 0, 1, 0, 1, 0, 4, 3, 0], 1, "f"),
        ([1, 0, 1, 0, 1, 0, 1, 0, 4, 3, 0], 1, "c"),
        ([1, 0, 0, 2, 1, 0, 1, 0, 4, 3, 0], -1, "a"),
        ([0, 2, 0, 2, 1, 0, 1, 0, 4, 3, 0], -1, "e"),
        ([0, 1, 2, 2, 1, 0, 1, 0, 4, 3, 0], -1, ""),
    ];
    let start = read("256^5 32^2 16^1 4^4 2^3");
    assert_eq!(start.sum(), 1382);
    let mut walker = Walker::new(Sequence::Even, &start).unwrap();
    for (digits, epsilon, rule) in table {
        assert_eq!(walker.partition(), Partition::from_digits(digits.into_iter().rev()).unwrap());
        let step = walker.step(Forward).unwrap();
        assert_eq!(step.epsilon, epsilon);
        assert!(rule.is_empty() || step.rule.to_string() == rule);
    }
}

#[test]
fn rank_86() {
    let b = |n| count(n).unwrap();
    assert_eq!(read("88422").trail(), [24, 10, 4]);
    assert_eq!(b(22) + b(10) + 1u32 - (b(2) + b(0)), 86u32.into());
    assert_eq!(Sequence::Even.rank(&read("88422")).unwrap(), 86u32.into());
    assert_eq!(Sequence::Even.unrank(&86u32.into()).unwrap(), read("88422"));
}

#[test]
fn rank_123456789() {
    let b = |n| count(n).unwrap();
    let rank = b(646) + b(306) + 1u32 - (b(122) + 1u32 - (b(58) + 1u32 - (b(26) + b(14) + 1u32 - b(0))));
    assert_eq!(rank, 123_456_789u32.into());
    let term = Sequence::Even.unrank(&rank).unwrap();
    assert_eq!(term, read("64^7 32^0 16^1 8^3 4^{31} 2^{18}"));
    assert_eq!(term.trail(), [648, 306, 122, 58, 28, 14]);
    assert_eq!(Sequence::Even.rank(&term).unwrap(), rank);
}
