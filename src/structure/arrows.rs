//! The six rules as one: an arrow between each two stacks, and the leftmost that can act does.

use crate::partition::Partition;
use crate::rule::Direction;

/// Arrow k stands between levels k and k + 1.
pub(crate) struct Arrow {
    /// Left merges two parts of level k; right splits one of level k + 1.
    pub(crate) points_left: bool,
    /// Whether the stack that it points away from has the parts for that.
    pub(crate) can_act: bool,
    /// Whether the stack on its right is odd, and so has turned it against the arrow before.
    pub(crate) is_turned: bool,
}

/// The arrows of a term of B that has `ones` spare 1s, up to the one left of its largest stack.
/// All further arrows point as that one does, and cannot act.
pub(crate) fn arrows(term: &Partition, ones: u128, direction: Direction) -> Vec<Arrow> {
    let mut points_left = direction == Direction::Forward;
    let arrow = |level| {
        let count = if level == 0 { ones } else { term.digit(level) };
        let is_turned = level > 0 && count % 2 == 1;
        points_left ^= is_turned;
        let can_act = if points_left { count >= 2 } else { term.digit(level + 1) >= 1 };
        Arrow { points_left, can_act, is_turned }
    };
    (0..term.digits().len().max(1)).map(arrow).collect()
}

/// The arrow that makes the step; `None` at an end of the walk.
pub(crate) fn chosen(arrows: &[Arrow]) -> Option<usize> {
    arrows.iter().rposition(|arrow| arrow.can_act)
}

/// The arrow that is ε: the one just right of the largest stack, or the only one if there are just 1s.
pub(crate) fn epsilon(arrows: &[Arrow]) -> usize {
    arrows.len().saturating_sub(2)
}
