//! Sorts a structure's own attributes.

/// `struct [sorted] { [docs] [[attribute]..] }`
///
/// Each sorted entry is in brackets and starts with where it goes: `twin [attribute]`,
/// `sealed [attribute]`, `derive [path]` for the sealed type, `generate Trait`, `invariant (..)`,
/// `name Twin`, `serde (arguments)` or `schemars (arguments)`.
#[doc(hidden)]
#[macro_export]
macro_rules! __structure_attributes {
    ($struct:tt $sorted:tt { $docs:tt $others:tt }) => {
        $crate::__structure_attribute! { { $struct $docs } $sorted $others }
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __structure_attribute {
    (
        { { $vis:vis $name:ident $generics:tt $where:tt $shape:ident $fields:tt } $docs:tt }
        $sorted:tt []
    ) => {
        $crate::__fields! {
            $shape $name $generics { $vis $name $generics $where $docs $sorted } $fields $fields
        }
    };
    ($struct:tt $sorted:tt [[derive($($derives:tt)*)] $($others:tt)*]) => {
        $crate::__structure_derive! { [$($derives)* ,] [] [] $sorted { $struct [$($others)*] } }
    };

    ($struct:tt [$($sorted:tt)*] [[fields($twin:ident)] $($others:tt)*]) => {
        $crate::__structure_attribute! { $struct [$($sorted)* [name $twin]] [$($others)*] }
    };

    ($struct:tt $sorted:tt [[cfg $condition:tt] $($others:tt)*]) => {
        #[cfg $condition]
        $crate::__structure_attribute! { $struct $sorted [$($others)*] }
    };
    ($struct:tt $sorted:tt [[cfg_attr $arguments:tt] $($others:tt)*]) => {
        $crate::__cfg_attr! { $arguments { __structure_attribute $struct $sorted } [$($others)*] }
    };
    ($struct:tt [$($sorted:tt)*] [[serde $arguments:tt] $($others:tt)*]) => {
        $crate::__structure_attribute! {
            $struct [$($sorted)* [twin [serde $arguments]] [serde $arguments]] [$($others)*]
        }
    };
    ($struct:tt [$($sorted:tt)*] [[schemars $arguments:tt] $($others:tt)*]) => {
        $crate::__structure_attribute! {
            $struct [$($sorted)* [twin [schemars $arguments]] [schemars $arguments]] [$($others)*]
        }
    };

    // What speaks of the type as users see it goes on both; anything else is the twin's.
    ($struct:tt $sorted:tt [[allow $($own:tt)*] $($others:tt)*]) => {
        $crate::__structure_attribute! { @both [allow $($own)*] $struct $sorted $($others)* }
    };
    ($struct:tt $sorted:tt [[expect $($own:tt)*] $($others:tt)*]) => {
        $crate::__structure_attribute! { @both [allow $($own)*] $struct $sorted $($others)* }
    };
    ($struct:tt $sorted:tt [[deprecated $($own:tt)*] $($others:tt)*]) => {
        $crate::__structure_attribute! { @both [deprecated $($own)*] $struct $sorted $($others)* }
    };
    ($struct:tt $sorted:tt [[doc $($own:tt)*] $($others:tt)*]) => {
        $crate::__structure_attribute! { @both [doc $($own)*] $struct $sorted $($others)* }
    };
    ($struct:tt $sorted:tt [[must_use] $($others:tt)*]) => {
        $crate::__structure_attribute! { @both [must_use] $struct $sorted $($others)* }
    };
    ($struct:tt $sorted:tt [$other:tt $($others:tt)*]) => {
        $crate::__structure_attribute! { @other $other $other $struct $sorted $($others)* }
    };
    // A condition with no closure around it.
    (
        @other
        [
            invariant(
                $_a:ident $(. $_b:ident)? $(<)? $(<=)? $(>)? $(>=)? $(==)? $(!=)? $_c:ident
                $($_own:tt)*
            )
        ]
        $($rest:tt)*
    ) => {
        $crate::__structure_attribute! { @other [invariant] $($rest)* }
    };
    (
        @other [invariant($field:tt : $holds:expr $(, $message:expr)? $(,)?)] $_at:tt
        $struct:tt [$($sorted:tt)*] $($others:tt)*
    ) => {
        $crate::__structure_attribute! {
            $struct [$($sorted)* [invariant ([$field] $holds $(, $message)?)]] [$($others)*]
        }
    };
    (
        @other [invariant($holds:expr $(, $message:expr)? $(,)?)] $_at:tt
        $struct:tt [$($sorted:tt)*] $($others:tt)*
    ) => {
        $crate::__structure_attribute! {
            $struct [$($sorted)* [invariant ([] $holds $(, $message)?)]] [$($others)*]
        }
    };
    (@other [invariant $(($($_own:tt)*))?] $at:tt $struct:tt $($_rest:tt)*) => {
        $crate::__structure_attribute! {
            @error $struct $at "write `#[invariant(field: |s| condition, \"message\")]`"
        }
    };
    (@other [fields $(($($_own:tt)*))?] $at:tt $struct:tt $($_rest:tt)*) => {
        $crate::__structure_attribute! {
            @error $struct $at "write the twin's name, as in `#[fields(StockFields)]`"
        }
    };
    (@other [$(secret)? $(no_setter)? $(column $_names:tt)?] $at:tt $struct:tt $($_rest:tt)*) => {
        $crate::__structure_attribute! {
            @error $struct $at "" [#$at] " goes on a field: put it before the field's name, or "
            "inside a newtype's parentheses"
        }
    };
    (@error { { $_vis:vis $name:ident $($_struct:tt)* } $_docs:tt } $($error:tt)*) => {
        $crate::__error_at! { (type $name) $($error)* }
    };
    (@other [$_name:ident $($_own:tt)*] $other:tt $struct:tt [$($sorted:tt)*] $($others:tt)*) => {
        $crate::__structure_attribute! { $struct [$($sorted)* [twin $other]] [$($others)*] }
    };
    // Another macro's `meta` fragment cannot be looked into, and is most often docs or a derive.
    (@other $opaque:tt $_copy:tt $struct:tt [$($sorted:tt)*] $($others:tt)*) => {
        $crate::__structure_attribute! {
            $struct [$($sorted)* [twin $opaque] [sealed $opaque] [generate Opaque]]
            [$($others)*]
        }
    };
    (@both $attribute:tt $struct:tt [$($sorted:tt)*] $($others:tt)*) => {
        $crate::__structure_attribute! {
            $struct [$($sorted)* [twin $attribute] [sealed $attribute]] [$($others)*]
        }
    };
}

/// Sorts one `derive`:
/// `[input] [this one's path] [the twin's derives] [sorted] { struct [attributes] }`.
///
/// `Debug` and `Default` are written by hand for both types, since they must know about secrets and
/// defaults. Any derive not listed here could make an unchecked value, and stays on the twin.
#[doc(hidden)]
#[macro_export]
macro_rules! __structure_derive {
    ([$(,)*] [] [$($twin:tt)*] [$($sorted:tt)*] { $struct:tt $others:tt }) => {
        $crate::__structure_attribute! { $struct [$($sorted)* [twin [derive($($twin)*)]]] $others }
    };
    ([:: $($rest:tt)*] [] $($state:tt)*) => {
        $crate::__structure_derive! { [$($rest)*] [::] $($state)* }
    };
    ([$module:tt :: $($rest:tt)*] [$($path:tt)*] $($state:tt)*) => {
        $crate::__structure_derive! { [$($rest)*] [$($path)* $module ::] $($state)* }
    };
    ([Debug, $($rest:tt)*] [$($path:tt)*] [$($twin:tt)*] [$($sorted:tt)*] $then:tt) => {
        $crate::__structure_derive! {
            [$($rest)*] [] [$($twin)*] [$($sorted)* [generate Debug]] $then
        }
    };
    ([Default, $($rest:tt)*] [$($path:tt)*] [$($twin:tt)*] [$($sorted:tt)*] $then:tt) => {
        $crate::__structure_derive! {
            [$($rest)*] [] [$($twin)*] [$($sorted)* [generate Default]] $then
        }
    };
    ([Clone, $($rest:tt)*] [$($path:tt)*] [$($twin:tt)*] [$($sorted:tt)*] $then:tt) => {
        $crate::__structure_derive! {
            [$($rest)*] [] [$($twin)* $($path)* Clone,] [$($sorted)* [derive [$($path)* Clone]]]
            $then
        }
    };
    ([Copy, $($rest:tt)*] [$($path:tt)*] [$($twin:tt)*] [$($sorted:tt)*] $then:tt) => {
        $crate::__structure_derive! {
            [$($rest)*] [] [$($twin)* $($path)* Copy,] [$($sorted)* [derive [$($path)* Copy]]] $then
        }
    };
    ([PartialEq, $($rest:tt)*] [$($path:tt)*] [$($twin:tt)*] [$($sorted:tt)*] $then:tt) => {
        $crate::__structure_derive! {
            [$($rest)*] [] [$($twin)* $($path)* PartialEq,]
            [$($sorted)* [derive [$($path)* PartialEq]]] $then
        }
    };
    ([Eq, $($rest:tt)*] [$($path:tt)*] [$($twin:tt)*] [$($sorted:tt)*] $then:tt) => {
        $crate::__structure_derive! {
            [$($rest)*] [] [$($twin)* $($path)* Eq,] [$($sorted)* [derive [$($path)* Eq]]] $then
        }
    };
    ([PartialOrd, $($rest:tt)*] [$($path:tt)*] [$($twin:tt)*] [$($sorted:tt)*] $then:tt) => {
        $crate::__structure_derive! {
            [$($rest)*] [] [$($twin)* $($path)* PartialOrd,]
            [$($sorted)* [derive [$($path)* PartialOrd]]] $then
        }
    };
    ([Ord, $($rest:tt)*] [$($path:tt)*] [$($twin:tt)*] [$($sorted:tt)*] $then:tt) => {
        $crate::__structure_derive! {
            [$($rest)*] [] [$($twin)* $($path)* Ord,] [$($sorted)* [derive [$($path)* Ord]]] $then
        }
    };
    ([Hash, $($rest:tt)*] [$($path:tt)*] [$($twin:tt)*] [$($sorted:tt)*] $then:tt) => {
        $crate::__structure_derive! {
            [$($rest)*] [] [$($twin)* $($path)* Hash,] [$($sorted)* [derive [$($path)* Hash]]] $then
        }
    };
    ([Serialize, $($rest:tt)*] [$($path:tt)*] [$($twin:tt)*] [$($sorted:tt)*] $then:tt) => {
        $crate::__structure_derive! {
            [$($rest)*] [] [$($twin)* $($path)* Serialize,] [$($sorted)* [generate Serialize]] $then
        }
    };
    ([Deserialize, $($rest:tt)*] [$($path:tt)*] [$($twin:tt)*] [$($sorted:tt)*] $then:tt) => {
        $crate::__structure_derive! {
            [$($rest)*] [] [$($twin)* $($path)* Deserialize,] [$($sorted)* [generate Deserialize]]
            $then
        }
    };
    ([JsonSchema, $($rest:tt)*] [$($path:tt)*] [$($twin:tt)*] [$($sorted:tt)*] $then:tt) => {
        $crate::__structure_derive! {
            [$($rest)*] [] [$($twin)* $($path)* JsonSchema,] [$($sorted)* [generate JsonSchema]]
            $then
        }
    };
    ([$other:ident , $($rest:tt)*] [$($path:tt)*] [$($twin:tt)*] $sorted:tt $then:tt) => {
        $crate::__structure_derive! { [$($rest)*] [] [$($twin)* $($path)* $other,] $sorted $then }
    };
    // Another macro's `path` fragment cannot be looked into, and is most often one of std's.
    ([$opaque:tt , $($rest:tt)*] [] [$($twin:tt)*] [$($sorted:tt)*] $then:tt) => {
        $crate::__structure_derive! {
            [$($rest)*] [] [$($twin)* $opaque,] [$($sorted)* [derive [$opaque]] [generate Opaque]]
            $then
        }
    };
    ($($rest:tt)*) => {
        $crate::__error! { "expected trait names with commas between them in `#[derive(..)]`" }
    };
}
