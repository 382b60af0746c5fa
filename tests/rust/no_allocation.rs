#![allow(unsafe_code, reason = "an allocator cannot be written without it")]

use super::model::read;
use crate::{Direction, Sequence, Walker};
use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;

thread_local!(static ALLOCATIONS: Cell<u64> = const { Cell::new(0) });

struct Counting;

unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        ALLOCATIONS.set(ALLOCATIONS.get() + 1);
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

#[test]
fn stepping_does_not_allocate() {
    let mut walker = Walker::new(Sequence::All, &read("∅")).unwrap();
    let before = ALLOCATIONS.get();
    assert!(before > 0, "the counter is not counting");
    for direction in [Direction::Forward, Direction::Backward] {
        assert_eq!((0..100_000).filter_map(|_| walker.step(direction)).count(), 100_000);
    }
    assert_eq!(ALLOCATIONS.get(), before);
}
