//! Reads a structure's fields.
//!
//! A macro cannot both take a type whole and look inside it, so the fields are read twice: all at
//! once for their names and defaults, then in turn for the validators in their types.

/// `shape name generics struct { fields } { fields }`
#[doc(hidden)]
#[macro_export]
macro_rules! __fields {
    // A visibility can be empty before a comma, which would make the next rule ambiguous.
    ($_shape:ident $name:ident $_generics:tt $_struct:tt { , $($input:tt)* } $_fields:tt) => {
        $crate::__field_mistake! { $name [] [$($input)*] , }
    };
    (
        $shape:ident $struct_name:ident $generics:tt
        $struct:tt
        { $($input:tt)* }
        { $(
            $(#$attribute:tt)* $_vis:vis $name:ident : $type:ty
            // Rules are only stepped over here, which an `expr` would do together with the default.
            $(where
                $($($a:tt $($b:ident)? $(! $c:tt)? $(($($d:tt)*))? $({ $($e:tt)* })?)::+).+
                $(+ $($($f:tt $($g:ident)? $(! $h:tt)? $(($($i:tt)*))? $({ $($j:tt)* })?)::+).+)*
            )?
            $(= $default:expr)?
        ),* $(,)? }
    ) => {
        $($crate::__expect_no_self! { $struct_name $input })*
        $crate::__choose_reading! { $generics [$($name)*] {
            [$($input)* ,] [$($input)* ,]
            { $shape $struct $({
                [$($attribute)*] $name [$($default)?] $type,
                $((
                    ($($($a $($b)? $(! $c)? $(($($d)*))? $({ $($e)* })?)::+).+)
                    $(($($($f $($g)? $(! $h)? $(($($i)*))? $({ $($j)* })?)::+).+))*
                ))?
            })* }
        } }
    };
    ($_shape:ident $name:ident $_generics:tt $_struct:tt { $($input:tt)* } $_fields:tt) => {
        $crate::__field_mistake! { $name [] [$($input)* ,] $($input)* , }
    };
}

/// `generics [field names] { arguments for `__field_types!` }`
///
/// A type with a macro in it is opaque to derives, and std's refuse one in a generic struct. So
/// that is kept for structures that have no generics, and too many fields to read each in full.
#[doc(hidden)]
#[macro_export]
macro_rules! __choose_reading {
    (
        { [] $($_generics:tt)* }
        [$a:tt $b:tt $c:tt $d:tt $e:tt $f:tt $g:tt $h:tt $i:tt $j:tt $k:tt $l:tt $($_more:tt)+]
        { $($fields:tt)* }
    ) => {
        $crate::__field_types! { ['wide] $($fields)* }
    };
    ({ $_declared:tt $_impl:tt $_arguments:tt $types:tt } $_names:tt { $($fields:tt)* }) => {
        $crate::__know_parameters! { $types { __field_types $($fields)* } }
    };
}

/// `[]|['wide]|[@local] [input] [input] context done..`
///
/// Each field adds `@ (where its rules are) type`. A step nests one deeper, and a hundred fields
/// must fit under the recursion limit, so the usual types are taken here, in pairs if possible, as
/// `__annotation!` would take them. A type parameter needs its full treatment.
#[doc(hidden)]
#[macro_export]
macro_rules! __field_types {
    (
        $_types:tt $_here:tt [$(,)*]
        {
            $shape:ident $struct:tt
            $({ $attributes:tt $name:ident $default:tt $type:ty, $($text:tt)? })*
        }
        $(
            @ $rules:tt $(plain ($($plain:tt)*))? $(option ($option:ty))? $(vec ($vec:ty))?
            $(later ($later:tt))? $({ $($read:tt)* })?
        )*
    ) => {
        $crate::__field_types! { @join $shape $struct $({
            $attributes $name $default $type, [$($text $rules)?]
            $(
                [<$type as $crate::Validator>::Value] [$type]
                [impl $crate::IntoField<<$type as $crate::Validator>::Value>] [$($plain)*]
            )?
            $(
                [Option<<$option as $crate::Validator>::Value>] [$crate::Optional<$option>]
                [Option<<$option as $crate::Validator>::Value>] []
            )?
            $(
                [Vec<<$vec as $crate::Validator>::Value>] [$crate::List<$vec>]
                [Vec<<$vec as $crate::Validator>::Value>] []
            )?
            $(
                [$crate::__typed!(plain $later)] [$crate::__typed!(annotation $later)]
                [$crate::__typed!(argument $later)] []
            )?
            $($($read)*)?
        })* }
    };
    (
        @join $shape:ident $struct:tt $({
            $attributes:tt $name:ident $default:tt $type:ty, $rules:tt
            $plain:tt $validator:tt $argument:tt $_checked:tt
        })*
    ) => {
        $crate::__split_attributes! {
            {
                __field_attributes $shape $struct
                [$({ $name $plain $validator $argument ($type) $rules $default })*]
            }
            $($attributes)*
        }
    };

    ([$($wide:lifetime)?] $here:tt [
        $(#$_a:tt)* $_v:vis $_n:ident : $($_first:ident)::+ $(where $_r:expr)?,
        $(#$_a2:tt)* $_v2:vis $_n2:ident : $($_second:ident)::+ $(where $_r2:expr)?,
        $($rest:tt)*
    ] $($done:tt)*) => {
        $crate::__field_types! {
            [$($wide)?] [$($rest)*] [$($rest)*] $($done)*
            @ (first $here) plain () @ (second $here) plain ()
        }
    };
    ([$($wide:lifetime)?] $here:tt [
        $(#$_a:tt)* $_v:vis $_n:ident : $($_first:ident)::+ $(where $_r:expr)?,
        $(#$_a2:tt)* $_v2:vis $_n2:ident :
        $(Option<$($option:ident)::+>)? $(Vec<$($vec:ident)::+>)? $(where $_r2:expr)?,
        $($rest:tt)*
    ] $($done:tt)*) => {
        $crate::__field_types! {
            [$($wide)?] [$($rest)*] [$($rest)*] $($done)*
            @ (first $here) plain ()
            @ (second $here) $(option ($($option)::+))? $(vec ($($vec)::+))?
        }
    };
    ([$($wide:lifetime)?] $here:tt [
        $(#$_a:tt)* $_v:vis $_n:ident :
        $(Option<$($option:ident)::+>)? $(Vec<$($vec:ident)::+>)? $(where $_r:expr)?,
        $(#$_a2:tt)* $_v2:vis $_n2:ident :
        $(Option<$($option2:ident)::+>)? $(Vec<$($vec2:ident)::+>)? $(where $_r2:expr)?,
        $($rest:tt)*
    ] $($done:tt)*) => {
        $crate::__field_types! {
            [$($wide)?] [$($rest)*] [$($rest)*] $($done)*
            @ (first $here) $(option ($($option)::+))? $(vec ($($vec)::+))?
            @ (second $here) $(option ($($option2)::+))? $(vec ($($vec2)::+))?
        }
    };
    (
        [$($wide:lifetime)?] $here:tt
        [$(#$_a:tt)* $_v:vis $_n:ident : $($_type:ident)::+ $(where $_r:expr)?, $($rest:tt)*]
        $($done:tt)*
    ) => {
        $crate::__field_types! {
            [$($wide)?] [$($rest)*] [$($rest)*] $($done)* @ (first $here) plain ()
        }
    };
    ([$($wide:lifetime)?] $_here:tt [
        $(#$_a:tt)* $_v:vis $_n:ident : $($_first:ident)::+ = $_d:expr,
        $(#$_a2:tt)* $_v2:vis $_n2:ident : $($_second:ident)::+ = $_d2:expr,
        $($rest:tt)*
    ] $($done:tt)*) => {
        $crate::__field_types! {
            [$($wide)?] [$($rest)*] [$($rest)*] $($done)* @ () plain () @ () plain ()
        }
    };
    (
        [$($wide:lifetime)?] $here:tt
        [$(#$_a:tt)* $_v:vis $_n:ident : $($_type:ident)::+ = $_d:expr, $($rest:tt)*]
        $($done:tt)*
    ) => {
        $crate::__field_types! {
            [$($wide)?] [$($rest)*] [$($rest)*] $($done)* @ (first $here) plain ()
        }
    };
    ([$($wide:lifetime)?] $here:tt [
        $(#$_a:tt)* $_v:vis $_n:ident :
        $(Option<$($option:ident)::+>)? $(Vec<$($vec:ident)::+>)? $(where $_r:expr)?, $($rest:tt)*
    ] $($done:tt)*) => {
        $crate::__field_types! {
            [$($wide)?] [$($rest)*] [$($rest)*] $($done)*
            @ (first $here) $(option ($($option)::+))? $(vec ($($vec)::+))?
        }
    };

    ([$($wide:lifetime)?] $here:tt [
        $(#$_a:tt)* $_v:vis $_n:ident :
        $(Option<$($option:ident)::+>)? $(Vec<$($vec:ident)::+>)? = $_d:expr, $($rest:tt)*
    ] $($done:tt)*) => {
        $crate::__field_types! {
            [$($wide)?] [$($rest)*] [$($rest)*] $($done)*
            @ () $(option ($($option)::+))? $(vec ($($vec)::+))?
        }
    };

    // In a wide structure, any other type is looked into later, by a macro in the type's place.
    (
        ['wide] [$(#$_a:tt)* $_v:vis $name:ident : Option < $($input:tt)*]
        [$(#$_a2:tt)* $_v2:vis $_n2:ident : Option<$type:ty> $(where $_r:expr)?, $($rest:tt)*]
        $($done:tt)*
    ) => {
        $crate::__field_types! {
            ['wide] [$($rest)*] [$($rest)*] $($done)* @ (first [$name: Option < $($input)*])
            option ($crate::__typed!(annotation { [[]] ($type) $($input)* }))
        }
    };
    (
        ['wide] [$(#$_a:tt)* $_v:vis $name:ident : $($input:tt)*]
        [$(#$_a2:tt)* $_v2:vis $_n2:ident : $type:ty $(where $_r:expr)?, $($rest:tt)*] $($done:tt)*
    ) => {
        $crate::__field_types! {
            ['wide] [$($rest)*] [$($rest)*] $($done)* @ (first [$name: $($input)*])
            later ({ [[]] ($type) $($input)* })
        }
    };
    (
        ['wide] [$(#$_a:tt)* $_v:vis $_n:ident : $($input:tt)*]
        [$(#$_a2:tt)* $_v2:vis $_n2:ident : $type:ty = $_d:expr, $($rest:tt)*] $($done:tt)*
    ) => {
        $crate::__field_types! {
            ['wide] [$($rest)*] [$($rest)*] $($done)* @ () later ({ [[]] ($type) $($input)* })
        }
    };

    (
        [@local] $here:tt
        [$(#$_a:tt)* $_v:vis $_n:ident : $type:ident $(where $_r:expr)?, $($rest:tt)*] $($done:tt)*
    ) => {
        __stricture_if_parameter! {
            $type
            __field_types {
                [@local] [$($rest)*] [$($rest)*] $($done)* @ (first $here)
                { [$type] [$type] [$type] [] }
            }
            __field_types { [@local] [$($rest)*] [$($rest)*] $($done)* @ (first $here) plain () }
        }
    };
    (
        [@local] $here:tt
        [$(#$_a:tt)* $_v:vis $_n:ident : Option<$type:ident> $(where $_r:expr)?, $($rest:tt)*]
        $($done:tt)*
    ) => {
        __stricture_if_parameter! {
            $type
            __field_types {
                [@local] [$($rest)*] [$($rest)*] $($done)* @ (first $here)
                { [Option<$type>] [$crate::Optional<$type>] [Option<$type>] [] }
            }
            __field_types {
                [@local] [$($rest)*] [$($rest)*] $($done)* @ (first $here) option ($type)
            }
        }
    };
    (
        $types:tt [$(#$_a:tt)* $_v:vis $name:ident : $($input:tt)*]
        [$(#$_a2:tt)* $_v2:vis $_n2:ident : $type:ty $(where $_r:expr)?, $($rest:tt)*] $($done:tt)*
    ) => {
        $crate::__annotation! {
            { __field_types $types [$($rest)*] [$($rest)*] $($done)* @ (first [$name: $($input)*]) }
            $types [] ($type) $($input)*
        }
    };
    (
        $types:tt [$(#$_a:tt)* $_v:vis $_n:ident : $($input:tt)*]
        [$(#$_a2:tt)* $_v2:vis $_n2:ident : $type:ty = $_d:expr, $($rest:tt)*] $($done:tt)*
    ) => {
        $crate::__annotation! {
            { __field_types $types [$($rest)*] [$($rest)*] $($done)* @ () } $types [] ($type)
            $($input)*
        }
    };
    (
        $_types:tt [$($input:tt)*] $_input:tt
        { $_shape:ident { $_vis:vis $name:ident $($_struct:tt)* } $($_fields:tt)* } $($_done:tt)*
    ) => {
        $crate::__field_mistake! { $name [] [$($input)*] $($input)* }
    };
}

/// A field's rules as one `Rule`: `plain type, validator, (where its rules are)?`.
#[doc(hidden)]
#[macro_export]
macro_rules! __field_rules {
    ($plain:ty, $validator:ty,) => { <$validator as $crate::Validator>::rules() };
    (
        $plain:ty, $validator:ty,
        (first [$(#$_a:tt)* $_v:vis $_n:ident : $_t:ty where $($rules:tt)*])
    ) => {{
        let __view = $crate::__private::Subject::<$plain>::NEW.view();
        $crate::__rules_after!(__view [field] $validator, $($rules)*)
    }};
    (
        $plain:ty, $validator:ty,
        (second [$(#$_a:tt)* $_v:vis $_n:ident : $_t:ty $(where $_r:expr)?, $($rest:tt)*])
    ) => {
        $crate::__field_rules!($plain, $validator, (first [$($rest)*]))
    };
}
