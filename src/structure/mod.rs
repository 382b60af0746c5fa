//! How the path is put together: its columns, its map and its graph.

pub(crate) mod columns;
pub(crate) mod cuts;
pub(crate) mod graph;
pub(crate) mod growth;
pub(crate) mod hanoi;
pub(crate) mod lexicographic;
pub(crate) mod map;
pub(crate) mod middle;
pub(crate) mod moves;
pub(crate) mod openings;
mod strides;
pub(crate) mod table;
pub(crate) mod working;
