//! What must hold at sizes that no literal model reaches.

use super::full_or_quick;
use super::model::{read, seeded};
use crate::Direction::{Backward, Forward};
use crate::structure::working::rank_sums;
use crate::{BigUint, ErrorKind, Partition, Sequence, Walker, count};
use proptest::prelude::*;

const LIMIT: u128 = 10u128.pow(38);

fn ranks() -> impl Strategy<Value = BigUint> {
    prop::collection::vec(any::<u32>(), 1..full_or_quick(120, 30))
        .prop_map(|words| BigUint::new(words) + 2u32)
}

/// Sparse partitions lie at the edges of blocks, which random ranks never hit.
fn sparse_partitions() -> impl Strategy<Value = Partition> {
    prop::collection::vec(0..full_or_quick(80, 40), 1..8)
        .prop_map(|levels| Partition::from_parts(levels.iter().map(|k| 2u128 << k)).unwrap())
}

fn check_neighbours(sequence: Sequence, rank: &BigUint, term: &Partition) {
    assert_eq!(&sequence.rank(term).unwrap(), rank);
    for (there, back, next_rank) in [(Forward, Backward, rank + 1u32), (Backward, Forward, rank - 1u32)] {
        let (_, next) = sequence.step(term, there).unwrap().unwrap();
        assert_eq!(sequence.rank(&next).unwrap(), next_rank);
        assert_eq!(&sequence.step(&next, back).unwrap().unwrap().1, term);
    }
}

proptest! {
    #![proptest_config(seeded(full_or_quick(32, 4)))]

    #[test]
    fn ranks_round_trip_and_step_by_one(rank in ranks(), which in 0..3usize) {
        let sequence = [Sequence::Even, Sequence::All, Sequence::Of(LIMIT)][which];
        check_neighbours(sequence, &rank, &sequence.unrank(&rank).unwrap());
    }

    #[test]
    fn sparse_partitions_round_trip(term in sparse_partitions()) {
        let rank = Sequence::Even.rank(&term).unwrap();
        prop_assert_eq!(&Sequence::Even.unrank(&rank).unwrap(), &term);
        prop_assert_eq!(&Partition::from_trail(&term.trail()).unwrap(), &term);
        check_neighbours(Sequence::Even, &rank, &term);
    }

    #[test]
    fn a_long_walk_lands_where_unranking_does(rank in ranks(), steps in 1..200_000u32) {
        let mut walker = Walker::new(Sequence::Even, &Sequence::Even.unrank(&rank).unwrap()).unwrap();
        for _ in 0..steps {
            walker.step(Forward).unwrap();
        }
        prop_assert_eq!(walker.partition(), Sequence::Even.unrank(&(rank + steps)).unwrap());
    }
}

/// Around b(n), the floats cannot tell which block holds the rank.
fn check_block_edges(sums: impl Iterator<Item = u128>) {
    let unrank = |rank| Sequence::Even.unrank(&rank).unwrap();
    for n in sums.filter(|&n| n < full_or_quick(LIMIT, 1 << 28)) {
        let (edge, last) = (count(n).unwrap(), Partition::last_with_sum(n).unwrap());
        assert_eq!(unrank(&edge - 1u32), Sequence::Even.step(&last, Backward).unwrap().unwrap().1);
        assert_eq!(unrank(&edge + 1u32), Partition::first_with_sum(n + 2).unwrap());
        assert_eq!(unrank(edge), last);
    }
}

#[test]
fn edges_of_forward_blocks_of_every_size() {
    check_block_edges(
        (2..=126).map(|bits| if bits % 2 == 0 { 1 << bits } else { (1 << bits) / 28 * 32 + 4 }),
    );
}

#[test]
fn edges_of_reversed_blocks_of_every_size() {
    check_block_edges((0..=124).map(|shift| ((LIMIT - 4) >> shift) / 4 * 4 + 2));
}

#[test]
fn sums_at_round_ranks() {
    let sums = [(18, 11702), (100, 797409464), (300, 655317636391736), (1000, 148550579443705406473433314)];
    for (exponent, sum) in sums.into_iter().take(full_or_quick(4, 3)) {
        assert_eq!(Sequence::Even.unrank(&BigUint::from(10u32).pow(exponent)).unwrap().sum(), sum);
    }
}

#[test]
fn the_last_rank_works() {
    let (sequence, n) = full_or_quick((Sequence::Even, LIMIT), (Sequence::Of(10_000), 10_000));
    let (last_rank, last) = (count(n).unwrap(), Partition::last_with_sum(n).unwrap());
    assert_eq!(sequence.unrank(&last_rank).unwrap(), last);
    assert_eq!(sequence.rank(&sequence.unrank(&(&last_rank - 1u32)).unwrap()).unwrap(), &last_rank - 1u32);
    assert_eq!(full_or_quick(Sequence::All, sequence).walk(&last_rank, Forward).unwrap().count(), 1);
}

#[test]
fn nothing_comes_after_the_last_rank() {
    let (last_rank, last) = (count(LIMIT).unwrap(), Partition::last_with_sum(LIMIT).unwrap());
    assert_eq!(Sequence::Even.unrank(&(last_rank + 1u32)).unwrap_err().kind(), ErrorKind::Limit);
    assert_eq!(Sequence::Even.step(&last, Forward).unwrap_err().kind(), ErrorKind::Limit);
    assert_eq!(Sequence::Of(LIMIT).step(&last, Forward), Ok(None));
}

#[test]
fn b_over_2_steps_up_to_the_limit_on_sums_but_ranks_only_up_to_the_limit_on_ranks() {
    let ones = read("1^1e38");
    assert_eq!(Sequence::All.step(&ones, Forward).unwrap().unwrap().1.sum(), LIMIT);
    assert_eq!(Sequence::All.rank(&ones).unwrap_err().kind(), ErrorKind::Limit);
    assert!(Sequence::All.step(&Partition::from_parts([1 << 126]).unwrap(), Backward).unwrap().is_some());
}

#[test]
fn bad_arguments_are_errors() {
    assert_eq!(Sequence::Even.unrank(&BigUint::ZERO).unwrap_err().to_string(), "Ranks start at 1.");
    assert_eq!(Sequence::Of(16).unrank(&37u32.into()).unwrap_err().to_string(), "B(16) ends at rank 36.");
    assert_eq!(Sequence::Of(8).rank(&read("8 1")).unwrap_err().kind(), ErrorKind::Range);
    assert_eq!(Sequence::Of(u128::MAX).rank(&read("8")).unwrap_err().kind(), ErrorKind::Limit);
    assert_eq!(Partition::from_digits([u128::MAX, u128::MAX]).unwrap_err().kind(), ErrorKind::Limit);
    assert_eq!(Partition::from_digits([0; 200].into_iter().chain([1])).unwrap_err().kind(), ErrorKind::Limit);
    assert_eq!(Sequence::Of(16).unrank(&(BigUint::from(1u32) << 7300)).unwrap_err().kind(), ErrorKind::Limit);
    assert_eq!(Partition::from_trail(&[LIMIT + 2]).unwrap_err().kind(), ErrorKind::Limit);
    for trail in [&[3][..], &[8, 6], &[0, 2]] {
        assert_eq!(Partition::from_trail(trail).unwrap_err().kind(), ErrorKind::Range);
    }
}

#[test]
fn progress_only_rises_and_stays_between_none_and_all() {
    let rank = BigUint::from(10u32).pow(40);
    let mut reports = [(); 3].map(|()| Vec::new());
    let term = Sequence::Even.unrank_reporting(&rank, &mut |share| reports[0].push(share)).unwrap();
    Sequence::Even.rank_reporting(&term, &mut |share| reports[1].push(share)).unwrap();
    rank_sums(&term, &mut |share| reports[2].push(share));
    for shares in reports {
        assert!(shares.is_sorted(), "{shares:?}");
        assert!(
            (0.0..0.1).contains(&shares[0]) && (0.9..=1.0).contains(shares.last().unwrap()),
            "{shares:?}"
        );
    }
}
