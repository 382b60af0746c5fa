//! All legal moves from a partition, on the Gray path or off it.

use crate::partition::Partition;
use crate::rule::MoveKind;
use crate::sequence::Sequence;

pub(crate) struct Move {
    pub(crate) kind: MoveKind,
    pub(crate) level: usize,
    /// The term of B that it leads to.
    pub(crate) to: Partition,
}

/// The moves from a term of B to others whose sum is at most `room`, from the largest level down.
pub(crate) fn legal_moves(term: &Partition, room: u128) -> Vec<Move> {
    let padded = Sequence::Of(room).own_term(term);
    let mut moves = Vec::new();
    for level in (0..term.digits().len().max(1)).rev() {
        let (small, large) = (padded.digit(level), padded.digit(level + 1));
        let mut offer = |kind, small, large| {
            let to = padded.with_digit(level, small).with_digit(level + 1, large).with_digit(0, 0);
            moves.push(Move { kind, level, to });
        };
        if large >= 1 {
            offer(MoveKind::Split, small + 2, large - 1);
        }
        if small >= 2 {
            offer(MoveKind::Merge, small - 2, large + 1);
        }
    }
    moves
}

impl Move {
    /// Its kind and level as `sequence` sees them.
    pub(crate) fn name_in(&self, sequence: Sequence) -> (MoveKind, usize) {
        match (sequence, self.level, self.kind) {
            (Sequence::All, 0, MoveKind::Merge) => (MoveKind::Add, 0),
            (Sequence::All, 0, _) => (MoveKind::Remove, 0),
            (Sequence::All, level, kind) => (kind, level - 1),
            (_, level, kind) => (kind, level),
        }
    }
}
