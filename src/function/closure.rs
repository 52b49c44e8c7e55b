//! Reads a closure, and hands it on as a function with no name.

/// `scope [[attribute]..] [async and move] input`
#[doc(hidden)]
#[macro_export]
macro_rules! __closure {
    ($scope:tt [$($attributes:tt)*] [] #$attribute:tt $($rest:tt)*) => {
        $crate::__closure! { $scope [$($attributes)* $attribute] [] $($rest)* }
    };
    ($scope:tt $attributes:tt $head:tt || $($rest:tt)*) => {
        $crate::__closure! { $scope $attributes $head | | $($rest)* }
    };
    ($scope:tt $attributes:tt $head:tt | $($rest:tt)*) => {
        $crate::__closure_parameters! { { $scope $attributes $head } [] $($rest)* }
    };
    ($scope:tt $attributes:tt [$($head:tt)*] $word:tt $($rest:tt)*) => {
        $crate::__closure! { $scope $attributes [$($head)* $word] $($rest)* }
    };
}

/// Reads up to the second `|`: `context [so far] input`.
#[doc(hidden)]
#[macro_export]
macro_rules! __closure_parameters {
    ({ $scope:tt $attributes:tt $head:tt } $parameters:tt | $($rest:tt)*) => {
        $crate::__split_attributes! {
            { __layers $scope { __closure_body $head $parameters [$($rest)*] } } $attributes
        }
    };
    ($context:tt [$($parameters:tt)*] $a:tt | $($rest:tt)*) => {
        $crate::__closure_parameters! { $context [$($parameters)* $a] | $($rest)* }
    };
    ($context:tt [$($parameters:tt)*] $a:tt $b:tt $($rest:tt)*) => {
        $crate::__closure_parameters! { $context [$($parameters)* $a $b] $($rest)* }
    };
    ($($_rest:tt)*) => { $crate::__error! { "expected `|` after a closure's parameters" } };
}

/// `[async and move] [parameters] [input] scope [other attributes] [docs] [[layer]..]`
#[doc(hidden)]
#[macro_export]
macro_rules! __closure_body {
    (
        @result $item:tt $form:tt $reading:tt [-> $($input:tt)*]
        [-> $type:ty { $($body:tt)* } $(,)?] $($parameters:tt)*
    ) => {
        $crate::__result! {
            [($type) $($input)*] $reading { __plan $item $form $($parameters)* { $($body)* } }
        }
    };
    (@result $item:tt $form:tt $reading:tt [-> $($_input:tt)*] $($_rest:tt)*) => {
        $crate::__error! { "a closure with a return type has its body in braces" }
    };
    (@result $item:tt $form:tt $reading:tt $_input:tt [$body:expr $(,)?] $($parameters:tt)*) => {
        $crate::__plan! {
            $item $form $($parameters)* { match () { () => $body } } { [] [] inferred }
        }
    };
    (@result $($_rest:tt)*) => { $crate::__error! { "expected one closure, with a body" } };
    (
        $head:tt $parameters:tt $rest:tt { $read:tt $types:tt $inherited:tt } [] $docs:tt $layers:tt
    ) => {
        $crate::__receiver! {
            []
            {
                __closure_body @result { closure [] $docs $layers $inherited } (closure $head)
                { $read $types } $rest $rest
            }
            { $read $types } $parameters
        }
    };
    ($head:tt $parameters:tt $rest:tt $scope:tt [#$attribute:tt $($_more:tt)*] $($_rest:tt)*) => {
        $crate::__error_at! {
            (expression) $attribute "only layers can be put on a closure, and " [#$attribute]
            " is not one"
        }
    };
}
