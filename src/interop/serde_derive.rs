//! What `derive(Serialize, Deserialize)` on a structure expands to.
//!
//! The derives themselves go on the twin, with every `#[serde(..)]` attribute. The structure
//! forwards to the twin, and checks what it is given.

/// `Serialize|Deserialize header`
#[cfg(feature = "serde")]
#[doc(hidden)]
#[macro_export]
macro_rules! __serde_derive {
    (Serialize { [$($generics:tt)*] $_types:tt ($sealed:ty) ($twin:ty) [$($where:tt)*] }) => {
        impl<$($generics)*> $crate::__private::serde::Serialize for $sealed
        where
            $twin: $crate::__private::serde::Serialize,
            $($where)*
        {
            #[inline]
            fn serialize<__S: $crate::__private::serde::Serializer>(
                &self,
                serializer: __S,
            ) -> $crate::Result<__S::Ok, __S::Error> {
                <$twin as $crate::__private::serde::Serialize>::serialize(self, serializer)
            }
        }
    };
    (Deserialize { [$($generics:tt)*] $_types:tt ($sealed:ty) ($twin:ty) [$($where:tt)*] }) => {
        impl<'__de, $($generics)*> $crate::__private::serde::Deserialize<'__de> for $sealed
        where
            $twin: $crate::__private::serde::Deserialize<'__de>,
            $($where)*
        {
            #[inline]
            fn deserialize<__D: $crate::__private::serde::Deserializer<'__de>>(
                deserializer: __D,
            ) -> $crate::Result<Self, __D::Error> {
                $crate::__private::deserialize(deserializer)
            }
        }
    };
}

#[cfg(not(feature = "serde"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __serde_derive {
    ($name:ident $_header:tt) => {
        $crate::__error! { "deriving " [$name] " for a structure needs the `serde` feature of stricture" }
    };
}

#[cfg(not(feature = "serde"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __serde_attributes {
    ({ $then:ident $($context:tt)* } $_header:tt $fields:tt) => { $crate::$then! { $($context)* $fields } };
}

/// Tells serde about fields' defaults and secrets: `then header [field..]` gives the fields back.
///
/// serde takes a function's path only as a string literal, which a macro cannot put together. So
/// the strings are ready-made, and reach the twin through a local macro.
#[cfg(feature = "serde")]
#[doc(hidden)]
#[macro_export]
macro_rules! __serde_attributes {
    ($then:tt $header:tt [$({
        $field:ident $member:tt $plain:tt $validator:tt $argument:tt $type:tt $rules:tt [$($default:tt)?] $required:tt
        $setter:tt $docs:tt $attributes:tt $serde:tt $schemars:tt $columns:tt [$($secret:tt)*]
    })*]) => {
        $crate::__serde_fields! {
            { $then $header [
                (__0 "<__stricture_twin!()>::__0") (__1 "<__stricture_twin!()>::__1")
                (__2 "<__stricture_twin!()>::__2") (__3 "<__stricture_twin!()>::__3")
                (__4 "<__stricture_twin!()>::__4") (__5 "<__stricture_twin!()>::__5")
                (__6 "<__stricture_twin!()>::__6") (__7 "<__stricture_twin!()>::__7")
                (__8 "<__stricture_twin!()>::__8") (__9 "<__stricture_twin!()>::__9")
                (__10 "<__stricture_twin!()>::__10") (__11 "<__stricture_twin!()>::__11")
                (__12 "<__stricture_twin!()>::__12") (__13 "<__stricture_twin!()>::__13")
                (__14 "<__stricture_twin!()>::__14") (__15 "<__stricture_twin!()>::__15")
                (__16 "<__stricture_twin!()>::__16") (__17 "<__stricture_twin!()>::__17")
                (__18 "<__stricture_twin!()>::__18") (__19 "<__stricture_twin!()>::__19")
                (__20 "<__stricture_twin!()>::__20") (__21 "<__stricture_twin!()>::__21")
                (__22 "<__stricture_twin!()>::__22") (__23 "<__stricture_twin!()>::__23")
                (__24 "<__stricture_twin!()>::__24") (__25 "<__stricture_twin!()>::__25")
                (__26 "<__stricture_twin!()>::__26") (__27 "<__stricture_twin!()>::__27")
                (__28 "<__stricture_twin!()>::__28") (__29 "<__stricture_twin!()>::__29")
                (__30 "<__stricture_twin!()>::__30") (__31 "<__stricture_twin!()>::__31")
                (__32 "<__stricture_twin!()>::__32") (__33 "<__stricture_twin!()>::__33")
                (__34 "<__stricture_twin!()>::__34") (__35 "<__stricture_twin!()>::__35")
                (__36 "<__stricture_twin!()>::__36") (__37 "<__stricture_twin!()>::__37")
                (__38 "<__stricture_twin!()>::__38") (__39 "<__stricture_twin!()>::__39")
                (__40 "<__stricture_twin!()>::__40") (__41 "<__stricture_twin!()>::__41")
                (__42 "<__stricture_twin!()>::__42") (__43 "<__stricture_twin!()>::__43")
                (__44 "<__stricture_twin!()>::__44") (__45 "<__stricture_twin!()>::__45")
                (__46 "<__stricture_twin!()>::__46") (__47 "<__stricture_twin!()>::__47")
                (__48 "<__stricture_twin!()>::__48") (__49 "<__stricture_twin!()>::__49")
                (__50 "<__stricture_twin!()>::__50") (__51 "<__stricture_twin!()>::__51")
                (__52 "<__stricture_twin!()>::__52") (__53 "<__stricture_twin!()>::__53")
                (__54 "<__stricture_twin!()>::__54") (__55 "<__stricture_twin!()>::__55")
                (__56 "<__stricture_twin!()>::__56") (__57 "<__stricture_twin!()>::__57")
                (__58 "<__stricture_twin!()>::__58") (__59 "<__stricture_twin!()>::__59")
                (__60 "<__stricture_twin!()>::__60") (__61 "<__stricture_twin!()>::__61")
                (__62 "<__stricture_twin!()>::__62") (__63 "<__stricture_twin!()>::__63")
            ] }
            []
            $({
                [$((default $default))? $(($secret))*] $serde $validator
                [$field $member $plain $validator $argument $type $rules [$($default)?] $required $setter $docs]
                $attributes [$serde $schemars $columns [$($secret)*]]
            })*
        }
    };
}

/// Passes over the fields that need nothing: `{ then header [slots] } [done] field..`.
#[cfg(feature = "serde")]
#[doc(hidden)]
#[macro_export]
macro_rules! __serde_fields {
    (
        { { $then:ident $($context:tt)* } { $_generics:tt $_types:tt $_sealed:tt ($twin:ty) $_where:tt } $_slots:tt }
        [$($done:tt)*] $({ [] $_serde:tt $_validator:tt [$($front:tt)*] $attributes:tt [$($back:tt)*] })*
    ) => {
        #[allow(unused_macros)]
        macro_rules! __stricture_twin { () => { $twin }; }
        $crate::$then! { $($context)* [$($done)* $({ $($front)* $attributes $($back)* })*] }
    };
    (
        $context:tt [$($done:tt)*] $({ [] $_serde:tt $_validator:tt [$($front:tt)*] $attributes:tt [$($back:tt)*] })*
        { [$(($($need:tt)*))+] $serde:tt $($field:tt)* } $($later:tt)*
    ) => {
        $crate::__serde_field! {
            $serde [$(($($need)*))+] [] $context [$($done)* $({ $($front)* $attributes $($back)* })*] { $($field)* } $($later)*
        }
    };
}

/// `[the field's own serde arguments] [(default)? (secret)?] [has its own default]? context [done] field later..`
///
/// What the user told serde stands: serde refuses to be told twice.
#[cfg(feature = "serde")]
#[doc(hidden)]
#[macro_export]
macro_rules! __serde_field {
    ([default $($own:tt)*] $needs:tt $_default:tt $($state:tt)*) => {
        $crate::__serde_field! { [$($own)*] $needs [own] $($state)* }
    };
    ([$(with)? $(deserialize_with)? = $_path:tt, $($own:tt)*] [$((default $default:tt))? $((secret))*] $($state:tt)*) => {
        $crate::__serde_field! { [$($own)*] [$((default $default))?] $($state)* }
    };
    ([$_key:ident $(= $_value:tt)? $(($($_list:tt)*))?, $($own:tt)*] $($state:tt)*) => {
        $crate::__serde_field! { [$($own)*] $($state)* }
    };
    ([$_other:tt $($own:tt)*] $($state:tt)*) => { $crate::__serde_field! { [$($own)*] $($state)* } };

    ([] [] $_default:tt $context:tt [$($done:tt)*] { $_validator:tt [$($front:tt)*] $attributes:tt [$($back:tt)*] } $($later:tt)*) => {
        $crate::__serde_fields! { $context [$($done)* { $($front)* $attributes $($back)* }] $($later)* }
    };
    ([] [(default $_value:tt) $($needs:tt)*] [own] $($state:tt)*) => { $crate::__serde_field! { [] [$($needs)*] [own] $($state)* } };
    (
        [] [(default $value:tt) $($needs:tt)*] []
        { $then:tt $header:tt [($function:ident $path:tt) $($slots:tt)*] } $done:tt
        { $validator:tt [$field:ident $member:tt [$plain:ty] $($front:tt)*] [$($attribute:tt)*] $back:tt } $($later:tt)*
    ) => {
        $crate::__serde_function! { $header fn $function() -> $plain { $crate::__default_value!($plain, $value) } }
        $crate::__serde_field! {
            [] [$($needs)*] [own] { $then $header [$($slots)*] } $done
            { $validator [$field $member [$plain] $($front)*] [$($attribute)* #[serde(default = $path)]] $back } $($later)*
        }
    };
    // With a function of its own, serde no longer takes a missing `Option` for `None`.
    (
        [] [$((secret))+] [] $context:tt $done:tt
        { [$_crate:tt :: Optional $($_inner:tt)*] $front:tt [$($attribute:tt)*] $back:tt } $($later:tt)*
    ) => {
        $crate::__serde_field! { [] [(secret)] [own] $context $done { [] $front [$($attribute)* #[serde(default)]] $back } $($later)* }
    };
    (
        [] [$((secret))+] $_default:tt { $then:tt $header:tt [($function:ident $path:tt) $($slots:tt)*] } $done:tt
        { $validator:tt [$field:ident $($front:tt)*] [$($attribute:tt)*] $back:tt } $($later:tt)*
    ) => {
        $crate::__serde_function! {
            $header
            fn $function<'__de, __T: $crate::__private::serde::Deserialize<'__de>, __D: $crate::__private::serde::Deserializer<'__de>>(
                deserializer: __D,
            ) -> $crate::Result<__T, __D::Error> {
                $crate::__private::deserialize_secret(deserializer, $crate::__private::stringify!($field))
            }
        }
        $crate::__serde_field! {
            [] [] [] { $then $header [$($slots)*] } $done
            { $validator [$field $($front)*] [$($attribute)* #[serde(deserialize_with = $path)]] $back } $($later)*
        }
    };
    ($($_rest:tt)*) => {
        $crate::__error! {
            "a structure that derives `Deserialize` can have 64 defaults and secrets: give the others "
            "`#[serde(default = \"path\")]` or `#[serde(deserialize_with = \"path\")]` as well"
        }
    };
}

/// `header function`
#[cfg(feature = "serde")]
#[doc(hidden)]
#[macro_export]
macro_rules! __serde_function {
    ({ [$($generics:tt)*] $_types:tt $_sealed:tt ($twin:ty) [$($where:tt)*] } $($function:tt)*) => {
        impl<$($generics)*> $twin where $($where)* {
            $($function)*
        }
    };
}
