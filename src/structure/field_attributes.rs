//! Sorts the fields' attributes.

/// `shape struct [field..] { [docs] [[attribute]..] }..`
///
/// Attributes that this crate knows are read for all fields in one step. Any others are first gone
/// through one by one, which also decides each `cfg`, so that nothing later has to repeat it.
#[doc(hidden)]
#[macro_export]
macro_rules! __field_attributes {
    ($shape:ident $struct:tt [$($field:tt)*] $({ $docs:tt [$([
        $(column($($column:literal),+ $(,)?))?
        $(secret $($secret:lifetime)?)?
        $(no_setter $($no_setter:lifetime)?)?
        $(serde($($serde:tt)*))?
        $(schemars($($schemars:tt)*))?
        $(@other $other:tt)?
    ])*] })*) => {
        $crate::__names! { $shape $struct $({
            $field $docs
            [$($(#[serde($($serde)*)])? $(#[schemars($($schemars)*)])? $(#$other)?)*]
            [$($($($serde)*,)?)*]
            [$($($($schemars)*,)?)*]
            [$($($($column)+)?)*]
            [$($(secret $($secret)?)?)*]
            [$($(no_setter $($no_setter)?)?)*]
        })* }
    };
    ($shape:ident $struct:tt [$($field:tt)*] $({ $docs:tt $others:tt })*) => {
        $crate::__field_attribute! {
            { $shape $struct } [] [] [] [] $({ $others $others [$field $docs] })*
        }
    };
}

/// `context [finished fields] [this field] [its finished attributes] [its others] later fields..`
///
/// A later field is `{ [attributes] [attributes] [field docs] }`.
#[doc(hidden)]
#[macro_export]
macro_rules! __field_attribute {
    (
        { $($context:tt)* } [$({ $field:tt $docs:tt $attributes:tt })*] [] [] []
        $({ [] [] [$last:tt $last_docs:tt] })*
    ) => {
        $crate::__field_attributes! {
            $($context)* [$($field)* $($last)*] $({ $docs $attributes })* $({ $last_docs [] })*
        }
    };
    // Three fields a step, while they have no attribute but serde's.
    (
        $context:tt [$($fields:tt)*] [] [] []
        { [$([serde($($_a:tt)*)])+] $a:tt [$($a_field:tt)*] }
        { [$([serde($($_b:tt)*)])*] $b:tt [$($b_field:tt)*] }
        { [$([serde($($_c:tt)*)])*] $c:tt [$($c_field:tt)*] }
        $($later:tt)*
    ) => {
        $crate::__field_attribute! {
            $context [$($fields)* { $($a_field)* $a } { $($b_field)* $b } { $($c_field)* $c }]
            [] [] [] $($later)*
        }
    };
    (
        $context:tt [$($fields:tt)*] [] [] [] $({ [] [] [$($bare:tt)*] })*
        { [$([$($_others:tt)*])+] $others:tt $next:tt } $($later:tt)*
    ) => {
        $crate::__field_attribute! {
            $context [$($fields)* $({ $($bare)* [] })*] $next [] $others $($later)*
        }
    };
    ($context:tt [$($fields:tt)*] [$($field:tt)+] $done:tt [] $($later:tt)*) => {
        $crate::__field_attribute! {
            $context [$($fields)* { $($field)+ $done }] [] [] [] $($later)*
        }
    };

    (
        $context:tt $fields:tt $field:tt $done:tt [[cfg($condition:meta $(,)?)] $($others:tt)*]
        $($later:tt)*
    ) => {
        #[cfg($condition)]
        $crate::__field_attribute! { $context $fields $field $done [$($others)*] $($later)* }
        #[cfg(not($condition))]
        $crate::__field_attribute! { $context $fields [] [] [] $($later)* }
    };
    (
        $context:tt $fields:tt $field:tt $done:tt [[cfg_attr $arguments:tt] $($others:tt)*]
        $($later:tt)*
    ) => {
        $crate::__cfg_attr! {
            $arguments { __field_attribute $context $fields $field $done } [$($others)*] $($later)*
        }
    };

    (
        $context:tt $fields:tt $field:tt [$($done:tt)*]
        [[column($($column:literal),+ $(,)?)] $($others:tt)*] $($later:tt)*
    ) => {
        $crate::__field_attribute! {
            $context $fields $field [$($done)* [column($($column),+)]] [$($others)*] $($later)*
        }
    };
    ($context:tt $fields:tt $field:tt [$($done:tt)*] [[secret] $($others:tt)*] $($later:tt)*) => {
        $crate::__field_attribute! {
            $context $fields $field [$($done)* [secret]] [$($others)*] $($later)*
        }
    };
    (
        $context:tt $fields:tt $field:tt [$($done:tt)*] [[no_setter] $($others:tt)*] $($later:tt)*
    ) => {
        $crate::__field_attribute! {
            $context $fields $field [$($done)* [no_setter]] [$($others)*] $($later)*
        }
    };
    (
        $context:tt $fields:tt $field:tt [$($done:tt)*] [[serde($($own:tt)*)] $($others:tt)*]
        $($later:tt)*
    ) => {
        $crate::__field_attribute! {
            $context $fields $field [$($done)* [serde($($own)*)]] [$($others)*] $($later)*
        }
    };
    (
        $context:tt $fields:tt $field:tt [$($done:tt)*] [[schemars($($own:tt)*)] $($others:tt)*]
        $($later:tt)*
    ) => {
        $crate::__field_attribute! {
            $context $fields $field [$($done)* [schemars($($own)*)]] [$($others)*] $($later)*
        }
    };
    // Most often another macro's `meta` fragment, of which there may be many.
    (
        $context:tt $fields:tt $field:tt [$($done:tt)*] [[$one:tt] $($others:tt)*] $($later:tt)*
    ) => {
        $crate::__field_attribute! {
            $context $fields $field [$($done)* [@other [$one]]] [$($others)*] $($later)*
        }
    };
    ($context:tt $fields:tt $field:tt [$($done:tt)*] [$other:tt $($others:tt)*] $($later:tt)*) => {
        $crate::__other_field_attribute! {
            $other $other $context
            { $context $fields $field [$($done)* [@other $other]] [$($others)*] $($later)* }
        }
    };
}

/// Goes on unless the attribute is a mistake: `[attribute] [attribute] context { how to go on }`.
#[doc(hidden)]
#[macro_export]
macro_rules! __other_field_attribute {
    ([column $(($($_names:tt)*))?] $at:tt $context:tt $_next:tt) => {
        $crate::__other_field_attribute! {
            @error $context $at
            "write a column's names as strings: `#[column(\"Symbol\", \"Ticker\")]`"
        }
    };
    ([invariant $(($($_own:tt)*))?] $at:tt $context:tt $_next:tt) => {
        $crate::__other_field_attribute! {
            @error $context $at "`#[invariant(..)]` goes on the struct; for one field, write "
            "`where Satisfies(|value| ..)`"
        }
    };
    ([$(secret $_a:tt)? $(no_setter $_b:tt)?] $at:tt $context:tt $_next:tt) => {
        $crate::__other_field_attribute! {
            @error $context $at "write `#[secret]` or `#[no_setter]` with no arguments"
        }
    };
    (@error { $_shape:tt { $_vis:vis $name:ident $($_struct:tt)* } } $($error:tt)*) => {
        $crate::__error_at! { (type $name) $($error)* }
    };
    ($_other:tt $_at:tt $_context:tt $next:tt) => { $crate::__field_attribute! $next };
}
