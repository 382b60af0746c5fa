//! Values on their way to and from JavaScript.
//!
//! Numbers cross as `bigint`s and are checked here, because wasm-bindgen's integers wrap silently.

use crate::error::{Error, ErrorKind, Result};
use crate::limits::{check_sum, sum_too_large};
use crate::{BigUint, Direction, MoveKind, Partition, Sequence};
use js_sys::{Array, BigInt, Function, Object};
use std::cell::RefCell;
use wasm_bindgen::prelude::*;

pub(super) trait ToJs {
    fn to_js(&self) -> JsValue;
}

macro_rules! to_js {
    ($($type:ty: |$value:ident| $js:expr;)*) => {
        $(impl ToJs for $type {
            fn to_js(&self) -> JsValue {
                let $value = self;
                $js
            }
        })*
    };
}

/// A plain object with these properties.
macro_rules! record {
    ($($key:ident: $value:expr),* $(,)?) => {
        $crate::wasm::convert::object(&[$((stringify!($key), &$value)),*])
    };
}
pub(super) use record;

pub(super) fn object(properties: &[(&'static str, &dyn ToJs)]) -> JsValue {
    let object = Object::new();
    for (key, value) in properties {
        set(&object, key, value.to_js());
    }
    object.into()
}

#[wasm_bindgen]
extern "C" {
    /// An object whose properties are set by assignment, which is faster than `Reflect.set`.
    type Record;
    #[wasm_bindgen(method, indexing_setter)]
    fn set(this: &Record, key: &JsValue, value: &JsValue);
}

fn set(object: &JsValue, key: &'static str, value: JsValue) {
    thread_local! {
        /// Decoding a property's name costs far more than setting it, so each name crosses only once.
        static KEYS: RefCell<Vec<(&'static str, JsValue)>> = const { RefCell::new(Vec::new()) };
    }
    KEYS.with_borrow_mut(|keys| {
        let index = keys.iter().position(|(known, _)| std::ptr::eq(*known, key)).unwrap_or_else(|| {
            keys.push((key, key.into()));
            keys.len() - 1
        });
        object.unchecked_ref::<Record>().set(&keys[index].1, &value);
    });
}

pub(super) fn list<T>(items: &[T], to_js: impl Fn(&T) -> JsValue) -> JsValue {
    items.iter().map(to_js).collect::<Array>().into()
}

to_js! {
    JsValue: |value| value.clone();
    bool: |value| (*value).into();
    f64: |value| (*value).into();
    usize: |value| (*value).into();
    // Most digits fit 64 bits, which cross several times faster.
    u128: |value| u64::try_from(*value).map_or_else(|_| (*value).into(), JsValue::from);
    String: |value| value.into();
    &str: |value| (*value).into();
    Partition: |partition| record! { digits: list(partition.digits(), u128::to_js), sum: partition.sum() };
    MoveKind: |kind| ["merge", "split", "add", "remove"][*kind as usize].into();
    BigUint: |number| {
        let mut hex = String::from("0x0");
        for word in number.iter_u32_digits().rev() {
            hex.extend((0..8).rev().filter_map(|nibble| char::from_digit(word >> (4 * nibble) & 15, 16)));
        }
        BigInt::new(&hex.into()).unwrap_throw().into()
    };
}

impl<T: ToJs> ToJs for Option<T> {
    fn to_js(&self) -> JsValue {
        self.as_ref().map_or(JsValue::NULL, T::to_js)
    }
}

impl From<Error> for JsValue {
    fn from(error: Error) -> Self {
        let code = match error.kind() {
            ErrorKind::Syntax => "syntax",
            ErrorKind::Range => "range",
            ErrorKind::Limit => "limit",
        };
        let thrown = js_sys::Error::new(&error.to_string()).into();
        let values = object(&[]);
        for (name, text) in error.values() {
            set(&values, name, text.into());
        }
        set(&thrown, "code", code.into());
        set(&thrown, "id", error.id().into());
        set(&thrown, "values", values);
        if let Some(cause) = error.into_cause() {
            set(&thrown, "cause", cause.into());
        }
        thrown
    }
}

/// JS has refused negative numbers by now.
pub(super) fn to_rank(number: &BigInt) -> BigUint {
    let hex = String::from(number.to_string(16).unwrap_throw());
    let word =
        |digits: &[u8]| digits.iter().fold(0, |word, &c| word << 4 | char::from(c).to_digit(16).unwrap_or(0));
    BigUint::new(hex.as_bytes().rchunks(8).map(word).collect())
}

pub(super) fn to_sum(number: &JsValue) -> Result<u128> {
    check_sum(u128::try_from(number.clone()).map_err(|_| sum_too_large())?)
}

pub(super) fn to_sums(numbers: &Array) -> Result<Vec<u128>> {
    numbers.iter().map(|number| to_sum(&number)).collect()
}

#[wasm_bindgen]
extern "C" {
    /// A partition as JS holds it.
    #[wasm_bindgen(typescript_type = "{ digits: readonly bigint[] }")]
    pub type JsPartition;
    #[wasm_bindgen(method, getter)]
    fn digits(this: &JsPartition) -> Array;
}

pub(super) fn to_partition(partition: &JsPartition) -> Result<Partition> {
    Partition::from_digits(to_sums(&partition.digits())?)
}

/// `"even"`, `"all"`, or the n of B(n).
pub(super) fn to_sequence(sequence: &JsValue) -> Result<Sequence> {
    match sequence.as_string().as_deref() {
        Some("all") => Ok(Sequence::All),
        Some(_) => Ok(Sequence::Even),
        None => to_sum(sequence).map(Sequence::Of),
    }
}

pub(super) fn to_direction(sign: i32) -> Direction {
    if sign < 0 { Direction::Backward } else { Direction::Forward }
}

pub(super) fn to_progress(listener: Option<Function>) -> impl FnMut(f64) {
    move |share| {
        // A listener that throws must not stop the work.
        listener.as_ref().map(|listener| listener.call1(&JsValue::NULL, &share.into()));
    }
}
