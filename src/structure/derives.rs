//! The derives that are written by hand.

/// `Trait header name twin [field..] [the structure's schemars arguments]`
#[doc(hidden)]
#[macro_export]
macro_rules! __emit_derive {
    (
        Debug { [$($generics:tt)*] [$($type:tt)*] ($sealed:ty) ($twin:ty) [$($where:tt)*] }
        $name:ident $twin_name:ident [$({ $_field:ident $member:tt $($_rest:tt)* })*] $_schemars:tt
    ) => {
        impl<$($generics)*> $crate::__private::DebugAs for $twin
        where
            $($type: $crate::__private::fmt::Debug,)*
            $($where)*
        {
            fn fmt_as(
                &self,
                name: &$crate::__private::str,
                out: &mut $crate::__private::fmt::Formatter<'_>,
            ) -> $crate::__private::fmt::Result {
                $crate::__private::debug_fields(name, <$sealed>::FIELDS, &[$(&self.$member),*], out)
            }
        }
        $crate::__emit_debug! {
            [$($generics)*] ($twin) ($twin) [$($type)*] [$($where)*] $twin_name
        }
        $crate::__emit_debug! { [$($generics)*] ($sealed) ($twin) [$($type)*] [$($where)*] $name }
    };
    (
        Default { [$($generics:tt)*] [$($type:tt)*] ($sealed:ty) ($twin:ty) [$($where:tt)*] }
        $_name:ident $_twin_name:ident
        [$({
            $_field:ident $member:tt [$plain:ty] $_validator:tt $_argument:tt $_type:tt $_rules:tt
            [$($default:tt)?]
            $($_rest:tt)*
        })*]
        $_schemars:tt
    ) => {
        impl<$($generics)*> $crate::__private::Default for $twin
        where
            $($type: $crate::__private::Default,)*
            $($where)*
        {
            #[inline]
            fn default() -> Self {
                Self { $($member: $crate::__default_value!($plain, $($default)?)),* }
            }
        }

        /// # Panics
        ///
        /// If the fields' defaults break their rules.
        impl<$($generics)*> $crate::__private::Default for $sealed
        where
            $($type: $crate::__private::Default,)*
            $($where)*
        {
            #[inline]
            #[track_caller]
            fn default() -> Self {
                $crate::__private::seal_default()
            }
        }
    };
    // An attribute that could not be looked into may be `derive(Debug)`, which knows no secrets.
    (
        Opaque $_header:tt $name:ident $_twin_name:ident
        [$({
            $field:ident $_member:tt $_plain:tt $_validator:tt $_argument:tt $_type:tt $_rules:tt
            $_default:tt $_required:tt $_setter:tt $_docs:tt $_attributes:tt $_serde:tt
            $_schemars:tt $_columns:tt [$($secret:tt)*]
        })*]
        $_container:tt
    ) => {$($(
        $crate::__error! {
            "" [$field] " is " [$secret] ", so the attributes of " [$name] " must be readable: "
            "pass them on as `tt`, not as `meta` or `path` fragments"
        }
    )*)*};
    (JsonSchema $($rest:tt)*) => { $crate::__schemars_derive! { $($rest)* } };
    ($serde_trait:ident $header:tt $($_rest:tt)*) => {
        $crate::__serde_derive! { $serde_trait $header }
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __emit_debug {
    ([$($generics:tt)*] ($for:ty) ($twin:ty) [$($type:tt)*] [$($where:tt)*] $name:ident) => {
        impl<$($generics)*> $crate::__private::fmt::Debug for $for
        where
            $($type: $crate::__private::fmt::Debug,)*
            $($where)*
        {
            fn fmt(
                &self, out: &mut $crate::__private::fmt::Formatter<'_>
            ) -> $crate::__private::fmt::Result {
                <$twin as $crate::__private::DebugAs>::fmt_as(
                    self, $crate::__private::stringify!($name), out
                )
            }
        }
    };
}
