//! Names the twin and the setters, and puts all that was parsed into the shape that is emitted.

/// `shape struct field..`
#[doc(hidden)]
#[macro_export]
macro_rules! __names {
    (
        $shape:ident
        { $vis:vis $name:ident $generics:tt $where:tt $docs:tt [$([
            $(twin $twin:tt)? $(sealed $sealed:tt)? $(derive [$($derive:tt)*])?
            $(generate $generate:ident)?
            $(invariant $invariant:tt)? $(name $twin_name:ident)? $(serde $serde:tt)?
            $(schemars $schemars:tt)?
        ])*] }
        $({
            {
                $field:ident $plain:tt $validator:tt $argument:tt $type:tt $rules:tt
                [$($default:tt)?]
            }
            $field_docs:tt $attributes:tt $field_serde:tt $field_schemars:tt $columns:tt $secret:tt
            [$($no_setter:tt)*]
        })*
    ) => {
        $crate::__emit_descriptions! {
            $name $generics $where [$($($invariant)?)*] [$($($serde)?)*]
            $({
                $shape $field $type $validator $rules [$($default)?] $field_docs $field_serde
                $columns $secret
            })*
        }
        $crate::__glue! {
            $shape [$($($twin_name)?)*] $name [$($field)*]
            {
                $shape $vis $name $generics $where
                { $docs [$($(#$sealed)?)* #[derive($($($($derive)*,)?)*)]] [$($(#$twin)?)*] }
                [$($($generate)?)*] [$($($invariant)?)*] [$($($schemars)?)*]
                [$({
                    $field $plain $validator $argument $type $rules [$($default)?]
                    // Repetition can select what is present, not what is absent. In these two, the
                    // `()` comes first exactly when the field is required, or has a setter.
                    [$(= $default)? ; ()] [$($no_setter)* ; ()]
                    $field_docs $attributes $field_serde $field_schemars $columns $secret
                })*]
            }
        }
    };
}

/// `shape [twin's name]? name [fields] rest` gives `__emit_structure!` the twin's name, the
/// setters' names and how each field is reached.
///
/// This is the one use of `paste`. It rewrites every `[< >]` that it is given, so the rest waits in
/// a local macro, and only names go through it.
#[cfg(feature = "paste")]
#[doc(hidden)]
#[macro_export]
macro_rules! __glue {
    (named [$($twin:ident)?] $name:ident [$($field:ident)*] $rest:tt) => {
        macro_rules! __stricture_glued {
            ($twins:tt $setters:tt) =>
            { $crate::__emit_structure! { $twins $setters [$($field)*] $rest } };
        }
        $crate::__private::paste! {
            __stricture_glued! { [$($twin)? [<$name Fields>]] [$([<set_ $field>])*] }
        }
    };
    (newtype [$($twin:ident)?] $name:ident $_fields:tt $rest:tt) => {
        macro_rules! __stricture_glued {
            ($twins:tt) => { $crate::__emit_structure! { $twins [set] [0] $rest } };
        }
        $crate::__private::paste! { __stricture_glued! { [$($twin)? [<$name Fields>]] } }
    };
    ($($rest:tt)*) => { $crate::__error! { "`#[fields(..)]` is given more than once" } };
}

#[cfg(not(feature = "paste"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __glue {
    (named [$twin:ident] $_name:ident $fields:tt $rest:tt) => {
        $crate::__emit_structure! { [$twin] [] $fields $rest }
    };
    (newtype [$twin:ident] $_name:ident $_fields:tt $rest:tt) => {
        $crate::__emit_structure! { [$twin] [set] [0] $rest }
    };
    ($_shape:ident $_twins:tt $name:ident $($_rest:tt)*) => {
        $crate::__error! {
            "without the `paste` feature of stricture, name the twin of " [$name]
            " once, with `#[fields(NameFields)]`"
        }
    };
}
