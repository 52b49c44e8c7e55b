//! Decides how a parsed function is written out.

/// `item form receiver [parameter..] body result`
#[doc(hidden)]
#[macro_export]
macro_rules! __plan {
    (
        { $name:tt $attributes:tt $docs:tt $layers:tt $inherited:tt }
        ($form:ident $head:tt $($more:tt)*) $($parts:tt)*
    ) => {
        $crate::__layer_steps! {
            {
                __plan @gather $head { $name $docs $layers $inherited } $attributes
                ($form $head $($more)*) $($parts)*
            }
            [] [] $layers
        }
    };
    (
        @gather $head:tt $item:tt $attributes:tt $form:tt $receiver:tt
        [$({
            $own:tt $((name $mut:tt $name:tt))? $((pattern $($pattern:tt)+))?
            { $($type:tt)* } [$($annotated:tt)?] [$($rules:tt)?]
        })*]
        $body:tt { $result_type:tt [$($validator:ty)?] $looks:ident }
        [$($step:tt)*]
        [$([
            $(warn $warn:tt)? $(debug_only $debug_only:tt)? $(tracked $tracked:tt)?
            $(checks $checks:tt)?
            $(enforces $enforced:tt $enforced_rules:tt)? $(result $result:tt)?
            $(afterwards $afterwards:tt)?
        ])*]
    ) => {
        $crate::__qualifiers! {
            $head
            // What the decision depends on. Each list is empty or not.
            {
                $body $looks
                // anything is checked
                [$($($checks)?)* $($($annotated)? $($rules)?)* $(($validator))?]
                [$($step)* $($($result)?)*] // there are layers
                [$($($result)?)* $($($afterwards)?)* $(($validator))?] // the result is checked
                [$($($warn)?)* $($($tracked)?)*] // a panic needs no `track_caller` from us
                [$($($afterwards)?)* $($(($($pattern)+))?)*] // the arguments cannot be moved
                [$($($result)?)*] [$($($checks)?)*]
            }
            {
                $item
                { $attributes $form $receiver $result_type [$({
                    $own $((name $mut $name))? $((pattern $($pattern)+))? { $($type)* }
                    [$($annotated)?] [$($rules)?]
                })*] }
                [$($step)*] [$($validator)?]
                {
                    [$($($warn)?)*] [$($($debug_only)?)*] [$($($enforced $enforced_rules)?)*]
                    [$($($result)?)*] [$($(($($pattern)+))?)*] [$($($name,)? $($($pattern)+,)?)*]
                }
            }
            [$({
                $own $((name $mut $name))? $((pattern $($pattern)+))? { $($type)* } [$($annotated)?]
                [$($rules)?]
            })*]
        }
    };
}

/// Finds the one qualifier that matters: `[tokens up to the name] facts function`.
///
/// Rust cannot track the caller of a closure, of `main`, or of an `async` or `extern` function.
#[doc(hidden)]
#[macro_export]
macro_rules! __qualifiers {
    ([const $($_rest:tt)*] $($plan:tt)*) => { $crate::__decide! { const $($plan)* } };
    ([async $($_rest:tt)*] $($plan:tt)*) => { $crate::__decide! { async $($plan)* } };
    ([extern $($_rest:tt)*] $($plan:tt)*) => { $crate::__decide! { untracked $($plan)* } };
    ([$(fn main)?] $($plan:tt)*) => { $crate::__decide! { untracked $($plan)* } };
    ([fn $_name:tt] $($plan:tt)*) => { $crate::__decide! { trackable $($plan)* } };
    ([$_other:tt $($rest:tt)*] $($plan:tt)*) => { $crate::__qualifiers! { [$($rest)*] $($plan)* } };
}

/// `qualifier facts function [parameter..]`
///
/// A body runs where it stands if it can. It goes into a closure, or an `async` block, when its
/// result is checked; and also when the function gets `#[track_caller]`, so that the body's own
/// panics keep their own lines.
#[doc(hidden)]
#[macro_export]
macro_rules! __decide {
    (
        $_qualifier:tt
        {
            ; $_looks:tt $_any:tt $_layers:tt $_after:tt $_quiet:tt $_fixed:tt $_result:tt
            $checks:tt
        }
        $($function:tt)*
    ) => {
        $crate::__emit_unchecked! { ; $checks $($function)* }
    };
    (const { $body:tt $_looks:tt $_any:tt $layers:tt $($_facts:tt)* } $($function:tt)*) => {
        $crate::__emit_unchecked! { $body $layers $($function)* }
    };
    (
        $_qualifier:tt { $body:tt $_looks:tt [] [] $($_facts:tt)* }
        { $_item:tt $signature:tt $($_rest:tt)* }
        [$({ $own:tt $_binding:tt $type:tt $($_checks:tt)* })*]
    ) => {
        $crate::__emit_as_written! { [$($type)*] { $signature $body $(($own $type))* } }
    };

    (
        $_qualifier:tt
        {
            $_body:tt inferred $_any:tt $_layers:tt $_after:tt $_quiet:tt $_fixed:tt
            [$($_result:tt)+] $_checks:tt
        }
        $($_function:tt)*
    ) => {
        $crate::__error! {
            "`return_` needs the closure's return type: write `|x: Type| -> Type { .. }`"
        }
    };
    (
        $qualifier:tt
        { $body:tt inferred $_any:tt $_layers:tt $_after:tt $_quiet:tt $fixed:tt $($_facts:tt)* }
        $($function:tt)*
    ) => {
        $crate::__emit_function! { [] (apart $qualifier $fixed) $body inferred $($function)* }
    };
    (
        trackable
        { $body:tt other [$($_any:tt)+] $_layers:tt $_after:tt [] $fixed:tt $($_facts:tt)* }
        $($function:tt)*
    ) => {
        $crate::__emit_function! {
            [#[track_caller]] (apart trackable $fixed) $body other $($function)*
        }
    };
    // A closure that the body returns would lose its signature inside another.
    (
        trackable { $body:tt opaque [$($_any:tt)+] $_layers:tt [] [] $($_facts:tt)* }
        $($function:tt)*
    ) => {
        $crate::__emit_function! { [#[track_caller]] (in_place) $body opaque $($function)* }
    };
    (
        trackable
        { $body:tt opaque [$($_any:tt)+] $_layers:tt $_after:tt [] $fixed:tt $($_facts:tt)* }
        $($function:tt)*
    ) => {
        $crate::__emit_function! {
            [#[track_caller]] (apart trackable $fixed) $body opaque $($function)*
        }
    };
    (
        $_qualifier:tt { $body:tt $looks:tt $_any:tt $_layers:tt [] $($_facts:tt)* }
        $($function:tt)*
    ) => {
        $crate::__emit_function! { [] (in_place) $body $looks $($function)* }
    };
    (
        $qualifier:tt
        { $body:tt $looks:tt $_any:tt $_layers:tt $_after:tt $_quiet:tt $fixed:tt $($_facts:tt)* }
        $($function:tt)*
    ) => {
        $crate::__emit_function! { [] (apart $qualifier $fixed) $body $looks $($function)* }
    };
}
