//! The crate as its users see it, against models that share no code with it.

mod counts;
mod model;
mod no_allocation;
mod paper;
mod properties;
mod text;
mod theorems;
