//! The mathematics that only the pictures need.

pub(crate) mod arrows;
pub(crate) mod cuts;
pub(crate) mod graph;
pub(crate) mod growth;
pub(crate) mod halves;
pub(crate) mod lexicographic;
pub(crate) mod map;
pub(crate) mod moves;
pub(crate) mod reflected;
mod strides;
pub(crate) mod table;
pub(crate) mod working;
