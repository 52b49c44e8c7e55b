//! The text that a structure keeps about itself.
//!
//! It is written before names are glued, since tokens lose their spacing in the local macro there.

/// `name generics [where clause] [invariant..] [the structure's serde arguments] field..`
#[doc(hidden)]
#[macro_export]
macro_rules! __emit_descriptions {
    (
        $name:ident { $_declared:tt [$($generics:tt)*] [$($argument:tt)*] $_types:tt }
        [$($where:tt)*]
        [$($(([$($at:tt)?] $holds:expr $(, $message:expr)?))+)?] [$($structure_serde:tt)*]
        $({
            $(named $field:ident)? $(newtype $_value:ident $($newtype:lifetime)?)? ($type:ty)
            [$validator:ty]
            [$((($($first:tt)*) $(($($rule:tt)*))*) $_rules:tt)?]
            [$($default:tt)?] [$($(#$doc:tt)+)?] [$($($serde:tt)+)?] [$($($column:literal)+)?]
            [$(secret $($secret:lifetime)?)*]
        })*
    ) => {
        #[allow(deprecated)]
        impl<$($generics)*> $name<$($argument)*> where $($where)* {
            /// Each field's name, annotation and docs, in order.
            pub const FIELDS: &'static [$crate::Field] = &$crate::__private::fields(
                [$(
                    $crate::__private::field(
                        $($crate::__private::stringify!($field))? $("0" $($newtype)?)?,
                        $crate::__private::concat!(
                            $crate::__private::stringify!($type)
                            $(
                                , " where ", $crate::__private::stringify!($($first)*)
                                $(, " + ", $crate::__private::stringify!($($rule)*))*
                            )?
                        ),
                    )
                    $(.__docs($crate::__doc_text!($(#$doc)+)))?
                    $(.__columns(&[$($column),+]))?
                    $(.__serde($crate::__private::stringify!($($serde)+)))?
                    $(.__secret($($secret)?))*
                    $(.__default($crate::__private::stringify!($default)))?
                ),*],
                {
                    $crate::__expect_in_place!($($validator),*);
                    $crate::__private::stringify!($($structure_serde)*)
                },
            );

            $(
                const __INVARIANTS: &'static [$crate::__private::Invariant] = &[$(
                    $crate::__private::Invariant {
                        field: $crate::__private::stringify!($($at)?),
                        message: $crate::__condition_message!($holds $(, $message)?),
                    }
                ),+];
            )?
        }
    };
}
