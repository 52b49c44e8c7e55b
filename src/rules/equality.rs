//! Rules that compare for equality.

use alloc::vec::Vec;

use super::operand::Operand;
use super::{Rule, glance_is_test};
use crate::error::{Param, Violation};

/// Equal to this: `Equals(true)`, `Equals(&password)`.
///
/// Code `equals`. A number or boolean is reported as the parameter `expected`. Anything else may be
/// a secret, as when a password is confirmed, and is left out; `OneOf(["v1"])` shows it.
#[derive(Clone, Copy, Debug)]
pub struct Equals<V>(pub V);

impl<T: ?Sized, V: Operand<T, Common: PartialEq>> Rule<T> for Equals<V> {
    glance_is_test!(T);

    #[inline]
    fn test(&self, value: &T) -> bool {
        V::other(value) == self.0.own()
    }
    fn violation(&self) -> Violation {
        let expected = self.0.param();
        match expected.as_str() {
            None => Violation::new("equals", "must equal {expected}").with("expected", expected),
            Some(_) => Violation::new("equals", "must equal the expected value"),
        }
    }
    #[inline]
    fn test_text(&self, text: &str) -> Option<bool> {
        Some(self.0.text()? == text)
    }
    #[cfg(feature = "schemars")]
    fn constraint(&self) -> super::Constraint {
        // Unlike `violation`, with text too: a schema leaves it out only for a secret field.
        let violation = Violation::new("equals", "").with("expected", self.0.param());
        super::Constraint::leaf::<Self, T>(violation)
    }
}

/// One of these, given as an array, slice or `Vec`: `OneOf(["BUY", "SELL"])`.
///
/// Code `one_of`, parameter `choices`.
#[derive(Clone, Copy, Debug)]
pub struct OneOf<C>(pub C);

/// A list to choose from. Unlike `AsRef<[T]>`, it names the type of its items.
#[diagnostic::on_unimplemented(
    message = "`OneOf` needs a list of choices, not `{Self}`",
    note = "write an array, such as `OneOf([\"BUY\", \"SELL\"])`"
)]
pub trait Choices: AsRef<[Self::Choice]> {
    type Choice;
}

impl<V> Choices for [V] {
    type Choice = V;
}
impl<V, const N: usize> Choices for [V; N] {
    type Choice = V;
}
impl<V> Choices for Vec<V> {
    type Choice = V;
}
impl<C: Choices + ?Sized> Choices for &C {
    type Choice = C::Choice;
}

fn one_of(choices: Vec<Param>) -> Violation {
    Violation::new("one_of", "must be one of {choices}").with("choices", choices)
}

impl<T: ?Sized, V: Operand<T, Common: PartialEq>, C: Choices<Choice = V>> Rule<T> for OneOf<C> {
    glance_is_test!(T);

    #[inline]
    fn test(&self, value: &T) -> bool {
        let value = V::other(value);
        self.0.as_ref().iter().any(|choice| value == choice.own())
    }
    fn violation(&self) -> Violation {
        one_of(self.0.as_ref().iter().map(V::param).collect())
    }
    #[inline]
    fn test_text(&self, text: &str) -> Option<bool> {
        for choice in self.0.as_ref() {
            if choice.text()? == text {
                return Some(true);
            }
        }
        Some(false)
    }
}
