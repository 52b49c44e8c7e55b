//! Structures: structs that cannot hold a bad value.
//!
//! The macro is a pipeline. `declare` reads the item, `attributes` sorts its attributes, `fields`
//! and `field_attributes` read the fields, `names` glues names, and `emit` and `derives` write the
//! code, which calls `sealed`, `twin` and `record`. What cannot be read goes to `mistakes`.

mod argument;
mod attributes;
mod declare;
mod derives;
mod emit;
mod emit_descriptions;
mod emit_methods;
mod field;
mod field_attributes;
mod fields;
mod mistakes;
mod names;
mod nested;
pub(crate) mod record;
mod sealed;
mod twin;

pub use argument::{IntoField, into_field};
pub use field::{Field, field, fields};
pub use nested::Nested;
pub use record::Record;
pub use sealed::{Sealed, seal, seal_default, set};
pub use twin::{DebugAs, Inspector, Invariant, Twin, debug_fields, holds};

/// What every [`structure!`](crate::structure!) is, for code that works with any of them. Do not
/// implement it.
#[diagnostic::on_unimplemented(
    message = "`{Self}` was not declared by `structure!`",
    note = "name the structure itself, such as `Stock`, not its twin `StockFields`"
)]
pub trait Structure: Sized {
    /// The twin: a plain struct with the same fields, all public.
    type Fields: Twin;

    /// The structure's name.
    const NAME: &'static str = crate::error::unraw(<Self::Fields as Twin>::NAME);

    /// Each field's name, annotation and docs, in order.
    const FIELDS: &'static [Field] = <Self::Fields as Twin>::FIELDS;

    /// Cleans and checks a twin.
    ///
    /// # Errors
    ///
    /// Every rule that a field breaks or, if there is none, every invariant that does not hold.
    #[inline]
    fn from_fields(fields: Self::Fields) -> crate::Result<Self> {
        seal(fields)
    }

    #[doc(hidden)]
    fn from_sealed(sealed: Sealed<Self::Fields>) -> Self;
}
