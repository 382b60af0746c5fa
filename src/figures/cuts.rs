//! Cut bits. Lay the parts end to end, largest first: bit p is 1 if a part ends p cells along.

use crate::partition::Partition;

/// The parts of one size. Larger parts come first, so each starts at a multiple of its size, and
/// the cuts in (start, end] are the multiples of 2^level.
struct Stretch {
    level: usize,
    start: u128,
    end: u128,
}

fn stretches(partition: &Partition) -> impl Iterator<Item = Stretch> {
    partition.runs().scan(0, |end, (level, count)| {
        let start = *end;
        *end += count << level;
        Some(Stretch { level, start, end: *end })
    })
}

pub(crate) fn is_cut(partition: &Partition, at: u128) -> bool {
    stretches(partition).any(|run| run.start < at && at <= run.end && at.is_multiple_of(1 << run.level))
}

/// How many bits differ.
pub(crate) fn distance(one: &Partition, other: &Partition) -> u128 {
    let mut shared = 0;
    for a in stretches(one) {
        for b in stretches(other) {
            let level = a.level.max(b.level);
            shared += (a.end.min(b.end) >> level).saturating_sub(a.start.max(b.start) >> level);
        }
    }
    (one.digits().iter().sum::<u128>() - shared) + (other.digits().iter().sum::<u128>() - shared)
}

/// The first bit that differs, which for one legal move is the only one.
pub(crate) fn first_difference(one: &Partition, other: &Partition) -> Option<u128> {
    // They part ways where one of them goes on to a smaller size: at the first cut of that size.
    let first_cuts = stretches(one).chain(stretches(other)).map(|run| run.start + (1 << run.level));
    first_cuts.filter(|&at| is_cut(one, at) != is_cut(other, at)).min()
}
