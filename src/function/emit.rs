//! What a function expands to, apart from its layers.

/// `[more attributes] [more bounds] use signature body`, where `use` is `[unchecked]`, or how the
/// body runs and the names that are enforced.
#[doc(hidden)]
#[macro_export]
macro_rules! __emit_signature {
    (
        [$($more:tt)*] [$($bound:tt)*] $use:tt
        {
            [$($attribute:tt)*] (fn [$($head:tt)*] [$($generics:tt)*] [$($where:tt)*])
            { [$($receiver:tt)*] $_whole:tt $_unique:tt } [$($result:ty)?]
            [$({ [$($own:tt)*] $binding:tt $type:tt $_annotated:tt $rules:tt })*]
        }
        $body:tt
    ) => {
        $($attribute)*
        $($more)*
        $($head)*<$($generics)*>(
            $($receiver)*
            $(
                $($own)* $crate::__binding!($binding $use $rules $type):
                $crate::__typed!(plain $type)
            ),*
        ) $(-> $result)?
        where $($bound)* $($where)*
        $body
    };
    (
        $_more:tt $_bounds:tt $use:tt
        {
            $_attributes:tt (closure [$($head:tt)*]) $_receiver:tt [$($result:ty)?]
            [$({ [$($own:tt)*] $binding:tt $type:tt $_annotated:tt $rules:tt })*]
        }
        $body:tt
    ) => {
        $($head)*
        |$(
            $($own)* $crate::__binding!($binding $use $rules $type):
            $crate::__typed!(plain $type)
        ),*|
        $(-> $result)? $body
    };
}

/// A parameter's pattern: `binding use [rules]? type`. Cleaning needs `mut`.
#[doc(hidden)]
#[macro_export]
macro_rules! __binding {
    ((pattern $($pattern:tt)+) $($_rest:tt)*) => { $($pattern)+ };
    // The body declares it again, with the user's own `mut`.
    (
        (name $_mut:tt $name:tt) [apart $_qualifier:tt [] $_enforced:tt] $($_rest:tt)*
    ) => { mut $name };
    ((name [$mut:tt] $name:tt) $($_rest:tt)*) => { $mut $name };
    ((name [] $name:tt) [unchecked] $($_rest:tt)*) => { $name };
    ((name [] $name:tt) [in_place []] [] { [] $($_type:tt)* }) => { $name };
    ((name [] $name:tt) $($_rest:tt)*) => { mut $name };
}

/// A function with nothing to check: `[types to look at] { signature body (attributes type).. }`.
///
/// Rust warns of an unused function only if it ends in the user's own braces. So it keeps them,
/// unless a reference among its parameters may be to a validator.
#[doc(hidden)]
#[macro_export]
macro_rules! __emit_as_written {
    ([] { $signature:tt $body:tt $($_parameters:tt)* }) => {
        $crate::__emit_signature! { [] [] [unchecked] $signature $body }
    };
    ([{ $_types:tt $_type:tt & $($input:tt)* } $($later:tt)*] $function:tt) => {
        $crate::__if_may_be_misplaced! {
            [& $($input)*]
            { __emit_as_written @asking $function } { __emit_as_written [$($later)*] $function }
        }
    };
    ([$_type:tt $($later:tt)*] $function:tt) => {
        $crate::__emit_as_written! { [$($later)*] $function }
    };
    (@asking { $signature:tt $body:tt $(($own:tt $type:tt))* }) => {
        $crate::__emit_signature! { [] [] [unchecked] $signature {
            $($crate::__expect_parameter_in_place! { $own $type $type })*
            $crate::__own_block!($body $body)
        } }
    };
}

/// A function that cannot check anything: a `const fn`, or one with no body.
///
/// `body [layers that it cannot have] function [parameter..]`. Only types can tell whether a name
/// in its signature is a validator, so that is left to a bound.
#[doc(hidden)]
#[macro_export]
macro_rules! __emit_unchecked {
    (
        ; []
        {
            { $name:tt $docs:tt [$_own:tt $($layers:tt)*] [$_same:tt $($inherited:tt)*] }
            $($rest:tt)*
        }
        $parameters:tt
    ) => {
        $crate::__emit_unchecked! {
            ; [] { { $name $docs [$($layers)*] [$($inherited)*] } $($rest)* } $parameters
        }
    };
    (; [] {
        { $_name:tt $_docs:tt [] [] } $signature:tt $_steps:tt [$($result:ty)?] $_settings:tt
    } [$({ $_own:tt $_binding:tt $type:tt [$(($($annotated:tt)*))?] [] })*]) => {
        $crate::__emit_signature! {
            []
            [
                $($(
                    $crate::__private::ExpectUnchecked<
                        $crate::__typed!(validator $type $($annotated)*),
                    >:,
                )?)*
                $($crate::__private::ExpectUnchecked<$result>:,)?
            ]
            [unchecked] $signature ;
        }
    };
    (; $_layers:tt { { $name:tt $($_item:tt)* } $($_rest:tt)* } $_parameters:tt) => {
        $crate::__function_error! {
            (fn $name) [] "" [$name] " has no body to check or wrap: put its rules and layers on "
            "each `impl` of it"
        }
    };
    ($body:tt [] {
        $_item:tt $signature:tt $_steps:tt [$($result:ty)?] $_settings:tt
    } [$({ $_own:tt $_binding:tt $type:tt [$(($($annotated:tt)*))?] [] })*]) => {
        $crate::__emit_signature! { [] [] [unchecked] $signature {
            $($(
                $crate::__private::expect_unchecked::<
                    $crate::__typed!(validator $type $($annotated)*),
                >();
            )?)*
            $($crate::__private::expect_unchecked::<$result>();)?
            $crate::__own_block!($body $body)
        } }
    };
    ($_body:tt $_layers:tt { { $name:tt $($_item:tt)* } $($_rest:tt)* } $_parameters:tt) => {
        $crate::__function_error! {
            (fn $name) [] "rules and layers are trait calls, which a `const fn` cannot make: "
            "remove `const` from " [$name] ", or check with `assert!`"
        }
    };
}

/// A function with checks or layers:
/// `[more attributes] how the body runs, body, looks, function [parameter..]`.
#[doc(hidden)]
#[macro_export]
macro_rules! __emit_function {
    (
        $more:tt ($run:ident $($how:tt)*) $body:tt $looks:ident
        {
            { $name:tt $docs:tt $_layers:tt $_inherited:tt }
            {
                $attributes:tt ($form:ident $($signature:tt)*) $receiver:tt $result_type:tt
                $parameters:tt
            }
            [$($step:tt)*] $validator:tt
            {
                [$($warn:tt $($_again:tt)*)?] $debug_only:tt [$($enforced:tt $enforced_rules:tt)*]
                [$($result_rules:tt)*] $patterns:tt [$($labels:tt)*]
            }
        }
        [$({ $own:tt $binding:tt $type:tt [$(($($annotated:tt)*))?] [$($rules:tt)?] })*]
    ) => {
        $crate::__emit_signature! {
            $more [] [$run $($how)* [$($enforced)*]]
            { $attributes ($form $($signature)*) $receiver $result_type $parameters }
            {
                $crate::__expect_parameters! { [$($enforced)*] [] $($labels)* }
                $($crate::__expect_parameter_in_place! { $own $type $type })*
                $crate::__make_mutable! { $patterns $($enforced)* }
                let __returns = $crate::__returns!($form $result_type);
                if false {
                    #[allow(unreachable_code, clippy::diverging_sub_expression)]
                    return __returns.never();
                }
                // Whichever layer a cleaner is in, no check may see the value before it has run.
                $crate::__clean_arguments! {
                    $($({ $own $binding (annotation $type $($annotated)*) })?)*
                    $($({ $own $binding (where $type $rules) })?)*
                    $({ [] (name [] $enforced) $enforced_rules })*
                }
                let __warned = false;
                $crate::__emit_steps!(
                    {
                        (__returns $looks) ([$($warn __warned)?] $form) $debug_only [$($labels)*]
                        ($name $docs)
                    }
                    [$(
                        $({ $own $binding (annotation $type $($annotated)*) })?
                        $({ $own $binding (where $type $rules) })?
                    )*]
                    [] [$($step)*] [$($result_rules)*] $validator
                    ($crate::__emit_body!(
                        $run $($how)* __returns [$($step)* $($result_rules)* $($($rules)?)*]
                        $receiver $parameters $body
                    ))
                )
            }
        }
    };
}

/// A function's return type may have no name, and is inferred. An `async` closure's cannot be.
#[doc(hidden)]
#[macro_export]
macro_rules! __returns {
    (closure [$type:ty]) => {
        $crate::__private::Returns::<$type>::NEW
    };
    ($_form:ident $_type:tt) => {
        $crate::__private::Returns::NEW
    };
}

/// What a pattern binds cannot be made `mut` in the signature: `[patterns] name..`.
#[doc(hidden)]
#[macro_export]
macro_rules! __make_mutable {
    ([] $($_name:tt)*) => {};
    ($_patterns:tt $($name:tt)*) => { $(let mut $name = $name;)* };
}

/// Runs the body: `in_place|apart qualifier [arguments cannot be moved]? returns [layers] receiver
/// [parameter..] body`.
///
/// A closure drops what it captured in an order of its own. Declaring the arguments again inside it
/// gives the order of a bare function, and gives the body back its own `mut` and its own warnings.
#[doc(hidden)]
#[macro_export]
macro_rules! __emit_body {
    (in_place $_returns:ident $_layers:tt $_receiver:tt $_parameters:tt $body:tt) => {
        $crate::__own_block!($body $body)
    };

    // The `match` keeps `unreachable_code` quiet about a body that never ends.
    (apart async [] $returns:ident $layers:tt $receiver:tt $parameters:tt $body:tt) => {
        async move {
            if false {
                return $returns.never();
            }
            $crate::__redeclare! { $layers $receiver $parameters }
            $returns.is(match true { true => $body, false => $returns.never() })
        }
        .await
    };
    (
        apart async $_fixed:tt $returns:ident $_layers:tt
        { $_receiver:tt $_whole:tt [$($unique:tt)?] }
        [$({ [$($own:tt)*] $binding:tt $type:tt $($_checks:tt)* })*] $body:tt
    ) => {
        async {
            if false {
                return $returns.never();
            }
            $(let _ = &mut *$unique;)?
            $($($own)* let _ = $crate::__borrow!($binding $type);)*
            $returns.is(match true { true => $body, false => $returns.never() })
        }
        .await
    };
    (apart $_qualifier:tt [] $returns:ident $layers:tt $receiver:tt $parameters:tt $body:tt) => {
        $returns.run(|| {
            $crate::__redeclare! { $layers $receiver $parameters }
            $crate::__own_block!($body $body)
        })
    };
    (
        apart $_qualifier:tt $_fixed:tt $returns:ident $_layers:tt $_receiver:tt $_parameters:tt
        $body:tt
    ) => {
        $returns.run(|| $body)
    };
}

/// `body body`: the body in its own braces, and so its own edition, with `unused_braces` quiet.
///
/// Unlike a `match`, a label lets the return type reach a closure in the body's tail. Rust takes
/// none before a `block` fragment.
#[doc(hidden)]
#[macro_export]
macro_rules! __own_block {
    ({ $($_statements:tt)* } $body:tt) => {{ 'body: $body }};
    ($_fragment:tt $body:tt) => { match () { () => $body } };
}

/// `[layers] receiver [parameter..]`
#[doc(hidden)]
#[macro_export]
macro_rules! __redeclare {
    (
        $layers:tt { $_receiver:tt [$($whole:tt)?] $_unique:tt }
        [$({ [$($own:tt)*] (name [$($mut:tt)?] $name:tt) $type:tt $_annotated:tt $rules:tt })*]
    ) => {
        $(let _ = &$whole;)?
        $(
            $($own)* let $($mut)? $name = $name;
            $($own)* let _ = $crate::__redeclare!(@used $layers $rules $type $name);
        )*
    };
    // A check or a layer may be an argument's only use.
    (@used [] [] { [] $($_type:tt)* } $_name:tt) => { () };
    (@used [] [] { $_types:tt $_type:tt $first:tt $($_input:tt)* } $name:tt) => {
        $crate::__if_plain! {
            [[$first]] { __redeclare @used [] [] { [] } $name }
            { __redeclare @used [yes] [] {} $name }
        }
    };
    (@used $_layers:tt $_rules:tt $_type:tt $name:tt) => { &$name };
}

/// Has an `async` block take a parameter by unique borrow, which needs it to be `Send` but not
/// `Sync`.
#[doc(hidden)]
#[macro_export]
macro_rules! __borrow {
    ((name $_mut:tt $name:tt) { $_types:tt $_type:tt & $($_a:lifetime)? mut $($_input:tt)* }) => {
        &mut *$name
    };
    ((name $_mut:tt $name:tt) { $_types:tt $_type:tt & $($_input:tt)* }) => {
        ()
    };
    ((name $_mut:tt $name:tt) $_type:tt) => {
        &mut $name
    };
    ($_pattern:tt $_type:tt) => {
        ()
    };
}
