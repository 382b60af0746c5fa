//! The usual order of the partitions of n, from all 1s up, to compare the Gray order with.

use crate::partition::Partition;
use std::iter::successors;

/// Up to `most` partitions in order, starting `back` steps before `partition`.
pub(crate) fn window(partition: &Partition, back: u32, most: usize) -> Vec<Partition> {
    let first = successors(Some(partition.clone()), previous).take(back as usize + 1).last();
    successors(first, next).take(most).collect()
}

/// Gathers the smallest parts into one larger part, and leaves the rest of them as 1s.
fn next(partition: &Partition) -> Option<Partition> {
    let mut digits = partition.digits().to_vec();
    digits.push(0);
    let mut gathered = 0;
    for level in 1..digits.len() {
        gathered += std::mem::take(&mut digits[level - 1]) << (level - 1);
        if gathered >> level > 0 {
            digits[level] += 1;
            digits[0] = gathered - (1 << level);
            return Some(Partition::trimmed(digits));
        }
    }
    None
}

/// Breaks the smallest part above 1, and packs it and the 1s into parts as large as they can be.
fn previous(partition: &Partition) -> Option<Partition> {
    let mut digits = partition.digits().to_vec();
    let broken = (1..digits.len()).find(|&level| digits[level] > 0)?;
    digits[broken] -= 1;
    let mut loose = digits[0] + (1 << broken);
    for level in (0..broken).rev() {
        digits[level] = loose >> level;
        loose -= digits[level] << level;
    }
    Some(Partition::trimmed(digits))
}
