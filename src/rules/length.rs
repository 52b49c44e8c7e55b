//! Rules on how long text is, or how many items a collection has.

use alloc::borrow::{Cow, ToOwned};
use alloc::boxed::Box;
use alloc::collections::{BTreeMap, BTreeSet, BinaryHeap, LinkedList, VecDeque};
use alloc::rc::Rc;
use alloc::string::String;
use alloc::sync::Arc;
use alloc::vec::Vec;
use core::ops::{self, Bound, RangeBounds};

use super::Rule;
use super::text::text_rule;
use crate::error::Violation;

/// The lengths that a rule allows: a range, or one number.
#[diagnostic::on_unimplemented(
    message = "a length is a `usize` or a range of them, not `{Self}`",
    note = "write a range such as `1..=8` or `..=8`, or one number for an exact length"
)]
pub trait Lengths {
    /// The least and the most, both allowed.
    fn limits(&self) -> (usize, usize);
}

impl Lengths for usize {
    #[inline]
    fn limits(&self) -> (usize, usize) {
        (*self, *self)
    }
}

macro_rules! length_ranges {
    ($($range:ident),*) => {$(
        impl Lengths for ops::$range<usize> {
            #[inline]
            fn limits(&self) -> (usize, usize) {
                let min = match self.start_bound() {
                    Bound::Included(&min) => min,
                    _ => 0,
                };
                match self.end_bound() {
                    Bound::Included(&max) => (min, max),
                    Bound::Excluded(0) => (min.max(1), 0),
                    Bound::Excluded(&end) => (min, end - 1),
                    Bound::Unbounded => (min, usize::MAX),
                }
            }
        }
    )*};
}
length_ranges!(Range, RangeInclusive, RangeFrom, RangeTo, RangeToInclusive);

#[inline]
fn allows(lengths: &impl Lengths, length: usize) -> bool {
    let (min, max) = lengths.limits();
    min <= length && length <= max
}

/// Counts units of one to `widest` bytes, unless the length in bytes settles it.
#[inline]
fn allows_units(
    lengths: &impl Lengths,
    text: &str,
    widest: usize,
    count: fn(&str) -> usize,
) -> bool {
    let (min, max) = lengths.limits();
    let surely_enough = min == 0 || text.len() > (min - 1).saturating_mul(widest);
    surely_enough && text.len() <= max || allows(lengths, count(text))
}

macro_rules! length_violation {
    ($lengths:expr, $code:literal, $unit:literal) => {{
        macro_rules! counted {
            ($count:expr, $demand:literal) => {
                match $count {
                    1 => Violation::new($code, concat!("must have ", $demand, " ", $unit)),
                    _ => Violation::new($code, concat!("must have ", $demand, " ", $unit, "s")),
                }
            };
        }
        match $lengths.limits() {
            (min, usize::MAX) => counted!(min, "at least {min}").with("min", min),
            (0, max) => counted!(max, "at most {max}").with("max", max),
            (min, max) if min == max => counted!(max, "exactly {max}")
                .with("min", min)
                .with("max", max),
            (min, max) => counted!(max, "{min} to {max}")
                .with("min", min)
                .with("max", max),
        }
    }};
}

macro_rules! text_lengths {
    ($($(#[$doc:meta])* $name:ident: $code:literal, $unit:literal, |$lengths:ident, $text:ident| $test:expr;)*) => {$(
        $(#[$doc])*
        ///
        #[doc = concat!("Takes a range or one number. Code `", $code, "`, parameters `min` and `max`, where set.")]
        #[derive(Clone, Copy, Debug)]
        pub struct $name<L>(pub L);

        text_rule!(
            [L: Lengths] |rule: $name<L>, $text| {
                let $lengths = &rule.0;
                $test
            },
            length_violation!(rule.0, $code, $unit)
        );
    )*};
}

text_lengths! {
    /// Text of this many Unicode scalar values, as JSON Schema and most databases count: `Chars(1..=8)`.
    Chars: "chars", "character",
        |lengths, text| allows_units(lengths, text, 4, |text| text.chars().count());
    /// Text of this many bytes of UTF-8: `Bytes(..=255)`.
    Bytes: "bytes", "byte", |lengths, text| allows(lengths, text.len());
    /// Text of this many UTF-16 code units, as JavaScript and HTML's `maxlength` count.
    Utf16Units: "utf16_units", "UTF-16 unit",
        |lengths, text| allows_units(lengths, text, 3, |text| text.encode_utf16().count());
}

#[cfg(feature = "unicode")]
text_lengths! {
    /// Text of this many extended grapheme clusters, which are what a reader counts as characters.
    /// One cluster can be any number of bytes long, so add [`Bytes`] to bound the size.
    Graphemes: "graphemes", "character", |lengths, text| {
        allows_units(lengths, text, usize::MAX, |text| {
            unicode_segmentation::UnicodeSegmentation::graphemes(text, true).count()
        })
    };
}

/// A list, set or map of this many items: `Items(..=5)`.
///
/// Takes a range or one number. Code `items`, parameters `min` and `max`, where set.
#[derive(Clone, Copy, Debug)]
pub struct Items<L>(pub L);

#[diagnostic::do_not_recommend]
impl<T: Length<Unit = Item> + ?Sized, L: Lengths> Rule<T> for Items<L> {
    #[inline]
    fn test(&self, value: &T) -> bool {
        allows(&self.0, value.length())
    }
    #[inline]
    fn violation(&self) -> Violation {
        length_violation!(self.0, "items", "item")
    }
}

/// Text or a collection that is not empty. Code `non_empty`.
#[derive(Clone, Copy, Debug)]
pub struct NonEmpty;

#[diagnostic::do_not_recommend]
impl<T: Length + ?Sized> Rule<T> for NonEmpty {
    #[inline]
    fn test(&self, value: &T) -> bool {
        value.length() != 0
    }
    #[inline]
    fn violation(&self) -> Violation {
        Violation::new("non_empty", "must not be empty")
    }
    #[inline]
    fn test_text(&self, text: &str) -> Option<bool> {
        Some(!text.is_empty())
    }
}

/// Text, whose length is in bytes, or a collection, whose length is in items.
pub trait Length {
    type Unit;
    fn length(&self) -> usize;
}

#[derive(Debug)]
pub enum Byte {}
#[derive(Debug)]
pub enum Item {}

macro_rules! lengths {
    ($unit:ty, $length:ident: $([$($generics:tt)*] $type:ty),*) => {$(
        impl<$($generics)*> Length for $type {
            type Unit = $unit;

            #[inline]
            fn length(&self) -> usize {
                lengths!(@$length self)
            }
        }
    )*};
    (@own $value:ident) => { $value.len() };
    (@pointee $value:ident) => { T::length($value) };
}
lengths!(Byte, own: [] str, [] String);
lengths!(Item, own: [T] [T], [T, const N: usize] [T; N], [T] Vec<T>, [T] VecDeque<T>, [T] LinkedList<T>);
lengths!(Item, own: [T] BinaryHeap<T>, [T] BTreeSet<T>, [K, V] BTreeMap<K, V>);
#[cfg(feature = "std")]
lengths!(Item, own: [T, S] std::collections::HashSet<T, S>, [K, V, S] std::collections::HashMap<K, V, S>);
lengths!(T::Unit, pointee: [T: Length + ?Sized] &T, [T: Length + ?Sized] Box<T>, [T: Length + ?Sized] Rc<T>);
lengths!(T::Unit, pointee: [T: Length + ?Sized] Arc<T>, [T: Length + ToOwned + ?Sized] Cow<'_, T>);
