//! Tells the kinds of item apart.
//!
//! Items are read in a scope: `{ [annotations]? [type parameters] [[inherited layer]..] }`. Without
//! `annotations`, types are left as written.

/// `scope [a copy of the input] input`
#[doc(hidden)]
#[macro_export]
macro_rules! __functions {
    ($scope:tt [$(#$_a:tt)* $(async)? $(move)? | $($_look:tt)*] $($closure:tt)*) => {
        $crate::__closure! { $scope [] [] $($closure)* }
    };
    ($scope:tt [$(#$_a:tt)* $(async)? $(move)? || $($_look:tt)*] $($closure:tt)*) => {
        $crate::__closure! { $scope [] [] $($closure)* }
    };
    ($scope:tt $_look:tt $($items:tt)*) => {
        $crate::__each_item! { { __item $scope [] } $($items)* }
    };
}

/// Reads the first item's attributes: `scope [[attribute]..] input`.
///
/// Rust warns of an unused function only if its first token is the user's, and repetition cannot
/// stop at a token without capturing it. So attributes are taken a few at a time, up to a point.
#[doc(hidden)]
#[macro_export]
macro_rules! __item {
    (
        $scope:tt [$a:tt $b:tt $c:tt $d:tt $e:tt $f:tt $g:tt $h:tt $i:tt $j:tt $k:tt $l:tt]
        #$m:tt $(#$more:tt)* $first:ident $($rest:tt)*
    ) => {
        $crate::__item! {
            $scope [$a $b $c $d $e $f $g $h $i $j $k $l $m $($more)*] $first $($rest)*
        }
    };
    ($scope:tt [$($done:tt)*] #! $($_rest:tt)*) => {
        $crate::__error! {
            "write an inner attribute `#![..]` as an outer one, `#[..]`, before its block"
        }
    };
    ($scope:tt [$($done:tt)*] #$a:tt #$b:tt #$c:tt #$d:tt $($rest:tt)*) => {
        $crate::__item! { $scope [$($done)* $a $b $c $d] $($rest)* }
    };
    ($scope:tt [$($done:tt)*] #$a:tt $($rest:tt)*) => {
        $crate::__item! { $scope [$($done)* $a] $($rest)* }
    };
    ($scope:tt $attributes:tt $($rest:tt)*) => {
        $crate::__item_kind! { [$($rest)*] $scope $attributes [] $($rest)* }
    };
}

/// `[a copy of the input] scope [[attribute]..] [visibility and qualifiers] input`
#[doc(hidden)]
#[macro_export]
macro_rules! __item_kind {
    ([fn $($_look:tt)*] $scope:tt $attributes:tt $head:tt $fn:tt $name:tt $($rest:tt)*) => {
        $crate::__split_attributes! {
            { __layers $scope { __signature $head $fn $name [$($rest)*] } } $attributes
        }
    };
    ([impl $($_look:tt)*] $scope:tt $attributes:tt [$($head:tt)*] $impl:tt $($rest:tt)*) => {
        $crate::__split_attributes! {
            { __layers $scope { __block [$($head)* $impl] [$($rest)*] } } $attributes
        }
    };
    (
        [trait $($_look:tt)*] $scope:tt $attributes:tt [$($head:tt)*] $trait:tt $name:tt
        $($rest:tt)*
    ) => {
        $crate::__split_attributes! {
            { __layers $scope { __block [$($head)* $trait $name] [$($rest)*] } } $attributes
        }
    };

    // Associated constants and types stay as they are.
    (
        [const $_name:tt : $($_look:tt)*] $scope:tt [$($attribute:tt)*] [$($head:tt)*] $const:tt
        $name:tt : $type:ty $(= $value:expr)? ; $($rest:tt)*
    ) => {
        $(#$attribute)* $($head)* $const $name: $type $(= $value)?;
        $crate::__after_item! { $($rest)* }
    };
    ([type $($_look:tt)*] $scope:tt $attributes:tt $head:tt $($rest:tt)*) => {
        $crate::__until_body! { [$($rest)*] { __item_kind @verbatim $attributes } $head $($rest)* }
    };
    (@verbatim [$($attribute:tt)*] [$($item:tt)*] $end:tt $($rest:tt)*) => {
        $(#$attribute)* $($item)* $end
        $crate::__after_item! { $($rest)* }
    };
    (
        [$(::)? $($_name:ident)::+ ! $($_look:tt)*] { $_read:tt $_types:tt [] } $attributes:tt []
        $($rest:tt)*
    ) => {
        $crate::__until_body! { [$($rest)*] { __item_kind @verbatim $attributes } [] $($rest)* }
    };
    (
        [$(::)? $($name:ident)::+ ! $($_look:tt)*] $_scope:tt $_attributes:tt $_head:tt $($at:tt)*
    ) => {
        $crate::__error_at! {
            (item) [$($at)*] "a layer cannot reach the functions inside the macro " [$($name)::+]
            ": stack layers as attributes, such as `#[logged]` or `#[enforce(..)]`, in one macro"
        }
    };

    (
        [pub ($($_scope:tt)*) $($_look:tt)*] $scope:tt $attributes:tt [] $pub:tt $in:tt $($rest:tt)*
    ) => {
        $crate::__item_kind! { [$($rest)*] $scope $attributes [$pub $in] $($rest)* }
    };
    ([struct $($at:tt)*] $($_rest:tt)*) => {
        $crate::__error_at! {
            (item) [$($at)*] "this macro takes functions, `impl` blocks and traits: declare a "
            "struct with `structure!`, or outside"
        }
    };
    (
        $_look:tt $_scope:tt $_attributes:tt [$a:tt $b:tt $c:tt $d:tt $e:tt $f:tt $g:tt]
        $($_rest:tt)*
    ) => {
        $crate::__item_kind! { @unknown [$a $b $c] }
    };
    // An item has reached its parameters or its end with no keyword.
    ([($($_list:tt)*) $($_look:tt)*] $_scope:tt $_attributes:tt $head:tt $($_rest:tt)*) => {
        $crate::__item_kind! { @unknown $head }
    };
    ([{ $($_body:tt)* } $($_look:tt)*] $_scope:tt $_attributes:tt $head:tt $($_rest:tt)*) => {
        $crate::__item_kind! { @unknown $head }
    };
    ([$(; $($_look:tt)*)?] $_scope:tt $_attributes:tt $head:tt $($_rest:tt)*) => {
        $crate::__item_kind! { @unknown $head }
    };
    (@unknown $head:tt) => {
        $crate::__error_at! {
            (item) $head "expected `fn`, `impl`, `trait` or a closure: declare other items "
            "outside the macro"
        }
    };
    ($_look:tt $scope:tt $attributes:tt [$($head:tt)*] $word:tt $($rest:tt)*) => {
        $crate::__item_kind! { [$($rest)*] $scope $attributes [$($head)* $word] $($rest)* }
    };
}

/// An `impl` block or a trait, whose items inherit its layers and type parameters.
#[doc(hidden)]
#[macro_export]
macro_rules! __block {
    (@generics $context:tt { $declared:tt $_impl:tt $_arguments:tt $types:tt } $($rest:tt)*) => {
        $crate::__until_body! {
            [$($rest)*] { __block @body $context $declared $types } [] $($rest)*
        }
    };
    (
        @body
        {
            [$($head:tt)*] { $read:tt [$($outer:tt)*] $_inherited:tt } [$($attribute:tt)*]
            $layers:tt
        }
        [$($declared:tt)*] [$($type:tt)*] [$($header:tt)*] { $($items:tt)* } $($rest:tt)*
    ) => {
        $($attribute)*
        $($head)*<$($declared)*> $($header)* {
            $crate::__each_item! {
                { __item { $read [$($outer)* $($type)*] $layers } [] } $($items)*
            }
        }
        $crate::__after_item! { $($rest)* }
    };
    (@body $($_rest:tt)*) => {
        $crate::__error! { "expected the items of an `impl` block or trait, in braces" }
    };
    ($head:tt [$($rest:tt)*] $scope:tt $attributes:tt $_docs:tt $layers:tt) => {
        $crate::__generics! { { __block @generics { $head $scope $attributes $layers } } $($rest)* }
    };
}
