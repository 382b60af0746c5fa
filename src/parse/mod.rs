//! Reads numbers and partitions as people type and paste them. What could mean two things is refused.

mod number;
mod partition;
mod plain;

pub use number::parse_number;
