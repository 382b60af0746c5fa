//! The numbers behind the other pictures, against the literal path and brute force.

use super::model::*;
use crate::Direction::{Backward, Forward};
use crate::MoveKind::{Add, Merge, Split};
use crate::count::Estimate;
use crate::limits::MAX_SUM;
use crate::structure::{cuts, graph, growth, lexicographic, middle, moves, table};
use crate::{BigUint, MoveKind, Partition, Rule, Sequence, Walker, count};
use std::collections::BTreeSet;
use std::f64::consts::{LN_2, LN_10};

/// Every merge and split that has the parts it needs, from the largest level down.
fn legal(parts: &[u128]) -> Vec<(MoveKind, usize)> {
    let copies = |level: usize| parts.iter().filter(|&&part| part == 1 << level).count();
    let all = (0..8).rev().flat_map(|level| [(Split, level), (Merge, level)]);
    all.filter(|&(kind, level)| if kind == Merge { copies(level) >= 2 } else { copies(level + 1) >= 1 })
        .collect()
}

fn largest_level(parts: &[u128]) -> usize {
    parts.first().map_or(0, |part| part.ilog2() as usize)
}

#[test]
fn the_middle_blocks_are_those_between_the_largest_and_the_1s() {
    for parts in up_to(32) {
        let (whole, expected) = (partition(parts), middle_parts(parts));
        assert_eq!(middle::blocks(&whole), partition(&expected));
        assert_eq!(middle::count(&whole), expected.len() as u128);
        assert_eq!(
            middle::count_with_largest(&whole),
            parts.iter().filter(|&&part| part > 1).count() as u128
        );
        assert!(middle::levels(&whole).eq(1..largest_level(parts)));
    }
}

#[test]
fn a_miscount_matters_if_it_changes_epsilon() {
    for parts in up_to(32).filter(|parts| largest_level(parts) > 0) {
        let copies = |size| parts.iter().filter(|&&part| part == size).count();
        let is_wrong = |counted: usize| counted.is_multiple_of(2) != is_epsilon_positive(parts);
        let between = middle_parts(parts);
        let expected = middle::Miscounts {
            with_ones: is_wrong(between.len() + copies(1)),
            with_largest: is_wrong(between.len() + copies(parts[0])),
            by_sizes: is_wrong(BTreeSet::from_iter(&between).len()),
        };
        assert_eq!(middle::miscounts(&partition(parts)), expected);
    }
}

#[test]
fn a_level_of_b_is_one_lower_in_b_halved() {
    for parts in up_to(16) {
        let in_half = Sequence::All.own_level(largest_level(parts));
        assert_eq!(in_half, halved(parts).first().map(|part| part.ilog2() as usize));
        assert_eq!(Sequence::Even.own_level(largest_level(parts)), Some(largest_level(parts)));
    }
}

#[test]
fn a_ranked_step_follows_the_path_and_ends_at_the_last_rank() {
    let reached = |sequence: Sequence, from: &Partition, direction| {
        sequence.ranked_step(from, direction).unwrap().map(|(_, to)| to)
    };
    for (parts, direction, next) in steps() {
        let to = reached(Sequence::Of(sum(parts)), &partition(parts), direction);
        assert_eq!(to, next.map(|next| partition(next)));
    }
    let last = Partition::last_with_sum(MAX_SUM).unwrap();
    for (sequence, last) in [(Sequence::All, last.halved()), (Sequence::Even, last)] {
        assert_eq!(reached(sequence, &last, Forward), None);
        let before = reached(sequence, &last, Backward).unwrap();
        assert_eq!(reached(sequence, &before, Forward), Some(last));
    }
}

#[test]
fn the_recurrence_counts_the_ways_with_a_1_and_then_those_without() {
    for n in 1..=32 {
        let with_one = path(n).iter().filter(|parts| parts.contains(&1)).count();
        let groups = [with_one, path(n).len() - with_one].into_iter().filter(|&ways| ways > 0);
        assert!(growth::recurrence(n).into_iter().map(|m| path(m).len()).eq(groups));
    }
}

#[test]
fn the_legal_moves_are_every_merge_and_split() {
    for parts in up_to(24) {
        let offered = moves::legal_moves(&term(parts), sum(parts));
        let names: Vec<_> = offered.iter().map(|offer| offer.name_in(Sequence::Of(sum(parts)))).collect();
        assert_eq!(names, legal(parts));
        for offer in offered {
            let to = moved(parts, offer.kind, offer.level);
            assert_eq!(offer.to, term(&to));
            let (kind, level) = offer.name_in(Sequence::All);
            assert_eq!(moved(&halved(parts), kind, level), halved(&to));
        }
    }
}

#[test]
fn the_graph_has_each_partition_in_its_cell_and_layer_with_all_its_merges() {
    for n in 0..=20 {
        let nodes = graph::graph(n);
        assert_eq!(nodes.len(), path(n).len());
        for (node, parts) in nodes.iter().zip(path(n)) {
            assert_eq!(node.term, term(parts));
            assert_eq!((node.column, node.row), (column_of(parts), Some(index_of(&halved(parts)))));
            assert_eq!(node.layer, n - parts.len() as u128, "each merge leaves one part fewer");
            let merges = legal(parts).into_iter().filter(|&(kind, _)| kind == Merge);
            let reached = merges.map(|(kind, level)| index_of(&moved(parts, kind, level)));
            assert_eq!(node.merges, reached.collect::<Vec<_>>());
        }
    }
}

/// Where each part ends.
fn cuts_of(parts: &[u128]) -> BTreeSet<u128> {
    (1..=parts.len()).map(|length| sum(&parts[..length])).collect()
}

#[test]
fn cut_bits_mark_the_ends_of_the_parts() {
    for parts in up_to(12) {
        let found = (0..20).filter(|&at| cuts::is_cut(&partition(parts), at));
        assert_eq!(found.collect::<BTreeSet<_>>(), cuts_of(parts));
        for other in up_to(12) {
            let differing = (&cuts_of(parts) ^ &cuts_of(other)).len();
            assert_eq!(cuts::distance(&partition(parts), &partition(other)), differing as u128);
        }
    }
}

#[test]
fn a_move_flips_one_cut_bit() {
    for parts in up_to(20) {
        for (kind, level) in legal(parts).into_iter().chain([(Add, 0)]) {
            let to = moved(parts, kind, level);
            let flipped = cuts::flipped(&partition(parts), &partition(&to));
            assert_eq!(BTreeSet::from_iter(flipped), &cuts_of(parts) ^ &cuts_of(&to));
        }
        assert_eq!(cuts::flipped(&partition(parts), &partition(parts)), None);
    }
}

#[test]
fn windows_are_stretches_of_the_gray_order_and_of_the_sorted_order() {
    let stretch = |order: &[Parts], parts: &Parts, back: u32| -> Vec<Partition> {
        let first = order.iter().position(|other| other == parts).unwrap().saturating_sub(back as usize);
        order[first..].iter().take(5).map(|parts| partition(parts)).collect()
    };
    for n in 0..=20 {
        let mut sorted = path(n).to_vec();
        sorted.sort();
        for (parts, back) in path(n).iter().flat_map(|parts| [(parts, 0), (parts, 3)]) {
            let walker = Walker::new(Sequence::Of(n), &partition(parts)).unwrap();
            assert_eq!(walker.window(back, 5), stretch(path(n), parts, back));
            assert_eq!(lexicographic::window(&partition(parts), back, 5), stretch(&sorted, parts, back));
        }
    }
}

#[test]
fn a_walker_advances_no_further_than_an_end() {
    let mut walker = Walker::new(Sequence::Of(16), &Partition::default()).unwrap();
    assert_eq!([walker.advance(Forward, 20), walker.advance(Forward, 20)], [20, 15]);
    assert_eq!(walker.advance(Backward, 100), 35);
}

#[test]
fn a_walker_tells_each_digit_of_its_term() {
    for parts in path(21) {
        let views = [
            (Sequence::Of(21), parts.clone()),
            (Sequence::Even, without_ones(parts)),
            (Sequence::All, halved(parts)),
        ];
        for (sequence, own) in views {
            let walker = Walker::new(sequence, &partition(&own)).unwrap();
            let digits = (0..7).map(|level| walker.digit(level));
            assert_eq!(Partition::from_digits(digits).unwrap(), partition(&own));
        }
    }
}

#[test]
fn the_rule_table_is_the_papers() {
    let papers = [
        (Rule::A, "one", "any", -1, Split),
        (Rule::B, "odd above one", "any", -1, Merge),
        (Rule::C, "odd", "one", 1, Split),
        (Rule::D, "odd", "not one", 1, Merge),
        (Rule::E, "even", "any", -1, Split),
        (Rule::F, "even", "any", 1, Merge),
    ];
    for expected in papers {
        for (direction, sign) in [(Forward, 1), (Backward, -1)] {
            let table::Row { step, largest, second } = table::row(expected.0, direction).unwrap();
            assert_eq!((step.rule, largest, second, sign * step.epsilon, step.kind), expected);
        }
    }
    assert_eq!([0, 4, 5].map(table::largest_case), ["even", "even", "odd above one"]);
}

#[test]
fn de_bruijn_misses_by_a_bounded_term_while_the_logarithm_grows_to_5000() {
    for n in (1..=37).step_by(4).map(|exponent| 2 * 10u128.pow(exponent)) {
        let miss = Estimate::of(&count(n).unwrap()).ln() - growth::de_bruijn(n as f64);
        assert!(miss.abs() < 0.5, "n = {n}: {miss}");
    }
    assert!((Estimate::of(&BigUint::from(10u32).pow(1000)).ln() - 1000.0 * LN_10).abs() < 1e-9);
}

#[test]
fn mahler_gives_2_to_the_half_of_k_squared_for_2_to_the_k() {
    for k in [1.0, 10.0, 100.0] {
        assert!((growth::mahler(f64::exp2(k)) / LN_2 - k * k / 2.0).abs() < 1e-9);
    }
}
