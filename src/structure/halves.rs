//! Theorem 1 for one n: the halves of B(n), and where each of their rows comes from.

use crate::construction::is_reversed;
use crate::count::b;
use crate::error::Result;
use crate::partition::Partition;
use crate::rule::Direction;
use crate::sequence::Sequence;
use crate::trail::{anchor, rank_in_block};
use num_bigint::BigUint;

/// A copy of a smaller B(m) inside B(n).
pub(crate) struct Half {
    pub(crate) m: u128,
    pub(crate) count: BigUint,
    pub(crate) is_doubled: bool,
    pub(crate) is_reversed: bool,
    /// In the order of B(m): all rows, or just the first and last few.
    pub(crate) rows: Vec<Row>,
}

pub(crate) struct Row {
    pub(crate) source: Partition,
    pub(crate) source_rank: BigUint,
    pub(crate) term: Partition,
    /// In the outermost walk.
    pub(crate) rank: BigUint,
}

const MOST_ROWS: usize = 26;
const ROWS_AT_AN_END: usize = 5;

/// Where a B(n) lies in a larger walk: the blocks that hold it, outermost first, each with the
/// count that its ranks are measured from.
pub(crate) struct Nesting(Vec<(u128, BigUint)>);

impl Nesting {
    /// `sums` are those of the doubled halves that were opened on the way in.
    pub(crate) fn new(sums: &[u128]) -> Self {
        Self(sums.iter().map(|&sum| (sum, b(anchor(sum)))).collect())
    }

    pub(crate) fn outer_rank(&self, rank: BigUint) -> BigUint {
        self.0.iter().rev().fold(rank, |rank, (sum, count)| rank_in_block(*sum, count, &rank))
    }
}

/// Two halves for even n, one for odd n, and none for B(1) and B(0).
pub(crate) fn halves(n: u128, nesting: &Nesting) -> Result<Vec<Half>> {
    let mut halves = Vec::new();
    if n >= 2 {
        halves.push(half(n, n - 1, nesting, None)?);
    }
    if n >= 2 && n.is_multiple_of(2) {
        halves.push(half(n, n / 2, nesting, Some(Nesting::new(&[n])))?);
    }
    Ok(halves)
}

/// The doubled half is the one that lies in a `block` of its own.
fn half(n: u128, m: u128, nesting: &Nesting, block: Option<Nesting>) -> Result<Half> {
    let count = b(m);
    let is_reversed = block.is_some() && is_reversed(n);
    let row = |(source_rank, source): (BigUint, Partition)| {
        let (term, rank) = match &block {
            None => (source.with_digit(0, source.digit(0) + 1), source_rank.clone()),
            Some(block) => (source.doubled(), block.outer_rank(source_rank.clone())),
        };
        Row { source, source_rank, term, rank: nesting.outer_rank(rank) }
    };
    let rows = ends(m, &count)?.into_iter().map(row).collect();
    Ok(Half { m, count, is_doubled: block.is_some(), is_reversed, rows })
}

fn ends(m: u128, count: &BigUint) -> Result<Vec<(BigUint, Partition)>> {
    let terms = |start, direction, most| Ok(Sequence::Of(m).ranked_walker(&start)?.terms(direction, most));
    let is_short = *count <= BigUint::from(MOST_ROWS);
    let first =
        terms(Partition::default(), Direction::Forward, if is_short { MOST_ROWS } else { ROWS_AT_AN_END })?;
    let mut rows: Vec<_> = (1u32..).map(BigUint::from).zip(first).collect();
    if !is_short {
        let last = terms(Partition::last_with_sum(m - m % 2)?, Direction::Backward, ROWS_AT_AN_END)?;
        rows.extend(last.into_iter().enumerate().rev().map(|(back, term)| (count - back, term)));
    }
    Ok(rows)
}
