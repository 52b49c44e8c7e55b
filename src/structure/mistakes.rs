//! Says what is wrong with an item or a field that `structure!` could not read.

/// `[input] input`
#[doc(hidden)]
#[macro_export]
macro_rules! __structure_mistake {
    ($at:tt $(#$_a:tt)* $_v:vis enum $name:ident $($_rest:tt)*) => {
        $crate::__error_at! {
            (type $name) $at "`structure!` takes structs, and " [$name]
            " is an enum: declare it outside the macro, with structures in its variants"
        }
    };
    ($at:tt $(#$_a:tt)* $_v:vis $(const)? $(async)? $(unsafe)? fn $name:ident $($_rest:tt)*) => {
        $crate::__error_at! {
            (function $name) $at
            "put the function " [$name] " in an `impl` block, or in `validated_fn!`"
        }
    };
    ($at:tt $(#$_a:tt)* $_v:vis $name:ident < $($_rest:tt)*) => {
        $crate::__error_at! {
            (type $name) $at "the short form has no generics: write `struct Name<T> { .. }`"
        }
    };
    ($at:tt $(#$_a:tt)* $_v:vis $name:ident { $($_fields:tt)* } $($_rest:tt)*) => {
        $crate::__error_at! {
            (type $name) $at "write " [pub struct $name { .. }] ", or the short form "
            [$name { .. }] ", which is `pub` already"
        }
    };
    ($at:tt $(#$_a:tt)* $_v:vis $name:ident ($($_field:tt)*) $($_rest:tt)*) => {
        $crate::__error_at! {
            (type $name) $at "write a newtype as `pub struct Name(Type);` or `Name(Type);`"
        }
    };
    ($at:tt $($_rest:tt)*) => {
        $crate::__error_at! { (item) $at "expected `Name { .. }`, `struct Name { .. }` or `impl`" }
    };
}

/// Finds the field that could not be read: `structure [the field before may have rules]? [input]
/// input`.
#[doc(hidden)]
#[macro_export]
macro_rules! __field_mistake {
    ($struct:tt $_rules:tt $at:tt , $($_rest:tt)*) => {
        $crate::__error_at! { (type $struct) $at "expected a field of " [$struct] ", found `,`" }
    };
    // Two at a time while they are right, to stay under the recursion limit.
    (
        $struct:tt $_rules:tt $_at:tt
        $(#$_a:tt)* $_v:vis $_n:ident : $_t:ty $(where
            $($($_b:ident $(! $_c:tt)? $(($($_d:tt)*))? $({ $($_e:tt)* })?)::+).+
            $(+ $($($_f:ident $(! $_g:tt)? $(($($_h:tt)*))? $({ $($_i:tt)* })?)::+).+)*
        )? $(= $_default:expr)?,
        $(#$_a2:tt)* $_v2:vis $_n2:ident : $_t2:ty $(where
            $($($_b2:ident $(! $_c2:tt)? $(($($_d2:tt)*))? $({ $($_e2:tt)* })?)::+).+
            $(+ $($($_f2:ident $(! $_g2:tt)? $(($($_h2:tt)*))? $({ $($_i2:tt)* })?)::+).+)*
        )? $(= $_default2:expr)?,
        $($rest:tt)+
    ) => {
        $crate::__field_mistake! { $struct [rules] [$($rest)+] $($rest)+ }
    };

    ($struct:tt $rules:tt $at:tt #$_a:tt #$_b:tt #$_c:tt #$_d:tt #$_e:tt #$_f:tt $($rest:tt)*) => {
        $crate::__field_mistake! { $struct $rules [$($rest)*] $($rest)* }
    };
    ($struct:tt $rules:tt $at:tt #[$($_attribute:tt)*] $($rest:tt)*) => {
        $crate::__field_mistake! { $struct $rules [$($rest)*] $($rest)* }
    };
    ($struct:tt $rules:tt $at:tt pub $(($($_scope:tt)*))? $_name:ident $($_rest:tt)*) => {
        $crate::__field_mistake! { @visibility $struct $rules $at }
    };
    (@visibility $struct:tt $rules:tt [pub ($($_scope:tt)*) $($rest:tt)*]) => {
        $crate::__field_mistake! { $struct $rules [$($rest)*] $($rest)* }
    };
    (@visibility $struct:tt $rules:tt [pub $($rest:tt)*]) => {
        $crate::__field_mistake! { $struct $rules [$($rest)*] $($rest)* }
    };

    (
        $struct:tt [rules] $at:tt
        $($_rule:ident)::+ $(($($_list:tt)*))? $(. $_method:ident $_arguments:tt)*
        $(+ $_next:ident $(($($_own:tt)*))?)*,
        $($_rest:tt)*
    ) => {
        $crate::__error_at! {
            (type $struct) $at "expected `name: Type` here; join rules with `+`, not `,`"
        }
    };
    ($struct:tt $_rules:tt $at:tt $name:ident $(:)? , $($_rest:tt)*) => {
        $crate::__error_at! {
            (type $struct) $at "the field " [$name] " has no type: write `name: Type`"
        }
    };
    ($struct:tt $_rules:tt $at:tt $name:ident $(:)? where $($_rest:tt)*) => {
        $crate::__error_at! {
            (type $struct) $at "the field " [$name] " has no type: write `name: Type where Rule`"
        }
    };

    // Each field that is right is passed over.
    ($struct:tt $_rules:tt $_at:tt $_name:ident : $_type:ty , $($rest:tt)*) => {
        $crate::__field_mistake! { $struct [] [$($rest)*] $($rest)* }
    };
    ($struct:tt $_rules:tt $_at:tt $_name:ident : $_type:ty = $_default:expr , $($rest:tt)*) => {
        $crate::__field_mistake! { $struct [] [$($rest)*] $($rest)* }
    };
    (
        $struct:tt $_rules:tt $_at:tt $_name:ident : $_type:ty where
        $($($_a:ident $(! $_b:tt)? $(($($_c:tt)*))? $({ $($_d:tt)* })?)::+).+
        $(+ $($($_e:ident $(! $_f:tt)? $(($($_g:tt)*))? $({ $($_h:tt)* })?)::+).+)*
        $(= $_default:expr)?, $($rest:tt)*
    ) => {
        $crate::__field_mistake! { $struct [rules] [$($rest)*] $($rest)* }
    };

    ($struct:tt $_rules:tt [$name:tt $_colon:tt $($rest:tt)*] $_name:ident : $($_rest:tt)*) => {
        $crate::__annotation_mistake! {
            { __error_at (type $struct) } field [$name] type [$($rest)*]
        }
    };
    ($struct:tt $_rules:tt $at:tt $name:ident $($_rest:tt)*) => {
        $crate::__error_at! { (type $struct) $at "expected `:` and a type after " [$name] }
    };
    ($struct:tt $_rules:tt $at:tt $($_rest:tt)*) => {
        $crate::__error_at! {
            (type $struct) $at "cannot read the fields of " [$struct]
            ": write `name: Type where Rule + Rule = default`, with one comma after each"
        }
    };
}

/// Refuses `Self` among the fields, where it would mean the twin: `structure token`.
#[doc(hidden)]
#[macro_export]
macro_rules! __expect_no_self {
    ($struct:tt Self) => {
        $crate::__error! {
            "write " [$struct] " instead of `Self` in its fields, where `Self` would be the "
            "unchecked twin"
        }
    };
    ($_struct:tt [doc $($_text:tt)*]) => {};
    ($struct:tt [$($token:tt)*]) => { $($crate::__expect_no_self! { $struct $token })* };
    ($struct:tt ($($token:tt)*)) => { $($crate::__expect_no_self! { $struct $token })* };
    ($_struct:tt $_token:tt) => {};
}
