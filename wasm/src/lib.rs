//! What wasm-pack builds: the bindings of `src/wasm`, in a crate that is only a `cdylib`,
//! since no other kind gets link-time optimisation.

pub use gray_partitions::*;
