use alloc::borrow::Cow;
use alloc::boxed::Box;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::any::Any;
use core::fmt;

use super::Violation;

/// A parameter of a broken rule, such as the `8` of `Chars(..=8)`.
///
/// Numbers, booleans and text convert into it. A bound of any other type, such as a date, is kept
/// as its `Debug` text.
#[derive(Clone, PartialEq)]
pub struct Param(pub(crate) Repr);

#[derive(Clone, PartialEq)]
pub(crate) enum Repr {
    Bool(bool),
    Signed(i64),
    Unsigned(u64),
    Float(f64),
    // Widening 0.1_f32 would show as 0.10000000149011612.
    Single(f32),
    Text(Cow<'static, str>),
    List(Vec<Param>),
    Violation(Box<Violation>),
}

impl Param {
    /// The value, if it is a boolean.
    #[must_use]
    pub fn as_bool(&self) -> Option<bool> {
        match self.0 {
            Repr::Bool(value) => Some(value),
            _ => None,
        }
    }

    /// The value, if it is an integer of up to 64 bits, signed or not. Wider ones are text.
    #[must_use]
    pub fn as_integer(&self) -> Option<i128> {
        match self.0 {
            Repr::Signed(value) => Some(value.into()),
            Repr::Unsigned(value) => Some(value.into()),
            _ => None,
        }
    }

    /// The value, if it is an `f32` or an `f64`.
    #[must_use]
    pub fn as_float(&self) -> Option<f64> {
        match self.0 {
            Repr::Float(value) => Some(value),
            Repr::Single(value) => Some(value.into()),
            _ => None,
        }
    }

    /// The value, if it is text.
    #[must_use]
    pub fn as_str(&self) -> Option<&str> {
        match &self.0 {
            Repr::Text(text) => Some(text),
            _ => None,
        }
    }

    /// The items, if it is a list, as the choices of [`OneOf`](crate::OneOf) are.
    #[must_use]
    pub fn as_list(&self) -> Option<&[Self]> {
        match &self.0 {
            Repr::List(items) => Some(items),
            _ => None,
        }
    }

    /// The violation, if it is one, as the two sides of a failed [`or`](crate::Rule::or) are.
    #[must_use]
    pub fn as_violation(&self) -> Option<&Violation> {
        match &self.0 {
            Repr::Violation(violation) => Some(violation),
            _ => None,
        }
    }

    #[inline]
    pub(super) fn is_number(&self) -> bool {
        use Repr::{Float, Signed, Single, Unsigned};
        matches!(self.0, Signed(_) | Unsigned(_) | Float(_) | Single(_))
    }

    /// Keeps a primitive as it is, and anything else as its `Debug` text.
    #[inline]
    pub(crate) fn of<T: fmt::Debug + 'static>(value: &T) -> Self {
        Self::primitive(value).unwrap_or_else(|| alloc::format!("{value:?}").into())
    }

    // Inlined, the chain of type tests folds down to the one that applies.
    #[inline(always)]
    fn primitive(value: &dyn Any) -> Option<Self> {
        macro_rules! first_of {
            ($($type:ty),*) => {$(
                if let Some(value) = value.downcast_ref::<$type>() {
                    return Some(Clone::clone(value).into());
                }
            )*};
        }
        first_of!(
            i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize
        );
        first_of!(f32, f64, bool, char, &'static str, String);
        None
    }
}

macro_rules! convert {
    ($($($type:ty),+ => |$value:ident| $repr:expr;)*) => {$($(
        impl From<$type> for Param {
            #[inline]
            fn from($value: $type) -> Self {
                Self($repr)
            }
        }
    )+)*};
}

convert! {
    bool => |value| Repr::Bool(value);
    i64 => |value| Repr::Signed(value);
    i8, i16, i32, u8, u16, u32 => |value| Repr::Signed(value.into());
    // One representation for each number, so that equal numbers give equal parameters.
    u64 => |value| match i64::try_from(value) {
        Ok(signed) => Repr::Signed(signed),
        Err(_) => Repr::Unsigned(value),
    };
    isize => |value| Repr::Signed(value as i64);
    usize => |value| Self::from(value as u64).0;
    i128, u128 => |value| match (i64::try_from(value), u64::try_from(value)) {
        (Ok(signed), _) => Repr::Signed(signed),
        (_, Ok(unsigned)) => Repr::Unsigned(unsigned),
        _ => Repr::Text(value.to_string().into()),
    };
    f32 => |value| Repr::Single(value);
    f64 => |value| Repr::Float(value);
    char => |value| Repr::Text(value.to_string().into());
    &'static str, String => |value| Repr::Text(value.into());
    Vec<Param> => |value| Repr::List(value);
    Violation => |value| Repr::Violation(Box::new(value));
}

impl fmt::Display for Param {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        // `Display` would spell out all 309 digits of `f64::MAX`.
        let needs_exponent = |x: f64| x != 0.0 && !(1e-7..1e21).contains(&x.abs());
        match &self.0 {
            Repr::Bool(value) => value.fmt(f),
            Repr::Signed(value) => value.fmt(f),
            Repr::Unsigned(value) => value.fmt(f),
            Repr::Float(value) if needs_exponent(*value) => write!(f, "{value:e}"),
            Repr::Float(value) => value.fmt(f),
            Repr::Single(value) if needs_exponent((*value).into()) => write!(f, "{value:e}"),
            Repr::Single(value) => value.fmt(f),
            Repr::Text(text) => text.fmt(f),
            Repr::Violation(violation) => violation.fmt(f),
            Repr::List(items) => {
                let mut separator = "";
                for item in items {
                    write!(f, "{separator}{item}")?;
                    separator = ", ";
                }
                Ok(())
            }
        }
    }
}

impl fmt::Debug for Param {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.0 {
            Repr::Text(text) => text.fmt(f),
            Repr::List(items) => items.fmt(f),
            Repr::Violation(violation) => violation.fmt(f),
            _ => fmt::Display::fmt(self, f),
        }
    }
}
