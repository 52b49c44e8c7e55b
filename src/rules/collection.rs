//! Rules on the contents of lists, sets and maps.

use alloc::borrow::{Cow, ToOwned};
use alloc::boxed::Box;
use alloc::collections::{BTreeMap, BTreeSet, BinaryHeap, LinkedList, VecDeque};
use alloc::rc::Rc;
use alloc::sync::Arc;
use alloc::vec::Vec;
use core::fmt::Debug;
use core::hash::Hash;

#[cfg(feature = "schemars")]
use super::Constraint;
use super::{CANNOT_CLEAN, Rule};
use crate::error::{Report, Segment, Violation};

/// A list or a set.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a list or a set",
    note = "`Each` and `Unique` need a slice, an array or a list or set of std's; for a map, write `Keys(..)` or `Values(..)`"
)]
pub trait Collection {
    type Item;
    /// Whether `change_each` reaches the items.
    const WRITABLE: bool = false;

    fn items(&self) -> impl ExactSizeIterator<Item = &Self::Item> + Clone;
    fn change_each(&mut self, _change: impl Fn(&mut Self::Item)) {}

    /// The items, if they lie side by side.
    #[inline]
    fn as_slice(&self) -> Option<&[Self::Item]> {
        None
    }
}

macro_rules! collections {
    ($item:ty, $items:ident, $writable:tt: $([$($generics:tt)*] $type:ty),*) => {$(
        impl<$($generics)*> Collection for $type {
            type Item = $item;

            #[inline]
            fn items(&self) -> impl ExactSizeIterator<Item = &$item> + Clone {
                collections!(@$items self)
            }
            collections!(@as_slice $items);
            collections!(@$writable);
        }
    )*};
    (@slice $value:ident) => { $value.iter() };
    (@own $value:ident) => { $value.iter() };
    (@pointee $value:ident) => { T::items($value) };
    (@as_slice slice) => {
        #[inline]
        fn as_slice(&self) -> Option<&[T]> {
            Some(&self[..])
        }
    };
    (@as_slice own) => {};
    (@as_slice pointee) => {
        #[inline]
        fn as_slice(&self) -> Option<&[T::Item]> {
            T::as_slice(self)
        }
    };
    (@fixed) => {};
    (@writable) => {
        const WRITABLE: bool = true;

        #[inline]
        fn change_each(&mut self, change: impl Fn(&mut T)) {
            self.iter_mut().for_each(change);
        }
    };
}
collections!(T, slice, writable: [T] [T], [T, const N: usize] [T; N], [T] Vec<T>, [T] Box<[T]>);
collections!(T, own, writable: [T] VecDeque<T>, [T] LinkedList<T>);
collections!(T, own, fixed: [T] BTreeSet<T>, [T] BinaryHeap<T>);
#[cfg(feature = "std")]
collections!(T, own, fixed: [T, S] std::collections::HashSet<T, S>);
collections!(T::Item, pointee, fixed: [T: Collection + ?Sized] &T, [T: Collection + ?Sized] Rc<T>);
collections!(
    T::Item, pointee, fixed: [T: Collection + ?Sized] Arc<T>,
    [T: Collection + ToOwned + ?Sized] Cow<'_, T>
);

/// A map.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a map",
    note = "`Keys` and `Values` need a `HashMap` or a `BTreeMap`; for a list or a set, write `Each(..)`"
)]
pub trait Map {
    type Key;
    type Value;

    fn entries(&self) -> impl Iterator<Item = (&Self::Key, &Self::Value)>;
    fn change_values(&mut self, change: impl Fn(&mut Self::Value));
}

macro_rules! maps {
    ([$($generics:tt)*] $type:ty) => {
        impl<$($generics)*> Map for $type {
            type Key = K;
            type Value = V;

            #[inline]
            fn entries(&self) -> impl Iterator<Item = (&K, &V)> {
                self.iter()
            }
            #[inline]
            fn change_values(&mut self, change: impl Fn(&mut V)) {
                self.values_mut().for_each(change);
            }
        }
    };
}
maps!([K, V] BTreeMap<K, V>);
#[cfg(feature = "std")]
maps!([K, V, S] std::collections::HashMap<K, V, S>);

/// A rule for every item of a list or set: `Each(NonEmpty + Chars(..=20))`.
///
/// A bad item is reported at its position, as in `tags[2]`.
#[derive(Clone, Copy, Debug)]
pub struct Each<R>(pub R);

impl<C: Collection + ?Sized, R: Rule<C::Item>> Rule<C> for Each<R> {
    const CLEANS: bool = R::CLEANS;

    #[inline]
    fn test(&self, value: &C) -> bool {
        let glance_along = |items| all_in_blocks(items, |item| self.0.glance(item));
        R::GLANCES && value.as_slice().is_some_and(glance_along)
            || value.items().all(|item| self.0.test(item))
    }
    fn violation(&self) -> Violation {
        Violation::invalid()
    }
    #[inline]
    fn clean(&self, value: &mut C) {
        const { assert!(C::WRITABLE || !R::CLEANS, "{}", CANNOT_CLEAN) };
        if R::CLEANS {
            value.change_each(|item| self.0.clean(item));
        }
    }
    fn explain(&self, value: &C, report: &mut Report) {
        for (index, item) in value.items().enumerate() {
            report.within(
                || Segment::Index(index),
                |report| self.0.explain(item, report),
            );
        }
    }
    #[inline]
    fn defect(&self) -> Option<Violation> {
        self.0.defect()
    }
    #[cfg(feature = "schemars")]
    fn constraint(&self) -> Constraint {
        Constraint::Items(self.0.constraint().into())
    }
}

/// `all`, with one branch for each block of items, so that their comparisons merge or vectorise.
#[inline]
fn all_in_blocks<T>(items: &[T], holds: impl Fn(&T) -> bool) -> bool {
    let mut blocks = items.chunks_exact(16);
    blocks.all(|block| block.iter().fold(true, |all, item| all & holds(item)))
        && blocks.remainder().iter().all(holds)
}

/// A rule for every key of a map: `Keys(Ascii)`.
///
/// A bad key is reported at `labels[_]`, since an error never holds the offending value.
#[derive(Clone, Copy, Debug)]
pub struct Keys<R>(pub R);

impl<M: Map, R: Rule<M::Key>> Rule<M> for Keys<R> {
    #[inline]
    fn test(&self, map: &M) -> bool {
        const { assert!(!R::CLEANS, "{}", CANNOT_CLEAN) };
        map.entries().all(|(key, _)| self.0.test(key))
    }
    fn violation(&self) -> Violation {
        Violation::invalid()
    }
    fn explain(&self, map: &M, report: &mut Report) {
        for (key, _) in map.entries() {
            report.within(|| Segment::HiddenKey, |report| self.0.explain(key, report));
        }
    }
    #[inline]
    fn defect(&self) -> Option<Violation> {
        self.0.defect()
    }
    #[cfg(feature = "schemars")]
    fn constraint(&self) -> Constraint {
        Constraint::Keys(self.0.constraint().into())
    }
}

/// A rule for every value of a map: `Values(Positive)`.
///
/// A bad value is reported at its key, as in `scores["bob"]`. A long key is cut short.
#[derive(Clone, Copy, Debug)]
pub struct Values<R>(pub R);

impl<M: Map<Key: Debug>, R: Rule<M::Value>> Rule<M> for Values<R> {
    const CLEANS: bool = R::CLEANS;

    #[inline]
    fn test(&self, map: &M) -> bool {
        map.entries().all(|(_, value)| self.0.test(value))
    }
    fn violation(&self) -> Violation {
        Violation::invalid()
    }
    #[inline]
    fn clean(&self, map: &mut M) {
        if R::CLEANS {
            map.change_values(|value| self.0.clean(value));
        }
    }
    fn explain(&self, map: &M, report: &mut Report) {
        for (key, value) in map.entries() {
            report.within(|| key_segment(key), |report| self.0.explain(value, report));
        }
    }
    #[inline]
    fn defect(&self) -> Option<Violation> {
        self.0.defect()
    }
    #[cfg(feature = "schemars")]
    fn constraint(&self) -> Constraint {
        Constraint::Values(self.0.constraint().into())
    }
}

/// Keys come from outside, so their length is capped to keep a report small.
fn key_segment(key: &dyn Debug) -> Segment {
    const LONGEST: usize = 64;
    let text = alloc::format!("{key:?}");
    Segment::Key(match text.char_indices().nth(LONGEST) {
        Some((end, _)) => alloc::format!("{}...", &text[..end]).into(),
        None => text.into(),
    })
}

/// A list in which no two items are equal. The items must be `Hash` and `Eq`. Code `unique`.
///
/// Up to 16 items are compared in pairs, without allocating; longer lists are hashed.
#[derive(Clone, Copy, Debug)]
pub struct Unique;

impl<C: Collection<Item: Hash + Eq> + ?Sized> Rule<C> for Unique {
    #[inline]
    fn test(&self, value: &C) -> bool {
        match value.items() {
            items if items.len() <= 16 => differ_in_pairs(items),
            items => differ_by_hash(items),
        }
    }
    #[inline]
    fn violation(&self) -> Violation {
        Violation::new("unique", "must not contain duplicates")
    }
}

#[inline]
fn differ_in_pairs<T: Eq>(mut items: impl Iterator<Item = T> + Clone) -> bool {
    while let Some(item) = items.next() {
        if items.clone().any(|later| later == item) {
            return false;
        }
    }
    true
}

#[cfg(feature = "std")]
fn differ_by_hash<T: Hash + Eq>(mut items: impl ExactSizeIterator<Item = T>) -> bool {
    let mut seen = std::collections::HashSet::with_capacity(items.len());
    items.all(|item| seen.insert(item))
}

/// There is no hash table without std, so the items are sorted by hash.
#[cfg(not(feature = "std"))]
#[expect(deprecated, reason = "`SipHasher` is the only hasher in core")]
fn differ_by_hash<T: Hash + Eq>(items: impl Iterator<Item = T>) -> bool {
    use core::hash::{BuildHasher, BuildHasherDefault, SipHasher};

    let hasher = BuildHasherDefault::<SipHasher>::default();
    let mut hashed: Vec<(u64, T)> = items.map(|item| (hasher.hash_one(&item), item)).collect();
    hashed.sort_unstable_by_key(|(hash, _)| *hash);
    hashed
        .chunk_by(|a, b| a.0 == b.0)
        .all(|same_hash| differ_in_pairs(same_hash.iter()))
}
