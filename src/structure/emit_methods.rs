//! The methods and conversions that users call.

/// `header [field..] [setter..]`
#[doc(hidden)]
#[macro_export]
macro_rules! __emit_methods {
    (
        { [$($generics:tt)*] $_types:tt ($sealed:ty) ($twin:ty) [$($where:tt)*] }
        [$({
            $field:ident $member:tt [$plain:ty] $_validator:tt [$argument:ty] $_type:tt $_rules:tt
            $_default:tt
            [$(= $default:tt ; ())? $(; ($($required:tt)*))?] $setter:tt $($_rest:tt)*
        })*]
        $setters:tt
    ) => {
        impl<$($generics)*> $sealed where $($where)* {
            /// Makes one from its fields in order, less those that have a default.
            ///
            /// # Errors
            ///
            /// Every rule that a field breaks or, if there is none, every invariant that does not
            /// hold.
            #[inline]
            #[allow(clippy::too_many_arguments)]
            pub fn new($($($($required)* $field: $argument,)?)*) -> $crate::Result<Self> {
                type __Twin<F> = F;
                $crate::__private::seal(__Twin::<$twin> {$(
                    $member:
                        $($crate::__default_value!($plain, $default))?
                        $($($required)* $crate::__private::into_field::<$plain>($field))?,
                )*})
            }

            /// Parses and checks cells of text, one for each field, in order.
            ///
            /// # Errors
            ///
            /// Too few or too many cells; or every cell that cannot be parsed and every broken
            /// rule.
            pub fn from_row(
                cells: impl $crate::__private::IntoIterator<Item: $crate::__private::AsRef<$crate::__private::str>>,
            ) -> $crate::Result<Self>
            where
                for<'__deferred> Self: $crate::Record,
            {
                $crate::__private::from_row(cells)
            }

            /// Changes several fields at once, on a copy that replaces the value if it passes.
            ///
            /// # Errors
            ///
            /// As for `new`. The value is then as it was.
            #[inline]
            pub fn update(
                &mut self, change: impl $crate::__private::FnOnce(&mut $twin)
            ) -> $crate::Result<()>
            where
                for<'__deferred> $twin: $crate::__private::Clone,
            {
                self.__sealed.update(change)
            }

            /// Gives up the checks, and gives the fields back.
            #[inline]
            #[must_use]
            pub fn into_fields(self) -> $twin {
                self.__sealed.into_fields()
            }

            $crate::__emit_setters! { ($twin) $setters $({ $setter $field $member [$argument] })* }
        }

        impl<$($generics)*> $twin where $($where)* {
            /// Cleans and checks the fields, and makes the structure from them.
            ///
            /// # Errors
            ///
            /// Every rule that a field breaks or, if there is none, every invariant that does not
            /// hold.
            #[inline]
            pub fn validate(self) -> $crate::Result<$sealed> {
                $crate::__private::seal(self)
            }
        }

        impl<$($generics)*> $crate::Structure for $sealed where $($where)* {
            type Fields = $twin;

            #[inline]
            fn from_sealed(__sealed: $crate::__private::Sealed<$twin>) -> Self {
                Self { __sealed }
            }
        }

        impl<$($generics)*> $crate::__private::Deref for $sealed where $($where)* {
            type Target = $twin;

            #[inline]
            fn deref(&self) -> &$twin {
                self.__sealed.get()
            }
        }

        impl<$($generics)*> $crate::__private::TryFrom<$twin> for $sealed where $($where)* {
            type Error = $crate::Error;

            #[inline]
            fn try_from(fields: $twin) -> $crate::Result<Self> {
                $crate::__private::seal(fields)
            }
        }

        impl<$($generics)*> $crate::__private::From<$sealed> for $twin where $($where)* {
            #[inline]
            fn from(structure: $sealed) -> Self {
                structure.__sealed.into_fields()
            }
        }
    };
}

/// `(twin) [setter..] field..`. Without `paste` there are no names, and so no setters.
#[doc(hidden)]
#[macro_export]
macro_rules! __emit_setters {
    ($_twin:tt [] $($_field:tt)*) => {};
    (
        ($twin:ty) [$($name:ident)+]
        $({
            [$($(no_setter)+ ; ())? $(; ($($wanted:tt)*))?] $field:ident $member:tt [$argument:ty]
        })+
    ) => {$($(
        $($wanted)*
        /// Sets the field, if the value passes its rules and the invariants still hold.
        ///
        /// # Errors
        ///
        /// What the value would break. The structure is then as it was.
        #[inline]
        pub fn $name(&mut self, value: $argument) -> $crate::Result<()> {
            $crate::__private::set(
                &mut self.__sealed,
                $crate::__private::stringify!($member),
                |fields| &mut fields.$member,
                __Rules::<$twin>::$field(),
                $crate::__private::into_field(value),
            )
        }
    )?)+};
}

/// What a newtype has besides: `shape header [field..]`.
#[doc(hidden)]
#[macro_export]
macro_rules! __emit_newtype {
    (named $_header:tt $_fields:tt) => {};
    (
        newtype { [$($generics:tt)*] $_types:tt ($sealed:ty) ($twin:ty) [$($where:tt)*] }
        [{ $_field:ident $_member:tt [$plain:ty] $($_rest:tt)* }]
    ) => {
        impl<$($generics)*> $sealed where $($where)* {
            /// Gives up the checks, and gives the value back.
            #[inline]
            #[must_use]
            pub fn into_inner(self) -> $plain {
                self.into_fields().0
            }
        }

        impl<$($generics)*> $crate::__private::Deref for $twin where $($where)* {
            type Target = $plain;

            #[inline]
            fn deref(&self) -> &$plain {
                &self.0
            }
        }

        impl<$($generics)*> $crate::__private::FromStr for $sealed
        where
            for<'__deferred> Self: $crate::Record,
            $($where)*
        {
            type Err = $crate::Error;

            fn from_str(text: &$crate::__private::str) -> $crate::Result<Self> {
                $crate::__private::from_row([text])
            }
        }
    };
}
