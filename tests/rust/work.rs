//! What ranking and unranking cost, in exact counts. A poor search still gives the right answer, so
//! no other test would notice one.

use crate::{BigUint, Sequence};
use std::cell::Cell;

thread_local!(static COUNTS: Cell<usize> = const { Cell::new(0) });

pub(crate) fn note_count() {
    COUNTS.set(COUNTS.get() + 1);
}

/// The result of `work`, and how many exact counts it made.
fn with_cost<T>(work: impl FnOnce() -> T) -> (T, usize) {
    COUNTS.set(0);
    (work(), COUNTS.get())
}

fn ten_to(exponent: u32) -> BigUint {
    BigUint::from(10u32).pow(exponent)
}

#[test]
fn ranking_costs_one_count_for_each_level() {
    let term = Sequence::Even.unrank(&ten_to(30)).unwrap();
    assert_eq!(with_cost(|| Sequence::Even.rank(&term)).1, term.trail().len());
}

/// `unrank` promises one to three counts for each level. Only the largest sums need three.
#[test]
fn unranking_costs_at_most_two_counts_for_each_level_on_average() {
    for rank in [9, 30, 100, 200, 500, 1000].map(ten_to) {
        let (term, cost) = with_cost(|| Sequence::Even.unrank(&rank).unwrap());
        assert!(cost <= 2 * term.trail().len(), "{cost} counts for {term}");
    }
}

#[test]
fn a_rank_far_below_the_limit_is_accepted_without_a_count() {
    assert_eq!(with_cost(|| Sequence::Even.check_rank(&ten_to(2000))), (Ok(()), 0));
}
