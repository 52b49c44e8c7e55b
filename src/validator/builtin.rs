//! The built-in validators.

use alloc::string::String;

use crate::error::Violation;
use crate::rules::Rule;
use crate::rules::builtin::{Finite, NonEmpty, Positive};

crate::validator! {
    /// Any `i64`.
    pub Integer: i64;
    /// Any `f64`, NaN and infinity included. Add [`Finite`] to refuse them.
    pub Float: f64;
    /// An `i64` that is zero or more.
    pub PositiveInteger: i64 where Positive;
    /// An `f64` that is zero or more, and so not NaN, and not infinite.
    pub PositiveFloat: f64 where Positive + NotAboveMax;
    /// A `String` that is not empty.
    pub NonEmptyString: String where NonEmpty;
}

/// The half of [`Finite`] that [`Positive`] leaves, so that NaN is reported once.
struct NotAboveMax;

impl Rule<f64> for NotAboveMax {
    #[inline]
    fn test(&self, value: &f64) -> bool {
        *value != f64::INFINITY
    }
    #[inline]
    fn violation(&self) -> Violation {
        Rule::<f64>::violation(&Finite)
    }
}
