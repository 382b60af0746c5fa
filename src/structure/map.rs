//! The path as a snake. A term P of B lies in column |P|/2, at the row that is the rank of ⌊P/2⌋.
//! A term beyond the columns that fit is shown by its largest parts, which walk the same map.

use crate::count::b;
use crate::partition::Partition;
use crate::trail::rank_of_trail;
use num_bigint::BigUint;

/// The map of B(m) on which ⌊P/2^zoom⌋ walks.
pub(crate) struct Window {
    pub(crate) zoom: usize,
    pub(crate) m: u128,
    /// How many cells of B(m) lie in the columns that fit.
    pub(crate) cells: BigUint,
    /// Whether a forward step leads to the next cell, and not to the one before.
    pub(crate) runs_forward: bool,
    columns: u128,
}

impl Window {
    /// The least zoom at which `term` falls in the first `columns` columns. `room` is the n of B(n).
    pub(crate) fn around(term: &Partition, room: u128, columns: u128) -> Self {
        let zoom = (0..).find(|&zoom| column(&shrunk(term, zoom)) < columns).unwrap_or(0);
        let m = if zoom == 0 { room } else { shrunk(term, zoom).sum() + term.digit(zoom) };
        // Each halving opens a column, and an odd column is walked backward.
        let runs_forward = (1..=zoom).filter(|&level| term.digit(level) % 2 == 1).count().is_multiple_of(2);
        Self { zoom, m, cells: b(m.min(2 * (columns - 1))), runs_forward, columns }
    }

    /// The cell of a term, counted from 1 along the snake, if it lies on this map.
    pub(crate) fn cell_of(&self, term: &Partition) -> Option<BigUint> {
        let top = shrunk(term, self.zoom);
        let is_on_map = column(&top) < self.columns && top.sum() <= self.m;
        is_on_map.then(|| rank_of_trail(&top.trail(), &mut |_| ()))
    }
}

pub(crate) fn column(term: &Partition) -> u128 {
    term.sum() / 2
}

/// ⌊P/2^zoom⌋ as a term of B.
pub(crate) fn shrunk(term: &Partition, zoom: usize) -> Partition {
    Partition::trimmed(term.digits().get(zoom..).unwrap_or_default().to_vec()).with_digit(0, 0)
}
