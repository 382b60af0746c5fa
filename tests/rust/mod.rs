//! The crate against models that share no code with it.
//!
//! These tests are a module of the crate, so that they reach the private modules behind the pictures
//! and only one test program is built.

mod columns;
mod counts;
mod gray_code;
mod hanoi;
mod model;
mod no_allocation;
mod paper;
mod pictures;
mod properties;
mod text;
mod theorems;
mod two_moves;
pub(crate) mod work;

/// How much input a slow test takes. Mutation testing runs every test for each mutant, so it sets
/// `QUICK_TESTS` to get the smaller amount.
pub(crate) fn full_or_quick<T>(full: T, quick: T) -> T {
    if std::env::var_os("QUICK_TESTS").is_some() { quick } else { full }
}
