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
        let mut offer =
            |kind| moves.push(Move { kind, level, to: moved(&padded, kind, level).with_digit(0, 0) });
        if padded.digit(level + 1) >= 1 {
            offer(MoveKind::Split);
        }
        if padded.digit(level) >= 2 {
            offer(MoveKind::Merge);
        }
    }
    moves
}

/// The result of a merge or a split between `level` and the level above. The parts must be there.
pub(crate) fn moved(partition: &Partition, kind: MoveKind, level: usize) -> Partition {
    let (small, large) = (partition.digit(level), partition.digit(level + 1));
    let (small, large) =
        if kind == MoveKind::Merge { (small - 2, large + 1) } else { (small + 2, large - 1) };
    partition.with_digit(level, small).with_digit(level + 1, large)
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
