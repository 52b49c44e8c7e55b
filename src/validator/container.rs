use alloc::vec::Vec;
use core::marker::PhantomData;

use super::Validator;
use super::misplaced::NotCheckedHereSoWriteThePlainTypeAndARule;
use crate::rules::builtin::Each;
use crate::rules::{Inside, Lifted, Rule, Whole};

/// An `Option` of a validator's values. `None` passes.
///
/// In the macros, `Option<V>` means this. It is needed where they cannot see the word `Option`, as
/// in a type alias.
#[derive(Debug)]
pub struct Optional<V: ?Sized> {
    _inner: PhantomData<V>,
    _no_values: [NotCheckedHereSoWriteThePlainTypeAndARule],
}

impl<V: Validator + ?Sized> Validator for Optional<V> {
    type Value = Option<V::Value>;
    type Checks = V::Checks;

    #[inline]
    fn rules() -> impl Rule<Self::Value> {
        Lifted::<Inside<Whole>, _>::new(V::rules())
    }
}

/// A `Vec` of a validator's values, each of which is checked.
///
/// In the macros, `Vec<V>` means this. It is needed where they cannot see the word `Vec`, as in a
/// type alias.
#[derive(Debug)]
pub struct List<V: ?Sized> {
    _inner: PhantomData<V>,
    _no_values: [NotCheckedHereSoWriteThePlainTypeAndARule],
}

impl<V: Validator + ?Sized> Validator for List<V> {
    type Value = Vec<V::Value>;
    type Checks = V::Checks;

    #[inline]
    fn rules() -> impl Rule<Self::Value> {
        Each(V::rules())
    }
}

impl<V: Validator + ?Sized> Optional<V> {
    crate::__validator_methods!();
}

impl<V: Validator + ?Sized> List<V> {
    crate::__validator_methods!();
}
