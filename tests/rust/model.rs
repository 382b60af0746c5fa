//! The paper, taken literally and slowly. A partition here is a list of parts, largest first.

use crate::{BigUint, Direction, MoveKind, Partition};
use proptest::test_runner::{Config, RngSeed};
use std::sync::LazyLock;

pub type Parts = Vec<u128>;

pub fn partition(parts: &[u128]) -> Partition {
    Partition::from_parts(parts.iter().copied()).unwrap()
}

pub fn read(text: &str) -> Partition {
    text.parse().unwrap()
}

pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(2003), failure_persistence: None, ..Config::default() }
}

/// B(0), B(1), …, B(most), by Theorem 1.
pub fn sequences(most: usize) -> Vec<Vec<Parts>> {
    let mut all: Vec<Vec<Parts>> = vec![vec![vec![]]];
    for n in 1..=most {
        let mut terms: Vec<Parts> = all[n - 1].iter().map(|parts| [&parts[..], &[1]].concat()).collect();
        let doubled = all[n / 2].iter().map(|parts| parts.iter().map(|part| 2 * part).collect());
        match n % 4 {
            0 => terms.extend(doubled),
            2 => terms.extend(doubled.rev()),
            _ => (),
        }
        all.push(terms);
    }
    all
}

pub fn without_ones(parts: &[u128]) -> Parts {
    parts.iter().copied().filter(|&part| part > 1).collect()
}

pub fn halved(parts: &[u128]) -> Parts {
    without_ones(parts).iter().map(|part| part / 2).collect()
}

/// The parts after a move, which must be legal.
pub fn moved(parts: &[u128], kind: MoveKind, level: usize) -> Parts {
    let size = 1 << level;
    let (taken, given) = match kind {
        MoveKind::Merge => (vec![size, size], vec![2 * size]),
        MoveKind::Split => (vec![2 * size], vec![size, size]),
        MoveKind::Add => (vec![], vec![size]),
        MoveKind::Remove => (vec![size], vec![]),
    };
    let mut parts = parts.to_vec();
    for part in taken {
        parts.remove(parts.iter().position(|&other| other == part).expect("an illegal move"));
    }
    parts.extend(given);
    parts.sort_by(|a, b| b.cmp(a));
    parts
}

/// The paper's recursive φ± on a term of B. `blocks[n]` holds R(n) and S(n).
pub fn phi(parts: &[u128], forward: bool, blocks: &[(Parts, Parts)]) -> (MoveKind, usize) {
    let size = parts.iter().sum::<u128>() as usize;
    let (first, last) = &blocks[size];
    if forward && parts == last {
        return (MoveKind::Merge, 0);
    }
    if !forward && parts == first {
        return (MoveKind::Split, 0);
    }
    let (kind, level) = phi(&without_ones(&halved(parts)), forward == size.is_multiple_of(4), blocks);
    (kind, level + 1)
}

/// b(n) as the coefficient of x^n in N(x)·F(x²)/(1−x)^m, on plain `BigUint`s.
pub fn plain_count(mut n: u128) -> BigUint {
    let mut numerator = vec![BigUint::from(1u32)];
    let mut m = 1;
    while n > 0 {
        for _ in 0..m {
            numerator.push(BigUint::ZERO);
            for index in (1..numerator.len()).rev() {
                let (lower, upper) = numerator.split_at_mut(index);
                upper[0] += &lower[index - 1];
            }
        }
        numerator = numerator.into_iter().skip((n % 2) as usize).step_by(2).collect();
        n /= 2;
        m += 1;
    }
    numerator.swap_remove(0)
}

/// B(n), for n up to 32.
pub fn path(n: u128) -> &'static [Parts] {
    static PATHS: LazyLock<Vec<Vec<Parts>>> = LazyLock::new(|| sequences(32));
    &PATHS[n as usize]
}

/// Every partition of every number up to `most`.
pub fn up_to(most: u128) -> impl Iterator<Item = &'static Parts> {
    (0..=most).flat_map(path)
}

pub fn sum(parts: &[u128]) -> u128 {
    parts.iter().sum()
}

/// The term of B that has the same parts above 1.
pub fn term(parts: &[u128]) -> Partition {
    partition(&without_ones(parts))
}

pub fn column_of(parts: &[u128]) -> u128 {
    sum(&halved(parts))
}

/// The position of a partition in the path for its sum, from 0.
pub fn index_of(parts: &[u128]) -> usize {
    path(sum(parts)).iter().position(|other| other == parts).unwrap()
}

pub fn neighbour(parts: &[u128], direction: Direction) -> Option<&'static Parts> {
    let offset = if direction == Direction::Forward { 1 } else { -1 };
    path(sum(parts)).get(index_of(parts).checked_add_signed(offset)?)
}

/// Each partition up to 32, in each direction, with its neighbour there unless the path ends.
pub fn steps() -> impl Iterator<Item = (&'static Parts, Direction, Option<&'static Parts>)> {
    let both = [Direction::Forward, Direction::Backward];
    up_to(32).flat_map(move |parts| both.map(|direction| (parts, direction, neighbour(parts, direction))))
}

/// The parts that are neither of the largest size nor 1s.
pub fn middle_parts(parts: &[u128]) -> Parts {
    parts.iter().copied().filter(|&part| 1 < part && part < parts[0]).collect()
}

pub fn is_epsilon_positive(parts: &[u128]) -> bool {
    middle_parts(parts).len().is_multiple_of(2)
}
