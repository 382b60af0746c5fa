//! The Gray path on binary partitions of Colthurst and Kleber (2003).
//!
//! A binary partition writes a number as a sum of powers of two. The path lists all of them so that
//! each step merges two equal parts or splits one in half.
//!
//! ```
//! use gray_partitions::{Direction, Partition, Rule, Sequence, count};
//!
//! assert_eq!(count(24)?, 94u32.into());
//!
//! let partition: Partition = "8 8 4 2 2".parse()?;
//! assert_eq!(Sequence::Even.rank(&partition)?, 86u32.into());
//!
//! let (step, next) = Sequence::Even.step(&partition, Direction::Forward)?.unwrap();
//! assert_eq!((step.rule, next.to_string().as_str()), (Rule::E, "8 4^3 2^2"));
//! # Ok::<(), gray_partitions::Error>(())
//! ```
//!
//! *Level* k means parts of size 2^k, and the *digit* d_k counts them. Ranks start at 1. Sums go up
//! to 10^38 and ranks up to b(10^38); no input panics.

mod construction;
mod count;
mod error;
mod limits;
mod parse;
mod partition;
#[cfg_attr(not(feature = "wasm"), allow(dead_code, reason = "only the pictures need more than conversion"))]
mod reflected;
mod rule;
mod sequence;
#[cfg(any(test, feature = "wasm"))]
mod structure;
mod trail;
mod unrank;
mod walk;
mod walker;
#[cfg(feature = "wasm")]
mod wasm;

pub use count::count;
pub use error::{Error, ErrorKind};
pub use num_bigint::BigUint;
pub use parse::parse_number;
pub use partition::Partition;
pub use reflected::{from_gray, to_gray};
pub use rule::{Beat, Direction, MoveKind, Rule, Step};
pub use sequence::Sequence;
pub use walk::Walk;
pub use walker::Walker;

#[cfg(test)]
#[path = "../tests/rust/mod.rs"]
mod tests;

#[cfg(doctest)]
#[doc = include_str!("../docs/api.md")]
struct ApiPageExamples;
