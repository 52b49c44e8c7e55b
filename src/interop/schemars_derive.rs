//! What `derive(JsonSchema)` on a structure expands to.
//!
//! The derive itself goes on the twin, so a `Nested` twin has its rules too. Each field gets a
//! transform of its own, which leaves it to schemars to work out its key and where it goes.

/// Adds the transforms, and goes back to `__emit_twin!`.
#[cfg(feature = "schemars")]
#[doc(hidden)]
#[macro_export]
macro_rules! __schemars_attributes {
    (
        $generate:tt $header:tt $shape:ident [$($docs:tt)*] [$($attribute:tt)*] [$($rest:tt)*]
        [$({
            $field:ident $member:tt $plain:tt $validator:tt $argument:tt $type:tt $rules:tt
            $default:tt $required:tt $setter:tt $field_docs:tt [$($field_attribute:tt)*]
            $($field_rest:tt)*
        })*]
    ) => {
        $crate::__emit_twin! {
            $generate $header
            {
                $shape [$($docs)*]
                [
                    $($attribute)*
                    #[schemars(transform = $crate::__private::finish_schema::<Self>(
                        $crate::__doc_text!($($docs)*)
                    ))]
                ]
                $($rest)*
            }
            [$({
                $field $member $plain $validator $argument $type $rules $default $required $setter
                $field_docs
                [
                    #[schemars(transform = $crate::__private::FieldRules::of::<Self>(
                        $crate::__private::stringify!($member)
                    ))]
                    $($field_attribute)*
                ]
                $($field_rest)*
            })*]
        }
    };
}

/// `header name twin [field..] [the structure's schemars arguments]`
#[cfg(feature = "schemars")]
#[doc(hidden)]
#[macro_export]
macro_rules! __schemars_derive {
    (
        { [$($generics:tt)*] $_types:tt ($sealed:ty) ($twin:ty) [$($where:tt)*] }
        $_name:ident $twin_name:ident [$({ $field:ident $($_rest:tt)* })*] [$($arguments:tt)*]
    ) => {
        impl<$($generics)*> $crate::__private::Described for $twin where $($where)* {
            const OWN_NAME: &'static $crate::__private::str =
                $crate::__private::stringify!($twin_name);
            const ARGUMENTS: &'static $crate::__private::str =
                $crate::__private::stringify!($($arguments)*);
            const CONSTRAINTS: &'static [fn() -> $crate::__private::Constraint] =
                &[$(|| $crate::Rule::constraint(&__Rules::<Self>::$field())),*];
        }

        impl<$($generics)*> $crate::__private::schemars::JsonSchema for $sealed
        where
            $twin: $crate::__private::schemars::JsonSchema,
            $($where)*
        {
            fn schema_name() -> $crate::__private::SchemaName {
                $crate::__private::schema_name::<$twin>()
            }

            fn schema_id() -> $crate::__private::SchemaName {
                $crate::__private::schema_id::<$twin>()
            }

            fn inline_schema() -> $crate::__private::bool {
                <$twin as $crate::__private::schemars::JsonSchema>::inline_schema()
            }

            fn json_schema(
                generator: &mut $crate::__private::schemars::SchemaGenerator,
            ) -> $crate::__private::schemars::Schema {
                <$twin as $crate::__private::schemars::JsonSchema>::json_schema(generator)
            }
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
        $crate::__error! {
            "deriving `JsonSchema` for a structure needs the `schemars` feature of stricture"
        }
    };
}
