//! Says what is wrong with a function or a layer.

/// `__error_at!` for a parser that knows its function only by its continuation:
/// `then [tokens] text`. It points at the function's name if the tokens have none.
#[doc(hidden)]
#[macro_export]
macro_rules! __function_error {
    ({ __signature @$_step:tt { $name:tt $($_item:tt)* } $($_rest:tt)* } $($error:tt)*) => {
        $crate::__function_error! { (fn $name) $($error)* }
    };
    ({ __signature $_head:tt $_fn:tt $name:tt $($_rest:tt)* } $($error:tt)*) => {
        $crate::__function_error! { (fn $name) $($error)* }
    };
    (
        { __plan @gather $_head:tt { $name:tt $($_item:tt)* } $_kept:tt (fn $($_form:tt)*)
        $($_rest:tt)* } $($error:tt)*
    ) => {
        $crate::__function_error! { (fn $name) $($error)* }
    };
    ((fn $name:tt) [$($at:tt)*] $($text:tt)*) => {
        $crate::__error_at! { (function $name) [$($at)* $name] $($text)* }
    };
    ({ __block $($_rest:tt)* } $($error:tt)*) => { $crate::__error_at! { (item) $($error)* } };
    ($_closure:tt $($error:tt)*) => { $crate::__error_at! { (expression) $($error)* } };
}

/// How to write a layer: `then layer layer`.
#[doc(hidden)]
#[macro_export]
macro_rules! __layer_usage {
    ($then:tt $at:tt enforce) => {
        $crate::__function_error! {
            $then [$at] "write `#[enforce(name = Rule + Rule, return_ = Rule)]`"
        }
    };
    ($then:tt $at:tt requires) => {
        $crate::__function_error! { $then [$at] "write `#[requires(condition, \"message\")]`" }
    };
    ($then:tt $at:tt ensures) => {
        $crate::__function_error! {
            $then [$at] "write `#[ensures(|result| condition, \"message\")]`, with any values "
            "from before the call in front: "
            "`#[ensures(before = self.len(), |_| self.len() > before)]`"
        }
    };
    ($then:tt $at:tt on_failure) => {
        $crate::__function_error! {
            $then [$at] "write `#[on_failure(warn)]` or `#[on_failure(warn, to = log::warn)]`"
        }
    };
    ($then:tt $at:tt debug_only) => {
        $crate::__function_error! { $then [$at] "write `#[debug_only]`, with no arguments" }
    };
    ($then:tt $at:tt logged) => {
        $crate::__function_error! {
            $then [$at] "write `logged` or `logged(to = log::info)`; for a line of your own, use "
            "`logformat`"
        }
    };
    ($then:tt $at:tt logformat) => {
        $crate::__function_error! {
            $then [$at] "`logformat` starts with a format string, such as `\"Calling {NAME}\"`"
        }
    };
    ($then:tt $at:tt decorate) => {
        $crate::__function_error! {
            $then [$at] "write `#[decorate(expression)]`, with one `Decorator` for each attribute"
        }
    };
    ($then:tt $at:tt $_misspelt:tt) => {
        $crate::__function_error! {
            $then [$at] "there is no layer " [$at] ": write `enforce`, `requires`, `ensures`, "
            "`on_failure`, `debug_only`, `logged`, `logformat` or `decorate`, or the full path of "
            "another crate's attribute"
        }
    };
}

/// Fails, at the user's own token, unless each name is a parameter, whatever else is in scope.
///
/// `[names to check] [names bound so far] pattern tokens`
#[doc(hidden)]
#[macro_export]
macro_rules! __expect_parameters {
    ([] $($_rest:tt)*) => {};
    ([$($name:tt)+] [$($bound:tt)*]) => {
        #[allow(unused_macro_rules)]
        macro_rules! __stricture_expect_parameter {
            $(($bound) => {};)*
            ($other:tt) => { $crate::__expect_parameters! { @unknown $other } };
        }
        $(__stricture_expect_parameter! { $name })+
    };
    (@unknown $name:tt) => {
        $crate::__error_at!(
            (expression) [$name] "" [$name] " is not a parameter of this function: write a "
            "parameter's name, or `return_` for the result"
        );
    };
    ($names:tt $bound:tt _argument , $($rest:tt)*) => {
        $crate::__expect_parameters! { $names $bound $($rest)* }
    };
    ($names:tt [$($bound:tt)*] $name:ident , $($rest:tt)*) => {
        $crate::__expect_parameters! { $names [$($bound)* $name] $($rest)* }
    };
    ($names:tt [$($bound:tt)*] $name:ident @ $($rest:tt)*) => {
        $crate::__expect_parameters! { $names [$($bound)* $name] $($rest)* }
    };
    ($names:tt $bound:tt ($($inner:tt)*) $($rest:tt)*) => {
        $crate::__expect_parameters! { $names $bound $($inner)* , $($rest)* }
    };
    ($names:tt $bound:tt [$($inner:tt)*] $($rest:tt)*) => {
        $crate::__expect_parameters! { $names $bound $($inner)* , $($rest)* }
    };
    ($names:tt $bound:tt { $($inner:tt)* } $($rest:tt)*) => {
        $crate::__expect_parameters! { $names $bound $($inner)* , $($rest)* }
    };
    ($names:tt $bound:tt $_other:tt $($rest:tt)*) => {
        $crate::__expect_parameters! { $names $bound $($rest)* }
    };
}

/// `__expect_in_place!` for a parameter, if it needs it: `[attributes] type type`.
#[doc(hidden)]
#[macro_export]
macro_rules! __expect_parameter_in_place {
    ($own:tt $type:tt { $_types:tt $_whole:tt $($input:tt)* }) => {
        $crate::__if_may_be_misplaced! {
            [$($input)*]
            { __expect_parameter_in_place $own $type } { __expect_parameter_in_place }
        }
    };
    ([$($own:tt)*] $type:tt) => {
        $($own)* let () = $crate::__expect_in_place!($crate::__typed!(written $type));
    };
    () => {};
}

/// Whether a type is a name that may be a validator or a rule, alone or in containers and behind
/// pointers: `[input] { yes } { no }`. Other types may have `impl` in them, and cannot be named.
#[doc(hidden)]
#[macro_export]
macro_rules! __if_may_be_misplaced {
    ([& $($_lifetime:lifetime)? mut $($rest:tt)*] $($then:tt)*) => {
        $crate::__if_may_be_misplaced! { [$($rest)*] $($then)* }
    };
    ([& $_lifetime:lifetime $($rest:tt)*] $($then:tt)*) => {
        $crate::__if_may_be_misplaced! { [$($rest)*] $($then)* }
    };
    ([& $($rest:tt)*] $($then:tt)*) => { $crate::__if_may_be_misplaced! { [$($rest)*] $($then)* } };
    ([str $($_rest:tt)*] $($then:tt)*) => { $crate::__if_may_be_misplaced! { [] $($then)* } };
    ([impl $($_rest:tt)*] $($then:tt)*) => { $crate::__if_may_be_misplaced! { [] $($then)* } };
    ([dyn $($_rest:tt)*] $($then:tt)*) => { $crate::__if_may_be_misplaced! { [] $($then)* } };
    ([$(::)? $_module:ident :: $($rest:tt)*] $($then:tt)*) => {
        $crate::__if_may_be_misplaced! { [$($rest)*] $($then)* }
    };
    ([$container:ident < $($rest:tt)*] $($then:tt)*) => {
        $crate::__if_may_be_misplaced! { @inside [$container] [$($rest)*] $($then)* }
    };
    (@inside [$(Option)? $(Vec)? $(Box)? $(Rc)? $(Arc)?] $($state:tt)*) => {
        $crate::__if_may_be_misplaced! { $($state)* }
    };
    (@inside $_container:tt $_input:tt $($then:tt)*) => {
        $crate::__if_may_be_misplaced! { [] $($then)* }
    };
    ([$name:ident $($_rest:tt)*] $yes:tt $no:tt) => { $crate::__if_plain! { [[$name]] $no $yes } };
    ($_input:tt $_yes:tt { $no:ident $($arguments:tt)* }) => { $crate::$no! { $($arguments)* } };
}
