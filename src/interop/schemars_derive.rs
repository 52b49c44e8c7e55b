//! What `derive(JsonSchema)` on a structure expands to.

/// Has the twin's derived schema passed to `add_rules`.
#[cfg(feature = "schemars")]
#[doc(hidden)]
#[macro_export]
macro_rules! __schemars_attributes {
    ($generate:tt $header:tt $shape:ident $docs:tt [$($attribute:tt)*] [$($rest:tt)*] $fields:tt) => {
        $crate::__emit_twin! {
            $generate $header
            { $shape $docs [$($attribute)* #[schemars(transform = $crate::__private::add_rules::<Self>)]] $($rest)* }
            $fields
        }
    };
}

#[cfg(not(feature = "schemars"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __schemars_attributes {
    ($generate:tt $header:tt $shape:ident $docs:tt $attributes:tt [$($rest:tt)*] $fields:tt) => {
        $crate::__emit_twin! { $generate $header { $shape $docs $attributes $($rest)* } $fields }
    };
}

#[cfg(not(feature = "schemars"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __schemars_derive {
    ($($_rest:tt)*) => {
        $crate::__error! { "deriving `JsonSchema` for a structure needs the `schemars` feature of stricture" }
    };
}
