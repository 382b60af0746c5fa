//! The graph of all legal moves between the partitions of n.

use super::map::{column, shrunk};
use super::moves::legal_moves;
use crate::partition::Partition;
use crate::rule::{Direction, MoveKind};
use crate::sequence::Sequence;
use crate::walker::Walker;

pub(crate) struct Node {
    /// The term of B.
    pub(crate) term: Partition,
    /// Its cell on the map, from 0.
    pub(crate) column: u128,
    pub(crate) row: Option<usize>,
    /// How many merges lead here from all 1s.
    pub(crate) layer: u128,
    /// The nodes that one more merge reaches, by index.
    pub(crate) merges: Vec<usize>,
}

/// The nodes, in Gray order.
pub(crate) fn graph(n: u128) -> Vec<Node> {
    let terms =
        Walker::within(Sequence::Even, &Partition::default(), n).terms(Direction::Forward, usize::MAX);
    let index_of = |term: &Partition| terms.iter().position(|other| other == term);
    let node = |term: &Partition| Node {
        term: term.clone(),
        column: column(term),
        row: index_of(&shrunk(term, 1)),
        layer: term.sum() - term.digits().iter().sum::<u128>(),
        merges: legal_moves(term, n)
            .iter()
            .filter(|legal| legal.kind == MoveKind::Merge)
            .filter_map(|legal| index_of(&legal.to))
            .collect(),
    };
    terms.iter().map(node).collect()
}
