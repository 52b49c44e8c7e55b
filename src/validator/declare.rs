//! `validator!` and its parser.

/// Declares validators: names that stand where a type stands and mean "this type, with these rules".
///
/// ```text
/// validator! {
///     ATTRIBUTES VISIBILITY Name: TYPE;
///     ATTRIBUTES VISIBILITY Name: TYPE where RULE + RULE;
/// }
/// ```
///
/// `TYPE` is any type or validator. A validator's own rules come after those it builds on. Besides
/// docs and `cfg`, two attributes say how it is read from a cell of text:
///
/// | Attribute | Meaning |
/// | --- | --- |
/// | `#[parse(f)]` | Parse with `f`, any `Fn(&str) -> Result<Value, E>`, instead of `FromStr`. |
/// | `#[number]` | The type is a number, such as a decimal: a CSV reader rewrites `1.234,5` as `1234.5` for its parser. |
///
/// Each validator can be used as a rule, and has two functions for a lone value: `check(&value)`,
/// and `validate(value)`, which gives the cleaned value back.
///
/// ```
/// use stricture::prelude::*;
///
/// validator! {
///     /// An exchange symbol.
///     pub Ticker: String where Trim + Uppercase + Chars(1..=8);
///     pub Percent: PositiveFloat where AtMost(100.0);
///     #[parse(|text| u32::from_str_radix(text, 16))]
///     pub Colour: u32 where AtMost(0xFF_FFFF);
/// }
///
/// assert_eq!(Percent::check(&101.0).unwrap_err().to_string(), "must be <= 100");
/// assert_eq!(Ticker::validate(" goog ".to_owned())?, "GOOG");
/// # Ok::<(), stricture::Error>(())
/// ```
#[macro_export]
macro_rules! validator {
    ($($declarations:tt)*) => {
        $crate::__each_item! { { __validator } $($declarations)* }
    };
}

/// Reads the first declaration.
#[doc(hidden)]
#[macro_export]
macro_rules! __validator {
    ($(#$attribute:tt)* $vis:vis $name:ident : $($rest:tt)+) => {
        $crate::__validator! { @type [$($attribute)*] { $vis $name } [$($rest)+] $($rest)+ ; }
    };
    (@type $attributes:tt $head:tt $input:tt $type:ty ; $($rest:tt)*) => {
        $crate::__split_attributes! { { __validator @attributes $head ($type) $input [] } $attributes }
        $crate::__after_item! { $($rest)* }
    };
    (@type $attributes:tt $head:tt $input:tt $type:ty where $($rules:tt)*) => {
        $crate::__validator! { @rules $attributes $head ($type) $input [$($rules)*] $($rules)* }
    };
    (@rules $attributes:tt $head:tt $type:tt $input:tt $rules:tt $_rules:expr ; $($rest:tt)*) => {
        $crate::__split_attributes! { { __validator @attributes $head $type $input $rules } $attributes }
        $crate::__after_item! { $($rest)* }
    };
    (@attributes $head:tt $type:tt $input:tt $rules:tt { $docs:tt $others:tt }) => {
        $crate::__validator_attributes! { { $head $type $input $rules } $docs [] [] $others }
    };

    (@type $attributes:tt { $vis:vis $name:ident } $($rest:tt)*) => {
        $crate::__error! { "expected `where` or `;` after the type of " [$name] }
    };
    (@rules $attributes:tt { $vis:vis $name:ident } $($rest:tt)*) => {
        $crate::__error! { "expected `+` between the rules of " [$name] ", and `;` after the last" }
    };
    ($(#$attribute:tt)* $vis:vis $name:ident $($rest:tt)*) => {
        $crate::__error! {
            "expected `:` and a type after " [$name] ": write `Name: Type where Rule + Rule;`, with no generics"
        }
    };
    ($($rest:tt)*) => { $crate::__error! { "expected `Name: Type where Rule + Rule;`" } };
}

/// `declaration [kept attributes] [parser] [number]? [[attribute]..]`
#[doc(hidden)]
#[macro_export]
macro_rules! __validator_attributes {
    ({ $head:tt $type:tt [$($input:tt)*] $rules:tt } $kept:tt $parser:tt $number:tt []) => {
        $crate::__annotation! {
            { __emit_validator $kept $head $rules $parser $number } [] [] $type $($input)*
        }
    };
    ($declaration:tt $kept:tt $_parser:tt $number:tt [[parse($($parser:tt)+)] $($others:tt)*]) => {
        $crate::__validator_attributes! { $declaration $kept [$($parser)+] $number [$($others)*] }
    };
    ($declaration:tt $kept:tt $parser:tt $_number:tt [[number] $($others:tt)*]) => {
        $crate::__validator_attributes! { $declaration $kept $parser [number] [$($others)*] }
    };
    ($declaration:tt $kept:tt $parser:tt $number:tt [[cfg $condition:tt] $($others:tt)*]) => {
        #[cfg $condition]
        $crate::__validator_attributes! { $declaration $kept $parser $number [$($others)*] }
    };
    ($declaration:tt $kept:tt $parser:tt $number:tt [[cfg_attr $arguments:tt] $($others:tt)*]) => {
        $crate::__cfg_attr! {
            $arguments { __validator_attributes $declaration $kept $parser $number } [$($others)*]
        }
    };
    ($declaration:tt [$($kept:tt)*] $parser:tt $number:tt [$other:tt $($others:tt)*]) => {
        $crate::__validator_attributes! { $declaration [$($kept)* #$other] $parser $number [$($others)*] }
    };
}
