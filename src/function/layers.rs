//! The grammar of layers.

/// Separates layers from other attributes.
///
/// `scope then { [docs] [[attribute]..] }` gives `scope [other attributes] [docs] [[layer]..]`. The
/// layers start with the inherited ones.
#[doc(hidden)]
#[macro_export]
macro_rules! __layers {
    ({ $read:tt $types:tt $inherited:tt } $then:tt { $docs:tt $others:tt }) => {
        $crate::__layer! { { $then { $read $types $inherited } $docs } $docs $inherited $others }
    };
}

/// `context [other attributes] [[layer]..] [[attribute]..]`
#[doc(hidden)]
#[macro_export]
macro_rules! __layer {
    ({ { $then:ident $($context:tt)* } $scope:tt $docs:tt } $kept:tt $layers:tt []) => {
        $crate::$then! { $($context)* $scope $kept $docs $layers }
    };
    ($context:tt $kept:tt [$($layers:tt)*] [[enforce $($own:tt)*] $($others:tt)*]) => {
        $crate::__layer! { $context $kept [$($layers)* [enforce $($own)*]] [$($others)*] }
    };
    ($context:tt $kept:tt [$($layers:tt)*] [[requires $($own:tt)*] $($others:tt)*]) => {
        $crate::__layer! { $context $kept [$($layers)* [requires $($own)*]] [$($others)*] }
    };
    ($context:tt $kept:tt [$($layers:tt)*] [[ensures $($own:tt)*] $($others:tt)*]) => {
        $crate::__layer! { $context $kept [$($layers)* [ensures $($own)*]] [$($others)*] }
    };
    ($context:tt $kept:tt [$($layers:tt)*] [[on_failure $($own:tt)*] $($others:tt)*]) => {
        $crate::__layer! { $context $kept [$($layers)* [on_failure $($own)*]] [$($others)*] }
    };
    ($context:tt $kept:tt [$($layers:tt)*] [[debug_only $($own:tt)*] $($others:tt)*]) => {
        $crate::__layer! { $context $kept [$($layers)* [debug_only $($own)*]] [$($others)*] }
    };
    ($context:tt $kept:tt [$($layers:tt)*] [[logged $($own:tt)*] $($others:tt)*]) => {
        $crate::__layer! { $context $kept [$($layers)* [logged $($own)*]] [$($others)*] }
    };
    ($context:tt $kept:tt [$($layers:tt)*] [[logformat $($own:tt)*] $($others:tt)*]) => {
        $crate::__layer! { $context $kept [$($layers)* [logformat $($own)*]] [$($others)*] }
    };
    ($context:tt $kept:tt [$($layers:tt)*] [[decorate $($own:tt)*] $($others:tt)*]) => {
        $crate::__layer! { $context $kept [$($layers)* [decorate $($own)*]] [$($others)*] }
    };
    // Not a layer, but the plan depends on it.
    ($context:tt [$($kept:tt)*] [$($layers:tt)*] [[track_caller] $($others:tt)*]) => {
        $crate::__layer! { $context [$($kept)* #[track_caller]] [$($layers)* [track_caller]] [$($others)*] }
    };
    ($context:tt $kept:tt $layers:tt [[cfg_attr $arguments:tt] $($others:tt)*]) => {
        $crate::__cfg_attr! { $arguments { __layer $context $kept $layers } [$($others)*] }
    };
    ($context:tt [$($kept:tt)*] $layers:tt [$other:tt $($others:tt)*]) => {
        $crate::__layer! { $context [$($kept)* #$other] $layers [$($others)*] }
    };
}

/// Reads each layer's arguments.
///
/// `then [steps] [settings] [[layer]..]` gives both lists. A step is `(argument name [rules])`,
/// `(result [rules])`, `(requires ..)`, `(ensures ..)`, `(log ..)` or `(decorate ..)`. A setting is
/// `[warn (macro)]`, `[debug_only ()]`, `[tracked ()]`, or a note that a step `[checks ()]`,
/// `[enforces name]`, has rules for the `[result ()]`, or may use the arguments `[afterwards ()]`.
#[doc(hidden)]
#[macro_export]
macro_rules! __layer_steps {
    ({ $then:ident $($context:tt)* } $steps:tt $settings:tt []) => {
        $crate::$then! { $($context)* $steps $settings }
    };

    ($then:tt $steps:tt $settings:tt [[enforce($($rules:tt)*)] $($layers:tt)*]) => {
        $crate::__enforced! { [$($rules)* ,] [$($rules)* ,] $steps $settings { $then [$($layers)*] } }
    };
    ($then:tt [$($steps:tt)*] [$($settings:tt)*] [[requires($holds:expr $(, $message:expr)? $(,)?)] $($layers:tt)*]) => {
        $crate::__layer_steps! {
            $then [$($steps)* (requires $holds $(, $message)?)] [$($settings)* [checks ()]] [$($layers)*]
        }
    };
    ($then:tt $steps:tt $settings:tt [[ensures($($arguments:tt)+)] $($layers:tt)*]) => {
        $crate::__ensured! { [] [$($arguments)+] [$($arguments)+] $steps $settings { $then [$($layers)*] } }
    };

    ($then:tt $steps:tt [$($settings:tt)*] [[on_failure(warn $(, to = $($to:tt)+)?)] $($layers:tt)*]) => {
        $crate::__layer_steps! { $then $steps [$($settings)* [warn ($($($to)+)?)]] [$($layers)*] }
    };
    ($then:tt $steps:tt [$($settings:tt)*] [[debug_only] $($layers:tt)*]) => {
        $crate::__layer_steps! { $then $steps [$($settings)* [debug_only ()]] [$($layers)*] }
    };
    ($then:tt $steps:tt [$($settings:tt)*] [[track_caller] $($layers:tt)*]) => {
        $crate::__layer_steps! { $then $steps [$($settings)* [tracked ()]] [$($layers)*] }
    };

    ($then:tt $steps:tt $settings:tt [[logged $(($(to = $($to:tt)+)?))?] $($layers:tt)*]) => {
        $crate::__layer_steps! {
            $then $steps $settings [[logformat("Calling {NAME}" $($(, to = $($to)+)?)?)] $($layers)*]
        }
    };
    ($then:tt [$($steps:tt)*] $settings:tt [[logformat($format:literal $(, $($more:tt)*)?)] $($layers:tt)*]) => {
        $crate::__layer_steps! { $then [$($steps)* (log [$format] $(, $($more)*)?)] $settings [$($layers)*] }
    };
    ($then:tt [$($steps:tt)*] $settings:tt [[decorate($decorator:expr $(,)?)] $($layers:tt)*]) => {
        $crate::__layer_steps! { $then [$($steps)* (decorate $decorator)] $settings [$($layers)*] }
    };

    ($then:tt $steps:tt $settings:tt [[$layer:ident $($_arguments:tt)*] $($_layers:tt)*]) => {
        $crate::__layer_usage! { $layer }
    };
}

/// One name of an `enforce`: `[input] [input] [steps] [settings] { then [layers] }`.
#[doc(hidden)]
#[macro_export]
macro_rules! __enforced {
    ([$(,)*] $_input:tt $steps:tt $settings:tt { $then:tt $layers:tt }) => {
        $crate::__layer_steps! { $then $steps $settings $layers }
    };
    ([return_ = $($rules:tt)*] [$_name:tt = $_rules:expr, $($rest:tt)*] [$($steps:tt)*] [$($settings:tt)*] $then:tt) => {
        $crate::__enforced! {
            [$($rest)*] [$($rest)*] [$($steps)* (result [$($rules)*])] [$($settings)* [checks ()] [result ()]] $then
        }
    };
    ([return $($_look:tt)*] $($_rest:tt)*) => { $crate::__error! { "the result is named `return_`" } };
    ([self $($_look:tt)*] $($_rest:tt)*) => {
        $crate::__error! { "`self` is not an argument: write a condition on it as `#[requires(self...)]`" }
    };
    ([$name:tt = $($rules:tt)*] [$_name:ident = $_rules:expr, $($rest:tt)*] [$($steps:tt)*] [$($settings:tt)*] $then:tt) => {
        $crate::__enforced! {
            [$($rest)*] [$($rest)*] [$($steps)* (argument $name [$($rules)*])] [$($settings)* [checks ()] [enforces $name]] $then
        }
    };
    ([$name:tt $($_look:tt)*] $($_rest:tt)*) => {
        $crate::__error! {
            "cannot read `enforce` at " [$name] ": write `name = Rule + Rule`, with a comma before the next name"
        }
    };
}

/// `[earlier values] [input] [input] [steps] [settings] { then [layers] }`
#[doc(hidden)]
#[macro_export]
macro_rules! __ensured {
    ([$($earlier:tt)*] [$name:ident = $value:expr, $($rest:tt)+] $_input:tt $($state:tt)*) => {
        $crate::__ensured! { [$($earlier)* ($name $value)] [$($rest)+] [$($rest)+] $($state)* }
    };
    ($earlier:tt [$(move)? | $($_look:tt)*] [$holds:expr $(, $message:expr)? $(,)?] [$($steps:tt)*] [$($settings:tt)*] { $then:tt $layers:tt }) => {
        $crate::__layer_steps! {
            $then [$($steps)* (ensures $earlier $holds $(, $message)?)] [$($settings)* [checks ()] [afterwards ()]] $layers
        }
    };
    ($($_rest:tt)*) => { $crate::__layer_usage! { ensures } };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __layer_usage {
    (enforce) => { $crate::__error! { "write `#[enforce(name = Rule + Rule, return_ = Rule)]`" } };
    (requires) => { $crate::__error! { "write `#[requires(condition, \"message\")]`" } };
    (ensures) => {
        $crate::__error! {
            "write `#[ensures(|result| condition, \"message\")]`, with any values from before the call "
            "in front: `#[ensures(before = self.len(), |_| self.len() > before)]`"
        }
    };
    (on_failure) => { $crate::__error! { "write `#[on_failure(warn)]` or `#[on_failure(warn, to = log::warn)]`" } };
    (debug_only) => { $crate::__error! { "write `#[debug_only]`, with no arguments" } };
    (logged) => { $crate::__error! { "write `logged` or `logged(to = log::info)`; for a line of your own, use `logformat`" } };
    (logformat) => { $crate::__error! { "`logformat` starts with a format string, such as `\"Calling {NAME}\"`" } };
    (decorate) => { $crate::__error! { "write `#[decorate(expression)]`, with one `Decorator` for each attribute" } };
}
