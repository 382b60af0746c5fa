//! To *open* a column is to drop its 1s and halve it, which gives a smaller path with columns of its own.

use crate::partition::Partition;
use std::iter::successors;

/// A partition in each of the nested paths, from its own to the first in which it is in the bottom row.
/// Each keeps its 1s, so that its sum is the number that its path makes.
pub(crate) fn openings(partition: &Partition) -> Vec<Partition> {
    successors(Some(partition.clone()), |outer| (outer.digits().len() > 2).then(|| outer.halved())).collect()
}
