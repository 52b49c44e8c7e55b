//! The grammar of a type that may have validators in it.

use super::Validator;

/// Reads the type at the start of the input.
///
/// `then [type parameters] [result]? (the whole type) input` gives
/// `{ [plain type] [validator] [type for a constructor's argument] [checked]? }`. `checked` is
/// there unless the tokens show that the type has no validator in it. With `[result]`, a path
/// ending in `Result<..>` is looked into, and the validator is that of its `Ok` value.
#[doc(hidden)]
#[macro_export]
macro_rules! __annotation {
    ($then:tt $types:tt $result:tt ($whole:ty) $($input:tt)*) => {
        $crate::__annotation_open! { [$($input)*] [] $result [] { $then $types ($whole) } $($input)* }
    };
}

/// Goes inwards: `[cursor] [path so far] [result]? [open containers] context input`, where the
/// input still starts at the innermost type found so far.
#[doc(hidden)]
#[macro_export]
macro_rules! __annotation_open {
    ([Option < $($rest:tt)*] [$($path:tt)*] $_result:tt [$($open:tt)*] $context:tt $($_input:tt)*) => {
        $crate::__annotation_open! { [$($rest)*] [] [] [(Optional $($path)* Option) $($open)*] $context $($rest)* }
    };
    ([Vec < $($rest:tt)*] [$($path:tt)*] $_result:tt [$($open:tt)*] $context:tt $($_input:tt)*) => {
        $crate::__annotation_open! { [$($rest)*] [] [] [(List $($path)* Vec) $($open)*] $context $($rest)* }
    };
    ([Result < $($rest:tt)*] [$($path:tt)*] [result] [] $context:tt $($_input:tt)*) => {
        $crate::__annotation_open! { [$($rest)*] [] [] [(@result $($path)* Result)] $context $($rest)* }
    };
    ([Nested < $($_rest:tt)*] $_path:tt $_result:tt $($state:tt)*) => { $crate::__annotation_leaf! { generic $($state)* } };
    ([Optional < $($_rest:tt)*] $_path:tt $_result:tt $($state:tt)*) => { $crate::__annotation_leaf! { generic $($state)* } };
    ([List < $($_rest:tt)*] $_path:tt $_result:tt $($state:tt)*) => { $crate::__annotation_leaf! { generic $($state)* } };

    ([Self $($_rest:tt)*] [] $_result:tt $($state:tt)*) => { $crate::__annotation_plain! { $($state)* } };
    ([:: $($rest:tt)*] [$($path:tt)*] $($state:tt)*) => {
        $crate::__annotation_open! { [$($rest)*] [$($path)* ::] $($state)* }
    };
    ([dyn $($_rest:tt)*] $_path:tt $_result:tt $($state:tt)*) => { $crate::__annotation_plain! { $($state)* } };
    ([impl $($_rest:tt)*] $_path:tt $_result:tt $($state:tt)*) => { $crate::__annotation_plain! { $($state)* } };
    ([$module:ident :: $($rest:tt)*] [$($path:tt)*] $($state:tt)*) => {
        $crate::__annotation_open! { [$($rest)*] [$($path)* $module ::] $($state)* }
    };

    // A validator has no generic arguments, and projecting a type that has would cost it its
    // variance and its late-bound lifetimes.
    ([$_name:ident < $($_rest:tt)*] $_path:tt $_result:tt $($state:tt)*) => { $crate::__annotation_plain! { $($state)* } };
    ([$name:ident $($_rest:tt)*] [] $_result:tt $($state:tt)*) => { $crate::__annotation_word! { $name $($state)* } };
    ([$_name:ident $($_rest:tt)*] $_path:tt $_result:tt $($state:tt)*) => { $crate::__annotation_leaf! { path $($state)* } };
    ([$first:tt $($_rest:tt)*] $_path:tt $_result:tt $($state:tt)*) => { $crate::__annotation_word! { $first $($state)* } };
}

/// Lets through the first tokens that cannot begin a validator.
///
/// One capital letter is taken for a type parameter, since a macro inside an `impl` block cannot
/// see the block's own.
#[doc(hidden)]
#[macro_export]
macro_rules! __annotation_word {
    (& $($state:tt)*) => { $crate::__annotation_plain! { $($state)* } };
    (&& $($state:tt)*) => { $crate::__annotation_plain! { $($state)* } };
    (* $($state:tt)*) => { $crate::__annotation_plain! { $($state)* } };
    (< $($state:tt)*) => { $crate::__annotation_plain! { $($state)* } };
    (<< $($state:tt)*) => { $crate::__annotation_plain! { $($state)* } };
    (! $($state:tt)*) => { $crate::__annotation_plain! { $($state)* } };
    (_ $($state:tt)*) => { $crate::__annotation_plain! { $($state)* } };
    (fn $($state:tt)*) => { $crate::__annotation_plain! { $($state)* } };
    (for $($state:tt)*) => { $crate::__annotation_plain! { $($state)* } };
    (unsafe $($state:tt)*) => { $crate::__annotation_plain! { $($state)* } };
    (extern $($state:tt)*) => { $crate::__annotation_plain! { $($state)* } };
    (String $($state:tt)*) => { $crate::__annotation_plain! { $($state)* } };
    (bool $($state:tt)*) => { $crate::__annotation_plain! { $($state)* } };
    (char $($state:tt)*) => { $crate::__annotation_plain! { $($state)* } };
    (f32 $($state:tt)*) => { $crate::__annotation_plain! { $($state)* } };
    (f64 $($state:tt)*) => { $crate::__annotation_plain! { $($state)* } };
    (i8 $($state:tt)*) => { $crate::__annotation_plain! { $($state)* } };
    (i16 $($state:tt)*) => { $crate::__annotation_plain! { $($state)* } };
    (i32 $($state:tt)*) => { $crate::__annotation_plain! { $($state)* } };
    (i64 $($state:tt)*) => { $crate::__annotation_plain! { $($state)* } };
    (i128 $($state:tt)*) => { $crate::__annotation_plain! { $($state)* } };
    (isize $($state:tt)*) => { $crate::__annotation_plain! { $($state)* } };
    (u8 $($state:tt)*) => { $crate::__annotation_plain! { $($state)* } };
    (u16 $($state:tt)*) => { $crate::__annotation_plain! { $($state)* } };
    (u32 $($state:tt)*) => { $crate::__annotation_plain! { $($state)* } };
    (u64 $($state:tt)*) => { $crate::__annotation_plain! { $($state)* } };
    (u128 $($state:tt)*) => { $crate::__annotation_plain! { $($state)* } };
    (usize $($state:tt)*) => { $crate::__annotation_plain! { $($state)* } };
    (A $($state:tt)*) => { $crate::__annotation_plain! { $($state)* } };
    (B $($state:tt)*) => { $crate::__annotation_plain! { $($state)* } };
    (C $($state:tt)*) => { $crate::__annotation_plain! { $($state)* } };
    (D $($state:tt)*) => { $crate::__annotation_plain! { $($state)* } };
    (E $($state:tt)*) => { $crate::__annotation_plain! { $($state)* } };
    (F $($state:tt)*) => { $crate::__annotation_plain! { $($state)* } };
    (G $($state:tt)*) => { $crate::__annotation_plain! { $($state)* } };
    (H $($state:tt)*) => { $crate::__annotation_plain! { $($state)* } };
    (I $($state:tt)*) => { $crate::__annotation_plain! { $($state)* } };
    (J $($state:tt)*) => { $crate::__annotation_plain! { $($state)* } };
    (K $($state:tt)*) => { $crate::__annotation_plain! { $($state)* } };
    (L $($state:tt)*) => { $crate::__annotation_plain! { $($state)* } };
    (M $($state:tt)*) => { $crate::__annotation_plain! { $($state)* } };
    (N $($state:tt)*) => { $crate::__annotation_plain! { $($state)* } };
    (O $($state:tt)*) => { $crate::__annotation_plain! { $($state)* } };
    (P $($state:tt)*) => { $crate::__annotation_plain! { $($state)* } };
    (Q $($state:tt)*) => { $crate::__annotation_plain! { $($state)* } };
    (R $($state:tt)*) => { $crate::__annotation_plain! { $($state)* } };
    (S $($state:tt)*) => { $crate::__annotation_plain! { $($state)* } };
    (T $($state:tt)*) => { $crate::__annotation_plain! { $($state)* } };
    (U $($state:tt)*) => { $crate::__annotation_plain! { $($state)* } };
    (V $($state:tt)*) => { $crate::__annotation_plain! { $($state)* } };
    (W $($state:tt)*) => { $crate::__annotation_plain! { $($state)* } };
    (X $($state:tt)*) => { $crate::__annotation_plain! { $($state)* } };
    (Y $($state:tt)*) => { $crate::__annotation_plain! { $($state)* } };
    (Z $($state:tt)*) => { $crate::__annotation_plain! { $($state)* } };
    ([$($_array:tt)*] $($state:tt)*) => { $crate::__annotation_plain! { $($state)* } };
    (($($_tuple:tt)*) $($state:tt)*) => { $crate::__annotation_plain! { $($state)* } };
    ($_lifetime:lifetime $_open:tt $context:tt $($_input:tt)*) => { $crate::__annotation_plain! { [] $context } };
    ($_name:tt $($state:tt)*) => { $crate::__annotation_leaf! { path $($state)* } };
}

/// A type with no validator in it stays as written: `[open containers] context input`.
#[doc(hidden)]
#[macro_export]
macro_rules! __annotation_plain {
    // An `Option` is still named, so that an empty cell can be `None`.
    ([(Optional $($option:tt)*)] { { $then:ident $($context:tt)* } $_types:tt ($whole:ty) } $inner:ty > $($_rest:tt)*) => {
        $crate::$then! { $($context)* { [$whole] [$crate::Optional<$inner>] [$whole] [] } }
    };
    ($_open:tt { { $then:ident $($context:tt)* } $_types:tt ($whole:ty) } $($_input:tt)*) => {
        $crate::$then! { $($context)* { [$whole] [$whole] [$whole] [] } }
    };
}

/// The innermost type may be a validator: `path|generic [open containers] context input`.
#[doc(hidden)]
#[macro_export]
macro_rules! __annotation_leaf {
    (@project path $open:tt { $then:tt [$($type:tt)+] $whole:tt } ($leaf:ty) $($rest:tt)*) => {
        $crate::__annotation_close! { $open { $then [] $whole } [
            <$crate::__private::Listed<{
                $crate::__private::position_of(
                    $crate::__private::stringify!($leaf),
                    $crate::__private::stringify!($($type)+),
                ).is_some()
            }> as $crate::__private::Select<$leaf>>::Value
        ] [$leaf] $($rest)* }
    };
    (@project $form:tt $open:tt $context:tt ($leaf:ty) $($rest:tt)*) => {
        $crate::__annotation_close! { $open $context [<$leaf as $crate::Validator>::Value] [$leaf] $($rest)* }
    };

    (path [] { { $then:ident $($context:tt)* } [] ($whole:ty) } $($_input:tt)*) => {
        $crate::$then! { $($context)* {
            [<$whole as $crate::Validator>::Value] [$whole]
            [impl $crate::IntoField<<$whole as $crate::Validator>::Value>] [checked]
        } }
    };
    ($form:tt [] { $then:tt $types:tt ($whole:ty) } $($_input:tt)*) => {
        $crate::__annotation_leaf! { @project $form [] { $then $types ($whole) } ($whole) }
    };
    ($form:tt $open:tt $context:tt $leaf:ty > $($rest:tt)*) => {
        $crate::__annotation_leaf! { @project $form $open $context ($leaf) > $($rest)* }
    };
    ($form:tt $open:tt $context:tt $leaf:ty >> $($rest:tt)*) => {
        $crate::__annotation_leaf! { @project $form $open $context ($leaf) > > $($rest)* }
    };
    ($form:tt $open:tt $context:tt $leaf:ty , $($rest:tt)*) => {
        $crate::__annotation_leaf! { @project $form $open $context ($leaf) , $($rest)* }
    };

    ($form:tt $open:tt $context:tt $($_input:tt)*) => { $crate::__annotation_plain! { [] $context } };
}

/// Goes outwards: `[open containers] context [plain type] [validator] input`.
#[doc(hidden)]
#[macro_export]
macro_rules! __annotation_close {
    ([] { { $then:ident $($context:tt)* } $_types:tt $_whole:tt } $plain:tt $validator:tt $($_rest:tt)*) => {
        $crate::$then! { $($context)* { $plain $validator $plain [checked] } }
    };
    ([(@result $($result:tt)*)] $context:tt [$($plain:tt)*] $validator:tt $(, $more:ty)* $(,)? > $($_rest:tt)*) => {
        $crate::__annotation_close! { [] $context [$($result)*<$($plain)* $(, $more)*>] $validator }
    };
    ([($wrapper:ident $($container:tt)*) $($open:tt)*] $context:tt [$($plain:tt)*] [$($validator:tt)*] > $($rest:tt)*) => {
        $crate::__annotation_close! {
            [$($open)*] $context [$($container)*<$($plain)*>] [$crate::$wrapper<$($validator)*>] $($rest)*
        }
    };
    ($open:tt $context:tt $plain:tt $validator:tt >> $($rest:tt)*) => {
        $crate::__annotation_close! { $open $context $plain $validator > > $($rest)* }
    };
    // Someone else's `Vec<T, N>`.
    ($_open:tt $context:tt $($_rest:tt)*) => { $crate::__annotation_plain! { [] $context } };
}

/// Whether a name is among an item's type parameters. Macros cannot compare names; constants can.
#[derive(Debug)]
pub struct Listed<const YES: bool>;

/// The plain type for `T`. A type parameter must not be projected through [`Validator`], or
/// callers could no longer infer it.
pub trait Select<T: ?Sized> {
    /// The plain type.
    type Value;
}

impl<T> Select<T> for Listed<true> {
    type Value = T;
}

impl<V: Validator + ?Sized> Select<V> for Listed<false> {
    type Value = V::Value;
}
