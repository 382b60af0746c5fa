//! How the path is put together: its arrows, its map, its graph and its halves.

pub(crate) mod arrows;
pub(crate) mod cuts;
pub(crate) mod graph;
pub(crate) mod growth;
pub(crate) mod halves;
pub(crate) mod lexicographic;
pub(crate) mod map;
pub(crate) mod moves;
mod strides;
pub(crate) mod table;
pub(crate) mod wall;
pub(crate) mod working;
