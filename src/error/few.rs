use alloc::vec::Vec;
use core::{mem, slice};

/// A list that holds its first item inline, so that the usual error costs one allocation in all.
#[derive(Clone, Debug, Default)]
// A plain tag is quicker to read than one hidden in the item.
#[repr(usize)]
pub(super) enum Few<T> {
    #[default]
    None,
    One(T),
    Many(Vec<T>),
}

impl<T> Few<T> {
    #[inline]
    pub(super) fn push(&mut self, item: T) {
        match self {
            // An assignment would call the drop glue, though there is nothing to drop.
            Self::None => mem::forget(mem::replace(self, Self::One(item))),
            _ => self.spill(item),
        }
    }

    #[cold]
    fn spill(&mut self, item: T) {
        if let Self::Many(items) = self {
            return items.push(item);
        }
        let mut items = mem::take(self).into_vec();
        items.push(item);
        *self = Self::Many(items);
    }

    pub(super) fn into_vec(self) -> Vec<T> {
        match self {
            Self::None => Vec::new(),
            Self::One(item) => alloc::vec![item],
            Self::Many(items) => items,
        }
    }

    /// Whether dropping the list would free nothing, given that test for an item.
    #[inline]
    pub(super) fn owns_nothing(&self, item_owns_nothing: impl Fn(&T) -> bool) -> bool {
        match self {
            Self::None => true,
            Self::One(item) => item_owns_nothing(item),
            Self::Many(_) => false,
        }
    }

    #[inline]
    pub(super) fn as_slice(&self) -> &[T] {
        match self {
            Self::None => &[],
            Self::One(item) => slice::from_ref(item),
            Self::Many(items) => items,
        }
    }

    #[inline]
    pub(super) fn as_mut_slice(&mut self) -> &mut [T] {
        match self {
            Self::None => &mut [],
            Self::One(item) => slice::from_mut(item),
            Self::Many(items) => items,
        }
    }
}

impl<T: PartialEq> PartialEq for Few<T> {
    fn eq(&self, other: &Self) -> bool {
        self.as_slice() == other.as_slice()
    }
}
