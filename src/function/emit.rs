//! What a function expands to, apart from its layers.

/// `[more attributes] [more bounds] [every name is mut]? signature body`
#[doc(hidden)]
#[macro_export]
macro_rules! __emit_signature {
    (
        [$($more:tt)*] [$($bound:tt)*] $all_mut:tt
        {
            [$($attribute:tt)*] (fn [$($head:tt)*] [$($generics:tt)*] [$($where:tt)*])
            { [$($receiver:tt)*] $_whole:tt $_unique:tt } [$($result:ty)?]
            [$({ [$($own:tt)*] $binding:tt [$type:ty] $checks:tt $_borrow:tt })*]
        }
        $body:tt
    ) => {
        $($attribute)*
        $($more)*
        $($head)*<$($generics)*>(
            $($receiver)* $($($own)* $crate::__binding!($binding $all_mut $checks): $type),*
        ) $(-> $result)?
        where $($bound)* $($where)*
        $body
    };
    (
        $_more:tt $_bounds:tt $all_mut:tt
        {
            $_attributes:tt (closure [$($head:tt)*]) $_receiver:tt [$($result:ty)?]
            [$({ [$($own:tt)*] $binding:tt [$type:ty] $checks:tt $_borrow:tt })*]
        }
        $body:tt
    ) => {
        $($head)* |$($($own)* $crate::__binding!($binding $all_mut $checks): $type),*| $(-> $result)? $body
    };
}

/// A parameter's pattern: `binding [every name is mut]? [check..]`. Cleaning needs `mut`.
#[doc(hidden)]
#[macro_export]
macro_rules! __binding {
    ((pattern $($pattern:tt)+) $_all_mut:tt $_checks:tt) => { $($pattern)+ };
    ((name [] $name:tt $_label:tt) [] []) => { $name };
    ((name [] $name:tt $_label:tt) [unchecked] $_checks:tt) => { $name };
    ((name $_mut:tt $name:tt $_label:tt) $_all_mut:tt $_checks:tt) => { mut $name };
}

/// A function that cannot check anything: a `const fn`, or one with no body.
///
/// `body [layers that it cannot have] function`. Only types can tell whether a name in its
/// signature is a validator, so that is left to a bound.
#[doc(hidden)]
#[macro_export]
macro_rules! __emit_unchecked {
    (; [] { { $name:tt $docs:tt [$_own:tt $($layers:tt)*] [$_same:tt $($inherited:tt)*] } $($rest:tt)* }) => {
        $crate::__emit_unchecked! { ; [] { { $name $docs [$($layers)*] [$($inherited)*] } $($rest)* } }
    };
    (; [] {
        { $_name:tt $_docs:tt [] [] } $signature:tt [$({ $_own:tt $_n:tt $_label:tt (validator $argument:ty) })*]
        $_steps:tt [$($result:ty)?] $_settings:tt
    }) => {
        $crate::__emit_signature! {
            []
            [
                $(<$argument as $crate::Validator>::Checks: $crate::__private::NothingToCheck,)*
                $(<$result as $crate::Validator>::Checks: $crate::__private::NothingToCheck,)?
            ]
            [unchecked] $signature ;
        }
    };
    (; $_layers:tt { { $name:tt $($_item:tt)* } $($_rest:tt)* }) => {
        $crate::__error! { "" [$name] " has no body to check or wrap: put its rules and layers on each `impl` of it" }
    };
    ($body:tt [] {
        $_item:tt $signature:tt [$({ [$($own:tt)*] $_n:tt $_label:tt (validator $argument:ty) })*]
        $_steps:tt [$($result:ty)?] $_settings:tt
    }) => {
        $crate::__emit_signature! { [] [] [unchecked] $signature {
            $($($own)* $crate::__private::expect_unchecked::<$argument>();)*
            $($crate::__private::expect_unchecked::<$result>();)?
            match () { () => $body }
        } }
    };
    ($_body:tt $_layers:tt { { $name:tt $($_item:tt)* } $($_rest:tt)* }) => {
        $crate::__error! {
            "rules and layers are trait calls, which a `const fn` cannot make: remove `const` from " [$name]
            ", or check with `assert!`"
        }
    };
}

/// A function with checks or layers: `[more attributes] how the body runs, body, looks, function`.
#[doc(hidden)]
#[macro_export]
macro_rules! __emit_function {
    (
        $more:tt ($run:ident $($how:tt)*) $body:tt $looks:ident
        {
            { $name:tt $docs:tt $_layers:tt $_inherited:tt }
            { $attributes:tt ($form:ident $($signature:tt)*) $receiver:tt $result_type:tt $parameters:tt }
            $checks:tt [$($step:tt)*] [$($validator:ty)?]
            { $warn:tt $debug_only:tt [$($enforced:tt)*] $patterns:tt [$($labels:tt)*] }
        }
    ) => {
        $crate::__emit_signature! {
            $more [] [$($enforced)* $($how)*]
            { $attributes ($form $($signature)*) $receiver $result_type $parameters }
            {
                $crate::__expect_parameters! { [$($enforced)*] [] $($labels)* }
                $crate::__make_mutable! { $patterns $($enforced)* }
                let __returns = $crate::__private::Returns::NEW;
                if false {
                    return __returns.never();
                }
                $crate::__emit_steps!(
                    { (__returns $looks) ($warn $form) $debug_only [$($labels)*] ($name $docs) }
                    $checks [] [] [$($step)* $((annotated $validator))?]
                    ($crate::__emit_body!($run $($how)* __returns [$($step)*] $receiver $parameters $body))
                )
            }
        }
    };
}

/// What a pattern binds cannot be made `mut` in the signature: `[patterns] name..`.
#[doc(hidden)]
#[macro_export]
macro_rules! __make_mutable {
    ([] $($_name:tt)*) => {};
    ($_patterns:tt $($name:tt)*) => { $(let mut $name = $name;)* };
}

/// Runs the body: `in_place|apart qualifier [arguments cannot be moved]? returns [layers] receiver [parameter..] body`.
///
/// A closure drops what it captured in an order of its own. Declaring the arguments again inside it
/// gives the order of a bare function, and gives the body back its own `mut` and its own warnings.
#[doc(hidden)]
#[macro_export]
macro_rules! __emit_body {
    // The `match` keeps `unused_braces` quiet, and the body in its own edition.
    (in_place $_returns:ident $_layers:tt $_receiver:tt $_parameters:tt $body:tt) => { match () { () => $body } };

    (apart async [] $returns:ident $layers:tt $receiver:tt $parameters:tt $body:tt) => {
        async move {
            if false {
                return $returns.never();
            }
            $crate::__redeclare! { $layers $receiver $parameters }
            $returns.is(match () { () => $body })
        }
        .await
    };
    (
        apart async $_fixed:tt $returns:ident $_layers:tt { $_receiver:tt $_whole:tt [$($unique:tt)?] }
        [$({ [$($own:tt)*] $binding:tt $_type:tt $_checks:tt $borrow:tt })*] $body:tt
    ) => {
        async {
            if false {
                return $returns.never();
            }
            $(let _ = &mut *$unique;)?
            $($($own)* let _ = $crate::__borrow!($borrow $binding);)*
            $returns.is(match () { () => $body })
        }
        .await
    };
    (apart $_qualifier:tt [] $returns:ident $layers:tt $receiver:tt $parameters:tt $body:tt) => {
        $returns.run(|| {
            $crate::__redeclare! { $layers $receiver $parameters }
            match () { () => $body }
        })
    };
    (apart $_qualifier:tt $_fixed:tt $returns:ident $_layers:tt $_receiver:tt $_parameters:tt $body:tt) => {
        $returns.run(|| $body)
    };
}

/// `[layers] receiver [parameter..]`
#[doc(hidden)]
#[macro_export]
macro_rules! __redeclare {
    (
        $layers:tt { $_receiver:tt [$($whole:tt)?] $_unique:tt }
        [$({ [$($own:tt)*] (name [$($mut:tt)?] $name:tt $_label:tt) $_type:tt $checks:tt $_borrow:tt })*]
    ) => {
        $(let _ = &$whole;)?
        $(
            $($own)* let $($mut)? $name = $name;
            $($own)* let _ = $crate::__redeclare!(@used $layers $checks $name);
        )*
    };
    // A check or a layer may be an argument's only use.
    (@used [] [] $_name:tt) => { () };
    (@used $_layers:tt $_checks:tt $name:tt) => { &$name };
}

/// `[borrow] binding`
#[doc(hidden)]
#[macro_export]
macro_rules! __borrow {
    ([$($borrow:tt)*] (name $_mut:tt $name:tt $_label:tt)) => { $($borrow)* $name };
    ($_borrow:tt $_pattern:tt) => { () };
}
