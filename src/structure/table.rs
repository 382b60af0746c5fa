//! The paper's table, read off the walker, so that what is shown cannot differ from what is done.

use crate::partition::Partition;
use crate::rule::{Direction, Rule, Step};
use crate::sequence::Sequence;
use crate::walker::Walker;

pub(crate) struct Row {
    /// A step that this row decides.
    pub(crate) step: Step,
    /// The words for d_i and d_j: "one", "odd above one", "odd", "even"; "one", "not one", "any".
    pub(crate) largest: &'static str,
    pub(crate) second: &'static str,
}

/// Which of the three cases that the table tells apart a count of largest parts falls in.
pub(crate) fn largest_case(d_i: u128) -> &'static str {
    match d_i {
        1 => "one",
        _ if d_i % 2 == 1 => "odd above one",
        _ => "even",
    }
}

/// Steps from a partition of each case, and notes which cases chose `rule`.
pub(crate) fn row(rule: Rule, direction: Direction) -> Option<Row> {
    let mut row: Option<Row> = None;
    for case in 0..12 {
        let (d_i, d_j, twos) = (1 + case % 3, 1 + case / 3 % 2, case / 6);
        let sample = Partition::trimmed(vec![0, twos, d_j, d_i]);
        let step = Walker::within(Sequence::Even, &sample, sample.sum()).step(direction)?;
        if step.rule != rule {
            continue;
        }
        let (largest, second) = (largest_case(d_i), if d_j == 1 { "one" } else { "not one" });
        let row = row.get_or_insert(Row { step, largest, second });
        if row.largest != largest {
            row.largest = "odd";
        }
        if row.second != second {
            row.second = "any";
        }
    }
    row
}
