//! The two moves, taken word for word, against Theorem 1 and against the crate, which uses the paper's table.

use super::full_or_quick;
use super::model::*;
use crate::Beat::{self, Tick, Tock};
use crate::Direction::{Backward, Forward};
use crate::MoveKind::{Merge, Split};
use crate::{BigUint, Partition, Rule, Sequence};
use std::collections::BTreeMap;

/// How many blocks there are of each size present. A list of parts would be too long at large ranks.
type Stacks = BTreeMap<u128, u128>;

fn stacks(partition: &Partition) -> Stacks {
    (0..128).map(|level| (1 << level, partition.digit(level))).filter(|&(_, count)| count > 0).collect()
}

fn from_stacks(stacks: impl Fn(u128) -> Option<u128>) -> Partition {
    Partition::from_digits((0..127).map(|level| stacks(1 << level).unwrap_or(0))).unwrap()
}

/// What a move makes, with the letter of its case and the ε of going forward by it. `None` if it is stuck.
fn make(beat: Beat, from: &Stacks) -> Option<(Stacks, Rule, i8)> {
    let mut sizes = from.iter().rev();
    let (&largest, &count) = sizes.next()?;
    let (kind, size, rule, epsilon) = match beat {
        Tick if count == 1 => (Split, largest, Rule::A, -1),
        Tick if count % 2 == 1 && largest > 1 => (Merge, largest, Rule::B, -1),
        Tick => (Merge, largest, Rule::F, 1),
        Tock if count % 2 == 0 => (Split, largest, Rule::E, -1),
        Tock => match sizes.next()? {
            (&next, 1) => (Split, next, Rule::C, 1),
            (&next, _) => (Merge, next, Rule::D, 1),
        },
    };
    if kind == Split && size == 1 {
        return None;
    }
    let (taken, new_size, given) = if kind == Split { (1, size / 2, 2) } else { (2, size * 2, 1) };
    let mut to = from.clone();
    *to.get_mut(&size).unwrap() -= taken;
    *to.entry(new_size).or_default() += given;
    to.retain(|_, count| *count > 0);
    Some((to, rule, epsilon))
}

fn reached(beat: Beat, from: &Stacks) -> Option<Stacks> {
    make(beat, from).map(|(to, ..)| to)
}

/// The move that leads on, and the move that leads back.
fn turn(stacks: &Stacks) -> [Beat; 2] {
    let bigger_than_1: u128 = stacks.range(2..).map(|(_, count)| count).sum();
    if bigger_than_1.is_multiple_of(2) { [Tick, Tock] } else { [Tock, Tick] }
}

/// The blocks that the moves see. In B the 1s never run out, and in B/2 the partition is doubled first.
fn blocks_in(sequence: Sequence, term: &Partition) -> Stacks {
    let scale = if sequence == Sequence::All { 2 } else { 1 };
    let mut blocks: Stacks = stacks(term).into_iter().map(|(size, count)| (scale * size, count)).collect();
    if !matches!(sequence, Sequence::Of(_)) {
        blocks.insert(1, 4);
    }
    blocks
}

fn term_in(sequence: Sequence, blocks: &Stacks) -> Partition {
    from_stacks(|size| match sequence {
        Sequence::All => blocks.get(&(2 * size)).copied(),
        Sequence::Even if size == 1 => None,
        _ => blocks.get(&size).copied(),
    })
}

/// Both moves from a term, against the terms after it and before it, and against the crate's steps.
fn check(sequence: Sequence, term: &Partition, is_rank_odd: bool, neighbours: [Option<&Partition>; 2]) {
    let blocks = blocks_in(sequence, term);
    let beats = turn(&blocks);
    assert_eq!(beats[0] == Tick, is_rank_odd, "{term}");
    for (index, (direction, sign)) in [(Forward, 1), (Backward, -1)].into_iter().enumerate() {
        let beat = beats[index];
        let made = make(beat, &blocks).map(|(to, rule, epsilon)| {
            assert_eq!(reached(beat, &to).as_ref(), Some(&blocks), "{beat} undoes itself at {term}");
            (term_in(sequence, &to), beat, rule, sign * epsilon)
        });
        assert_eq!(made.as_ref().map(|(to, ..)| to), neighbours[index], "{beat} from {term}");
        let step = sequence.step(term, direction).unwrap();
        assert_eq!(step.map(|(step, to)| (to, step.rule.beat(), step.rule, step.epsilon)), made, "{term}");
    }
}

fn check_first(count: usize, sequence: Sequence, terms: impl Iterator<Item = Parts>) {
    let terms: Vec<Partition> = terms.map(|parts| partition(&parts)).collect();
    for (index, term) in terms.iter().enumerate().take(count) {
        check(sequence, term, index % 2 == 0, [terms.get(index + 1), terms[..index].last()]);
    }
}

#[test]
fn one_move_leads_on_and_the_other_back_in_all_three_sequences() {
    let paths = sequences(full_or_quick(64, 32));
    for (n, path) in (0..).zip(&paths) {
        check_first(path.len(), Sequence::Of(n), path.iter().cloned());
    }
    let longest = paths.last().unwrap();
    check_first(longest.len() - 1, Sequence::Even, longest.iter().map(|parts| without_ones(parts)));
    check_first(longest.len() - 1, Sequence::All, longest.iter().map(|parts| halved(parts)));
}

#[test]
fn from_only_1s_the_moves_in_turn_list_the_path_and_a_tock_is_stuck_at_each_end() {
    for path in sequences(full_or_quick(100, 32)).iter().skip(2) {
        let mut walked = vec![stacks(&partition(&path[0]))];
        assert_eq!(reached(Tock, &walked[0]), None);
        for beat in [Tick, Tock].into_iter().cycle().take(path.len() - 1) {
            walked.push(reached(beat, walked.last().unwrap()).unwrap());
        }
        assert!(path.len().is_multiple_of(2), "the last move is a tick");
        assert_eq!(reached(Tock, walked.last().unwrap()), None);
        assert!(walked.into_iter().eq(path.iter().map(|parts| stacks(&partition(parts)))));
    }
}

#[test]
fn a_move_is_stuck_if_it_would_split_a_1_or_has_no_next_size() {
    let splits_a_1 = [(Tick, "1"), (Tock, "1+1"), (Tock, "4+4+4+1")];
    let has_no_next_size = [(Tock, "1"), (Tock, "1+1+1"), (Tock, "4+4+4"), (Tock, "16")];
    for (beat, text) in splits_a_1.into_iter().chain(has_no_next_size) {
        let term = read(text);
        assert_eq!(reached(beat, &stacks(&term)), None);
        let steps = [Forward, Backward].map(|way| Sequence::Of(term.sum()).step(&term, way).unwrap());
        assert!(steps.iter().flatten().all(|(step, _)| step.rule.beat() != beat), "{text}");
    }
}

#[test]
fn the_moves_lead_to_the_neighbouring_ranks_far_along_the_path() {
    for sequence in [Sequence::Of(10u128.pow(30) + 1), Sequence::Even, Sequence::All] {
        for exponent in (5..full_or_quick(200, 50)).step_by(13) {
            let ranks = (0..4u32).map(|offset| BigUint::from(7u32).pow(exponent) + offset);
            let terms: Vec<Partition> = ranks.map(|rank| sequence.unrank(&rank).unwrap()).collect();
            check(sequence, &terms[1], false, [Some(&terms[2]), Some(&terms[0])]);
            check(sequence, &terms[2], true, [Some(&terms[3]), Some(&terms[1])]);
        }
    }
}

#[test]
fn the_letter_fixes_the_beat() {
    let rules = [Rule::A, Rule::B, Rule::C, Rule::D, Rule::E, Rule::F];
    assert_eq!(rules.map(|rule| rule.beat().to_string()), ["tick", "tick", "tock", "tock", "tock", "tick"]);
}
