//! The mathematics that only the site's figures need.

pub(crate) mod cuts;
pub(crate) mod graph;
pub(crate) mod growth;
pub(crate) mod halves;
pub(crate) mod lexicographic;
pub(crate) mod moves;
pub(crate) mod reflected;
mod strides;
pub(crate) mod working;
