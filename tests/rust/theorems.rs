use super::full_or_quick;
use super::model::*;
use crate::Direction::{Backward, Forward};
use crate::{BigUint, MoveKind, Partition, Sequence, Walker};
use std::sync::LazyLock;
use std::thread;

static LITERAL: LazyLock<Vec<Vec<Parts>>> = LazyLock::new(|| sequences(largest_n()));

fn largest_n() -> usize {
    full_or_quick(128, 36)
}

fn start_of_b() -> Vec<Parts> {
    LITERAL[largest_n()].iter().map(|parts| without_ones(parts)).collect()
}

/// R(n) and S(n), read off the literal sequence.
fn blocks() -> Vec<(Parts, Parts)> {
    let block = |terms: &Vec<Parts>| {
        (
            terms.iter().find(|parts| !parts.contains(&1)).cloned().unwrap_or_default(),
            terms.last().unwrap().clone(),
        )
    };
    LITERAL.iter().map(block).collect()
}

fn check_every_term(sequence: Sequence, terms: &[Parts]) {
    let expected: Vec<Partition> = terms.iter().map(|parts| partition(parts)).collect();
    for (index, term) in expected.iter().enumerate() {
        let rank = BigUint::from(index + 1);
        assert_eq!(sequence.rank(term).unwrap(), rank);
        assert_eq!(&sequence.unrank(&rank).unwrap(), term);
    }

    let mut walker = Walker::new(sequence, &expected[0]).unwrap();
    let forward = (1..terms.len()).map(|to| (Forward, to - 1, to));
    let backward = (1..terms.len()).rev().map(|from| (Backward, from, from - 1));
    for (direction, from, to) in forward.chain(backward) {
        let step = walker.step(direction).unwrap();
        assert_eq!(walker.partition(), expected[to]);
        assert_eq!(sequence.step(&expected[from], direction).unwrap(), Some((step, expected[to].clone())));
        if sequence == Sequence::Even {
            assert_eq!(
                without_ones(&moved(&[&terms[from][..], &[1, 1]].concat(), step.kind, step.level)),
                terms[to]
            );
        } else {
            assert_eq!(moved(&terms[from], step.kind, step.level), terms[to]);
        }
    }
    assert_eq!(walker.step(Backward), None);
    assert_eq!(walker.partition(), expected[0]);
}

#[test]
fn every_b_of_n_is_theorem_1() {
    let check = |n: usize| {
        let (sequence, terms) = (Sequence::Of(n as u128), &LITERAL[n]);
        check_every_term(sequence, terms);
        assert_eq!(sequence.step(&partition(terms.last().unwrap()), Forward).unwrap(), None);
        assert!(sequence.unrank(&BigUint::from(terms.len() + 1)).is_err());
    };
    thread::scope(|scope| {
        scope.spawn(|| (0..=largest_n()).step_by(2).for_each(check));
        (1..=largest_n()).step_by(2).for_each(check);
    });
}

#[test]
fn b_is_theorem_1_without_the_ones() {
    check_every_term(Sequence::Even, &start_of_b());
}

#[test]
fn b_over_2_is_b_halved() {
    let terms: Vec<Parts> = start_of_b().iter().map(|parts| halved(parts)).collect();
    check_every_term(Sequence::All, &terms);
    for n in 0..=largest_n() as u128 / 2 {
        let mut with_sum: Vec<Parts> =
            terms.iter().filter(|parts| parts.iter().sum::<u128>() == n).cloned().collect();
        if n % 2 == 1 {
            with_sum.reverse();
        }
        assert_eq!(with_sum, LITERAL[n as usize]);
    }
}

#[test]
fn closed_forms_are_the_ends_of_each_block() {
    for (n, (first, last)) in blocks().iter().enumerate().step_by(2) {
        assert_eq!(Partition::first_with_sum(n as u128).unwrap(), partition(first));
        assert_eq!(Partition::last_with_sum(n as u128).unwrap(), partition(last));
    }
    assert!(Partition::first_with_sum(7).is_err() && Partition::last_with_sum(7).is_err());
}

#[test]
fn the_table_agrees_with_the_recursive_phi() {
    let blocks = blocks();
    for parts in start_of_b() {
        for direction in [Forward, Backward] {
            if let Some((step, _)) = Sequence::Even.step(&partition(&parts), direction).unwrap() {
                assert_eq!((step.kind, step.level), phi(&parts, direction == Forward, &blocks), "{parts:?}");
            } else {
                assert!(parts.is_empty() && direction == Backward);
            }
        }
    }
}

#[test]
fn epsilon_i_j_and_the_rule_follow_their_definitions() {
    let mut walker = Walker::new(Sequence::Even, &Partition::default()).unwrap();
    for parts in start_of_b() {
        let largest = parts.first().copied().unwrap_or(1);
        let smaller: Parts = parts.iter().copied().filter(|&part| part < largest).collect();
        let second = smaller.first().copied().unwrap_or(1);
        let step = walker.step(Forward).unwrap();
        assert_eq!((1 << step.i, 1 << step.j), (largest, second));
        assert_eq!(step.epsilon, (-1i8).pow(smaller.len() as u32));

        let is_odd = (parts.len() - smaller.len()) % 2 == 1;
        let touched = if step.kind == MoveKind::Split { step.level + 1 } else { step.level };
        let rule = match (is_odd, touched == step.i, step.kind == MoveKind::Split) {
            (true, true, true) => "a",
            (true, true, false) => "b",
            (true, false, true) => "c",
            (true, false, false) => "d",
            (false, _, true) => "e",
            (false, _, false) => "f",
        };
        assert_eq!(step.rule.to_string(), rule);
    }
}

#[test]
fn a_walk_yields_ranks_and_terms_to_the_end() {
    let expected: Vec<_> =
        (1u32..).map(BigUint::from).zip(LITERAL[21].iter().map(|parts| partition(parts))).collect();
    let walk = |from: u32, direction| Sequence::Of(21).walk(&from.into(), direction).unwrap();
    assert!(walk(1, Forward).eq(expected.clone()));
    assert!(walk(60, Backward).eq(expected.into_iter().rev()));
}
