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
    let (mut ours, mut theirs) = (stretches(one).peekable(), stretches(other).peekable());
    while let (Some(a), Some(b)) = (ours.peek(), theirs.peek()) {
        let level = a.level.max(b.level);
        shared += (a.end.min(b.end) >> level).saturating_sub(a.start.max(b.start) >> level);
        if a.end <= b.end {
            ours.next()
        } else {
            theirs.next()
        };
    }
    (one.digits().iter().sum::<u128>() - shared) + (other.digits().iter().sum::<u128>() - shared)
}

/// The one bit that a legal move between these two flips.
pub(crate) fn flipped(one: &Partition, other: &Partition) -> Option<u128> {
    // A merge or a split changes the first cut of a stretch, and adding a 1 changes the last.
    let ends = stretches(one).chain(stretches(other)).flat_map(|run| [run.start + (1 << run.level), run.end]);
    ends.filter(|&at| is_cut(one, at) != is_cut(other, at)).min()
}
