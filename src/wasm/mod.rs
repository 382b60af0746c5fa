//! The bindings: the only module that knows about JavaScript.
//!
//! No result depends on an earlier call, and JS has nothing to free. `www/core/types.js` describes the records.

mod bits;
mod columns;
mod convert;
mod path;
mod pictures;

use wasm_bindgen::prelude::*;

/// It makes the gzipped script 3 kB smaller than the standard allocator does.
#[cfg(target_arch = "wasm32")]
#[global_allocator]
static ALLOCATOR: rlsf::SmallGlobalTlsf = rlsf::SmallGlobalTlsf::new();

#[wasm_bindgen(start)]
fn report_panics() {
    std::panic::set_hook(Box::new(|panic| web_sys::console::error_1(&panic.to_string().into())));
}
