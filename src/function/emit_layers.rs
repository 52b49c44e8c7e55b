//! What a function's checks and layers expand to: one block inside another, outermost first.

/// `context [argument checks] [result checks] [gathering]? [step..] (body)`
///
/// The context is `{ (returns looks) ([warn] form) [debug_only] [parameters] (name docs) }`.
///
/// Rules are gathered before they are run, so that bad arguments are reported together: those of
/// the signature join the first layer that checks, and so do `enforce` layers that follow each
/// other.
#[doc(hidden)]
#[macro_export]
macro_rules! __emit_steps {
    (
        $context:tt [$($arguments:tt)*] $results:tt $_gathering:tt
        [(argument $name:tt $rules:tt) $($steps:tt)*] $body:tt
    ) => {
        $crate::__emit_steps!(
            $context [$($arguments)* { [] (name [] $name) (rules $rules) }] $results [yes]
            [$($steps)*] $body
        )
    };
    (
        $context:tt $arguments:tt [$($results:tt)*] $_gathering:tt
        [(result $rules:tt) $($steps:tt)*] $body:tt
    ) => {
        $crate::__emit_steps!(
            $context $arguments [$($results)* (rules $rules)] [yes] [$($steps)*] $body
        )
    };

    ($context:tt $arguments:tt [] [] [(log $($log:tt)*) $($steps:tt)*] $body:tt) => {{
        $crate::__emit_log!($context $($log)*);
        $crate::__emit_steps!($context $arguments [] [] [$($steps)*] $body)
    }};
    ($context:tt $arguments:tt [] [] [(decorate $decorator:expr) $($steps:tt)*] $body:tt) => {{
        let _guard = $crate::Decorator::enter($decorator, &const { $crate::__describe!($context) });
        $crate::__emit_steps!($context $arguments [] [] [$($steps)*] $body)
    }};

    ($context:tt [$($argument:tt)+] $results:tt $gathering:tt $steps:tt $body:tt) => {
        $crate::__check_arguments!(
            $context $context [$($argument)+]
            ($crate::__emit_steps!($context [] $results $gathering $steps $body))
        )
    };
    ($context:tt [] [$($result:tt)+] $_gathering:tt $steps:tt $body:tt) => {
        $crate::__check_result!(
            $context $context rules [$($result)+]
            ($crate::__emit_steps!($context [] [] [] $steps $body))
        )
    };
    ($context:tt [] [] [yes] $steps:tt $body:tt) => {
        $crate::__emit_steps!($context [] [] [] $steps $body)
    };

    ($context:tt [] [] [] [(requires $holds:expr $(, $message:expr)?) $($steps:tt)*] $body:tt) => {
        $crate::__proceed_if!(
            $context $context (!$crate::__checking!($context) || $holds)
            ($crate::__private::Checked)
            (|__failure| __failure.requires($crate::__condition_message!($holds $(, $message)?)))
            ($crate::__emit_steps!($context [] [] [] [$($steps)*] $body))
        )
    };
    (
        $context:tt [] [] []
        [(ensures [$(($name:ident $value:expr))*] $holds:expr $(, $message:expr)?) $($steps:tt)*]
        $body:tt
    ) => {{
        let __earlier = match $crate::__checking!($context) {
            true => $crate::__private::Some(($($value,)*)),
            false => $crate::__private::None,
        };
        let __result = $crate::__emit_steps!($context [] [] [] [$($steps)*] $body);
        let __passed = match __earlier {
            $crate::__private::Some(($($name,)*)) => {
                $crate::__exit!($context).holds(&__result, $holds)
            }
            $crate::__private::None => true,
        };
        $crate::__proceed_if!(
            $context $context (__passed) ($crate::__private::Checked)
            (|__failure| __failure.ensures($crate::__condition_message!($holds $(, $message)?)))
            (__result)
        )
    }};
    ($context:tt [] [] [] [(annotated $validator:ty)] $body:tt) => {
        $crate::__check_result!($context $context annotated [(validator $validator)] $body)
    };
    ($context:tt [] [] [] [] ($($body:tt)*)) => { $($body)* };
}

/// `context context [check..] (rest of the function)`
#[doc(hidden)]
#[macro_export]
macro_rules! __check_arguments {
    (
        $context:tt { $_returns:tt $_failure:tt $_debug_only:tt [$($parameters:tt)*] $_function:tt }
        [$({ [$($own:tt)*] (name $_mut:tt $name:tt) $what:tt })+] $rest:tt
    ) => {{
        $($($own)* let () = {
            let __view = $crate::__private::Subject::of(&$name).view();
            $crate::__private::clean(|| $crate::__check_rules!(__view $what), &mut $name)
        };)+
        let __passed = true;
        let __checks = $crate::__private::Unchecked;
        $(
            $($own)* let __passed = __passed && (!$crate::__checking!($context) || {
                let __view = $crate::__private::Subject::of(&$name).view();
                $crate::Rule::test(&$crate::__check_rules!(__view $what), &$name)
            });
            $($own)* let __checks = $crate::__checks_with!(__checks $what);
        )+
        $crate::__proceed_if!(
            $context $context (__passed) (__checks)
            (|__failure| {
                $($($own)* let () = {
                    let __view = $crate::__private::Subject::of(&$name).view();
                    __failure.argument(
                        $crate::__private::stringify!($name), &$name,
                        $crate::__check_rules!(__view $what)
                    )
                };)+
                __failure.in_order_of($crate::__private::stringify!($($parameters)*));
            })
            $rest
        )
    }};
}

/// `context context rules|annotated [what..] (rest of the function)`
///
/// The rules are made on entry, while the arguments that they may use are still there.
#[doc(hidden)]
#[macro_export]
macro_rules! __check_result {
    // An alias of `Result` has no validator inside it, and is taken whole.
    ($context:tt { ($returns:ident other) $($_rest:tt)* } annotated $($rest:tt)*) => {
        $crate::__check_result!(@on $context ($returns.opaque_exit()) view $($rest)*)
    };
    ($context:tt { ($_returns:ident opaque) $($_rest:tt)* } $_source:ident $($rest:tt)*) => {
        $crate::__check_result!(@on $context ($crate::__exit!($context)) opaque $($rest)*)
    };
    ($context:tt { ($_returns:ident opaque_ok) $($_rest:tt)* } $_source:ident $($rest:tt)*) => {
        $crate::__check_result!(@on $context ($crate::__exit!($context)) opaque $($rest)*)
    };
    (@on $context:tt ($($reach:tt)*) $view:ident [$($what:tt)+] ($($rest:tt)*)) => {{
        let __reach = $($reach)*;
        let __view = __reach.subject().$view();
        let (__rule, __checks) = ($crate::__private::Pass, $crate::__private::Unchecked);
        $(
            let __rule = $crate::__private::And(__rule, $crate::__check_rules!(__view $what));
            let __checks = $crate::__checks_with!(__checks $what);
        )+
        let mut __result = $($rest)*;
        __reach.change(&mut __result, |__value| $crate::Rule::clean(&__rule, __value));
        $crate::__proceed_if!(
            $context $context
            (
                !$crate::__checking!($context)
                    || __reach.holds(&__result, |__value| $crate::Rule::test(&__rule, __value))
            )
            (__checks)
            (|__failure| {
                __reach.holds(&__result, |__value| __failure.result(__value, &__rule));
            })
            (__result)
        )
    }};
    ($context:tt $_context:tt $_source:ident $($rest:tt)*) => {
        $crate::__check_result!(@on $context ($crate::__exit!($context)) view $($rest)*)
    };
}

/// `context context (passed) (checks) (explain) (rest of the function)`
///
/// The rest comes first, since a closure's return type may be known only from its body.
#[doc(hidden)]
#[macro_export]
macro_rules! __proceed_if {
    (
        $context:tt { $_returns:tt ([] fn) $_debug_only:tt $_parameters:tt ($name:tt $_docs:tt) }
        ($passed:expr) ($checks:expr) (|$failure:ident| $($explain:tt)*) ($($rest:tt)*)
    ) => {
        if $passed {
            $($rest)*
        } else {
            let __explain = move |$failure: &mut $crate::__private::Failure| $($explain)*;
            // If the error has no `From`, Rust points at this argument: the function's own name.
            #[allow(non_snake_case)]
            let $name = $checks;
            #[allow(unreachable_code, clippy::diverging_sub_expression)]
            return $crate::__exit!($context).fail($name, __explain);
        }
    };
    // Moving what a closure has captured would let it be called only once.
    (
        $context:tt { $_returns:tt ([] closure) $($_rest:tt)* } ($passed:expr) ($checks:expr)
        ($($explain:tt)*) ($($rest:tt)*)
    ) => {
        if $passed {
            $($rest)*
        } else {
            #[allow(unreachable_code, clippy::diverging_sub_expression)]
            return $crate::__exit!($context).fail($checks, $($explain)*);
        }
    };
    (
        $context:tt { $_returns:tt ([$to:tt $($_again:tt)*] $_form:tt) $($_rest:tt)* }
        ($passed:expr) $_checks:tt ($($explain:tt)*) ($($rest:tt)*)
    ) => {{
        if !$passed {
            let __error = $crate::__private::Failure::error($($explain)*);
            $crate::__print!($to "{}", __error);
        }
        $($rest)*
    }};
}

#[doc(hidden)]
#[macro_export]
macro_rules! __check_rules {
    ($_view:ident (validator $validator:ty)) => { <$validator as $crate::Validator>::rules() };
    ($_view:ident (annotation $type:tt)) => { $crate::__typed!(rules $type) };
    ($view:ident (where $type:tt $_rules:tt)) => { $crate::__typed!(where_rules $view $type) };
    ($view:ident (rules [$($rules:tt)*])) => { $crate::__rules!($view [] [] [] [] $($rules)*) };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __checks_with {
    ($checks:ident (validator $validator:ty)) => {
        $crate::__private::checks_with::<$validator, _>($checks)
    };
    ($checks:ident (annotation $type:tt)) => {
        $crate::__private::checks_with::<$crate::__typed!(validator $type), _>($checks)
    };
    ($_checks:ident $_rules:tt) => {
        $crate::__private::Checked
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __exit {
    ({ ($returns:ident opaque) $($_rest:tt)* }) => {
        $returns.opaque_exit()
    };
    ({ ($returns:ident $_looks:tt) $($_rest:tt)* }) => {
        $returns.exit()
    };
}

/// Whether checks run in this build.
#[doc(hidden)]
#[macro_export]
macro_rules! __checking {
    ({ $_returns:tt $_failure:tt [] $($_rest:tt)* }) => {
        true
    };
    ($_debug_only:tt) => {
        $crate::__private::cfg!(debug_assertions)
    };
}

/// The message given with a condition, or else one that quotes it.
#[doc(hidden)]
#[macro_export]
macro_rules! __condition_message {
    ($_holds:expr, $message:expr) => {
        $message
    };
    ($holds:expr) => {
        $crate::__private::concat!("must satisfy `", $crate::__private::stringify!($holds), "`")
    };
}
