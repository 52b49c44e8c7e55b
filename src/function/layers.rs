//! The grammar of layers.

/// Separates layers from other attributes.
///
/// `scope then { [docs] [[attribute]..] }` gives `scope [other attributes] [docs] [[layer]..]`. The
/// layers start with the inherited ones.
#[doc(hidden)]
#[macro_export]
macro_rules! __layers {
    ({ $read:tt $types:tt $inherited:tt } $then:tt { $docs:tt $others:tt }) => {
        $crate::__layer! {
            { $then { $read $types $inherited } $docs } $docs $inherited $others $others
        }
    };
}

/// `context [other attributes] [[layer]..] [[attribute]..] [[attribute]..]`
#[doc(hidden)]
#[macro_export]
macro_rules! __layer {
    ({ { $then:ident $($context:tt)* } $scope:tt $docs:tt } $kept:tt $layers:tt [] []) => {
        $crate::$then! { $($context)* $scope $kept $docs $layers }
    };
    (
        $context:tt $kept:tt [$($layers:tt)*]
        [[
            $(enforce)? $(requires)? $(ensures)? $(on_failure)? $(debug_only)? $(logged)?
            $(logformat)? $(decorate)? $(($($_own:tt)*))?
        ] $($_look:tt)*]
        [$layer:tt $($others:tt)*]
    ) => {
        $crate::__layer! { $context $kept [$($layers)* $layer] [$($others)*] [$($others)*] }
    };
    // Rust refuses any other misspelling too, but without naming the layers.
    (
        { $then:tt $($_context:tt)* } $_kept:tt $_layers:tt
        [[
            $(enforced)? $(enforces)? $(require)? $(required)? $(ensure)? $(on_fail)? $(onfailure)?
            $(debugonly)? $(loged)? $(logging)? $(log_format)? $(decorated)? $(decorator)?
            $(($($_own:tt)*))?
        ] $($_look:tt)*]
        [[$name:tt $($_arguments:tt)*] $($_others:tt)*]
    ) => {
        $crate::__layer_usage! { $then $name $name }
    };
    // Not a layer, but the plan depends on it.
    ($context:tt [$($kept:tt)*] [$($layers:tt)*] [[track_caller] $($others:tt)*] $_copy:tt) => {
        $crate::__layer! {
            $context [$($kept)* #[track_caller]] [$($layers)* [track_caller]]
            [$($others)*] [$($others)*]
        }
    };
    ($context:tt $kept:tt $layers:tt [[cfg_attr $arguments:tt] $($others:tt)*] $_copy:tt) => {
        $crate::__cfg_attr! { $arguments { __layer $context $kept $layers } [$($others)*] }
    };
    ($context:tt [$($kept:tt)*] $layers:tt [$other:tt $($others:tt)*] $_copy:tt) => {
        $crate::__layer! { $context [$($kept)* #$other] $layers [$($others)*] [$($others)*] }
    };
    ($context:tt $kept:tt $layers:tt $decided:tt) => {
        $crate::__layer! { $context $kept $layers $decided $decided }
    };
}

/// Reads each layer's arguments.
///
/// `then [steps] [settings] [[layer]..]` gives both lists. A step is `(argument name [rules])`,
/// `(requires ..)`, `(ensures ..)`, `(log ..)` or `(decorate ..)`. A setting is `[warn (macro)]`,
/// `[debug_only ()]`, `[tracked ()]`, or a note that a layer `[checks ()]`, `[enforces name
/// rules]`, has `[result rules]`, or may use the arguments `[afterwards ()]`.
#[doc(hidden)]
#[macro_export]
macro_rules! __layer_steps {
    ({ $then:ident $($context:tt)* } $steps:tt $settings:tt []) => {
        $crate::$then! { $($context)* $steps $settings }
    };

    ($then:tt $steps:tt $settings:tt [[enforce($($rules:tt)*)] $($layers:tt)*]) => {
        $crate::__enforced! {
            [$($rules)* ,] [$($rules)* ,] $steps $settings { $then [$($layers)*] }
        }
    };
    (
        $then:tt [$($steps:tt)*] [$($settings:tt)*]
        [[requires($holds:expr $(, $message:expr)? $(,)?)] $($layers:tt)*]
    ) => {
        $crate::__layer_steps! {
            $then [$($steps)* (requires $holds $(, $message)?)] [$($settings)* [checks ()]]
            [$($layers)*]
        }
    };
    ($then:tt $steps:tt $settings:tt [[ensures($($arguments:tt)+)] $($layers:tt)*]) => {
        $crate::__ensured! {
            [] [$($arguments)+] [$($arguments)+] $steps $settings { $then [$($layers)*] }
        }
    };

    (
        $then:tt $steps:tt [$($settings:tt)*]
        [[on_failure(warn $(, to = $($to:tt)+)?)] $($layers:tt)*]
    ) => {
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
            $then $steps $settings
            [[logformat("Calling {NAME}" $($(, to = $($to)+)?)?)] $($layers)*]
        }
    };
    (
        $then:tt [$($steps:tt)*] $settings:tt
        [[logformat($format:literal $(, $($more:tt)*)?)] $($layers:tt)*]
    ) => {
        $crate::__layer_steps! {
            $then [$($steps)* (log [$format] $(, $($more)*)?)] $settings [$($layers)*]
        }
    };
    ($then:tt [$($steps:tt)*] $settings:tt [[decorate($decorator:expr $(,)?)] $($layers:tt)*]) => {
        $crate::__layer_steps! { $then [$($steps)* (decorate $decorator)] $settings [$($layers)*] }
    };

    ($then:tt $steps:tt $settings:tt [[$layer:tt $($_arguments:tt)*] $($_layers:tt)*]) => {
        $crate::__layer_usage! { $then $layer $layer }
    };
}

/// One name of an `enforce`: `[input] [input] [steps] [settings] { then [layers] }`.
#[doc(hidden)]
#[macro_export]
macro_rules! __enforced {
    ([$(,)*] $_input:tt $steps:tt $settings:tt { $then:tt $layers:tt }) => {
        $crate::__layer_steps! { $then $steps $settings $layers }
    };
    (
        [return_ = $($rules:tt)*] [$_name:tt = $_rules:expr, $($rest:tt)*] [$($steps:tt)*]
        [$($settings:tt)*] $then:tt
    ) => {
        $crate::__enforced! {
            [$($rest)*] [$($rest)*] [$($steps)*]
            [$($settings)* [checks ()] [result (rules [$($rules)*])]] $then
        }
    };
    ([return $($_look:tt)*] $at:tt $_steps:tt $_settings:tt { $then:tt $_layers:tt }) => {
        $crate::__function_error! { $then $at "the result is named `return_`" }
    };
    ([self $($_look:tt)*] $at:tt $_steps:tt $_settings:tt { $then:tt $_layers:tt }) => {
        $crate::__function_error! {
            $then $at "`self` is not an argument: write a condition on it in `#[requires(..)]`"
        }
    };
    (
        [$name:tt = $($rules:tt)*] [$_name:ident = $_rules:expr, $($rest:tt)*] [$($steps:tt)*]
        [$($settings:tt)*] $then:tt
    ) => {
        $crate::__enforced! {
            [$($rest)*] [$($rest)*] [$($steps)* (argument $name [$($rules)*])]
            [$($settings)* [checks ()] [enforces $name (rules [$($rules)*])]] $then
        }
    };
    ([$name:tt = $($rules:tt)*] $_at:tt $_steps:tt $_settings:tt { $then:tt $_layers:tt }) => {
        $crate::__annotation_mistake! {
            { __function_error $then } enforce [$name] rules [$($rules)*]
        }
    };
    ($at:tt $_copy:tt $_steps:tt $_settings:tt { $then:tt $_layers:tt }) => {
        $crate::__function_error! {
            $then $at "write `name = Rule + Rule`: a comma comes before the next name, and `+` "
            "between rules"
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
    (
        $earlier:tt [$(move)? | $($_look:tt)*] [$holds:expr $(, $message:expr)? $(,)?]
        [$($steps:tt)*] [$($settings:tt)*] { $then:tt $layers:tt }
    ) => {
        $crate::__layer_steps! {
            $then [$($steps)* (ensures $earlier $holds $(, $message)?)]
            [$($settings)* [checks ()] [afterwards ()]] $layers
        }
    };
    (
        $_earlier:tt [$at:tt $($_look:tt)*] $_input:tt $_steps:tt $_settings:tt
        { $then:tt $_layers:tt }
    ) => {
        $crate::__layer_usage! { $then $at ensures }
    };
}
