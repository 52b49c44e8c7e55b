//! What `structure!` expands to.

/// `[twin's name] [setters] [how each field is reached] { what `__names!` gathered }`
///
/// The later emitters share a header:
/// `{ [generics of an impl] [type parameters] (structure) (twin) [where clause] }`.
#[doc(hidden)]
#[macro_export]
macro_rules! __emit_structure {
    (
        [$twin:ident $($_glued:ident)?] $setters:tt [$($member:tt)*]
        {
            $shape:ident $vis:vis $name:ident
            { $declared:tt $generics:tt [$($argument:tt)*] $types:tt } $where:tt
            { [$($docs:tt)*] [$($sealed_attribute:tt)*] $twin_attributes:tt }
            $generate:tt $invariants:tt $schemars:tt
            [$({ $field:ident $($rest:tt)* })*]
        }
    ) => {
        $crate::__emit_structure! {
            @types { $generics $types ($name<$($argument)*>) ($twin<$($argument)*>) $where }
            $shape $vis $name $twin $declared $where [$($docs)*] [$($sealed_attribute)*]
            $twin_attributes
            [$({ $field $member $($rest)* })*] $setters $generate $invariants $schemars
        }
    };
    (
        @types $header:tt $shape:ident $vis:vis $name:ident $twin:ident [$($declared:tt)*]
        [$($where:tt)*]
        [$($docs:tt)*] [$($sealed_attribute:tt)*] $twin_attributes:tt
        $fields:tt $setters:tt [$($generate:ident)*] $invariants:tt $schemars:tt
    ) => {
        $crate::__emit_twin! {
            [$($generate)*] $header
            { $shape [$($docs)*] $twin_attributes $vis $twin [$($declared)*] [$($where)*] } $fields
        }
        $crate::__emit_sealed! {
            $header [$($docs)* $($sealed_attribute)*] $vis $name [$($declared)*]
        }

        #[allow(deprecated)]
        const _: () = {
            $crate::__emit_checks! { $header $name $fields $invariants }
            $crate::__emit_methods! { $header $fields $setters }
            $crate::__emit_newtype! { $shape $header $fields }
            $($crate::__emit_derive! { $generate $header $name $twin $fields $schemars })*
        };
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __emit_sealed {
    (
        { $_generics:tt $_types:tt $_sealed:tt ($twin:ty) [$($where:tt)*] }
        [$($attribute:tt)*] $vis:vis $name:ident [$($declared:tt)*]
    ) => {
        #[allow(deprecated)]
        $($attribute)*
        $vis struct $name<$($declared)*> where $($where)* {
            __sealed: $crate::__private::Sealed<$twin>,
        }
    };
}

/// The twin's own definition, to which serde and schemars may add attributes.
#[doc(hidden)]
#[macro_export]
macro_rules! __emit_twin {
    ([Deserialize $($generate:ident)*] $header:tt $struct:tt $fields:tt) => {
        $crate::__serde_attributes! {
            { __emit_twin [$($generate)*] $header $struct } $header $fields
        }
    };
    (
        [JsonSchema $($generate:ident)*] $header:tt
        { $shape:ident $docs:tt $attributes:tt $($rest:tt)* } $fields:tt
    ) => {
        $crate::__schemars_attributes! {
            [$($generate)*] $header $shape $docs $attributes [$($rest)*] $fields
        }
    };
    ([$_other:ident $($generate:ident)+] $($rest:tt)*) => {
        $crate::__emit_twin! { [$($generate)+] $($rest)* }
    };

    (
        $_generate:tt $_header:tt
        {
            named $_docs:tt [$($attribute:tt)*] $vis:vis $twin:ident [$($declared:tt)*]
            [$($where:tt)*]
        }
        [$({
            $field:ident $_member:tt [$($plain:tt)*] $_validator:tt $_argument:tt $_type:tt
            $_rules:tt $_default:tt
            $_required:tt $_setter:tt [$($docs:tt)*] [$($field_attribute:tt)*] $($_rest:tt)*
        })*]
    ) => {
        /// The structure's fields, not yet checked. `validate` makes the structure from them.
        $($attribute)*
        #[allow(missing_docs)]
        $vis struct $twin<$($declared)*> where $($where)* {
            $($($docs)* $($field_attribute)* pub $field: $($plain)*,)*
        }
    };
    (
        $_generate:tt $_header:tt
        {
            newtype $_docs:tt [$($attribute:tt)*] $vis:vis $twin:ident [$($declared:tt)*]
            [$($where:tt)*]
        }
        [{
            $_field:ident $_member:tt [$($plain:tt)*] $_validator:tt $_argument:tt $_type:tt
            $_rules:tt $_default:tt
            $_required:tt $_setter:tt [$($docs:tt)*] [$($field_attribute:tt)*] $($_rest:tt)*
        }]
    ) => {
        /// The newtype's value, not yet checked. `validate` makes the newtype from it.
        $($attribute)*
        $vis struct $twin<$($declared)*>(
            $($docs)* $($field_attribute)* pub $($plain)*
        ) where $($where)*;
    };
}

/// Each field's rules, written once, and the twin's passes over them.
#[doc(hidden)]
#[macro_export]
macro_rules! __emit_checks {
    (
        { [$($generics:tt)*] $_types:tt ($sealed:ty) ($twin:ty) [$($where:tt)*] } $name:ident
        [$({
            $field:ident $member:tt [$plain:ty] [$validator:ty] $_argument:tt $_type:tt
            [$($_text:tt $rules:tt)?] [$($default:tt)?] $($_rest:tt)*
        })*]
        $invariants:tt
    ) => {
        struct __Rules<F>(F);

        #[allow(non_snake_case)]
        impl<$($generics)*> __Rules<$twin> where $($where)* {$(
            #[inline]
            fn $field() -> impl $crate::Rule<$plain> {
                $crate::__field_rules!($plain, $validator, $($rules)?)
            }
        )*}

        impl<$($generics)*> $crate::__private::Twin for $twin where $($where)* {
            const NAME: &'static $crate::__private::str = $crate::__private::stringify!($name);
            const FIELDS: &'static [$crate::Field] = <$sealed>::FIELDS;

            #[inline]
            fn clean(&mut self) {
                $($crate::__private::clean(__Rules::<Self>::$field, &mut self.$member);)*
            }

            #[inline]
            fn fields(
                &self, _inspector: &mut impl $crate::__private::Inspector
            ) -> $crate::__private::bool {
                true $(&& _inspector.field(&self.$member, __Rules::<Self>::$field))*
            }

            $crate::__emit_invariants! { ($sealed) $invariants }
        }

        // `for<'__deferred>` keeps a bound that is false from being an error until it is relied on.
        impl<$($generics)*> $crate::__private::FromCells for $twin
        where
            $(for<'__deferred> $validator: $crate::__private::Column<$plain>,)*
            $($where)*
        {
            #[inline]
            fn read(
                _reading: &mut $crate::__private::Reading<'_, impl $crate::__private::Cells>,
            ) -> $crate::__private::Option<Self> {
                match ($(_reading.field::<$validator, $plain>(
                    __Rules::<Self>::$field(),
                    &[$(|| $crate::__default_value!($plain, $default))?],
                ),)*) {
                    ($($crate::__private::Some($field),)*) => {
                        $crate::__private::Some(Self { $($member: $field),* })
                    }
                    #[allow(unreachable_patterns)]
                    _ => $crate::__private::None,
                }
            }
        }
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __emit_invariants {
    ($_sealed:tt []) => {};
    (($sealed:ty) [$(([$($field:tt)?] $holds:expr $(, $_message:expr)?))+]) => {
        const INVARIANTS: &'static [$crate::__private::Invariant] = <$sealed>::__INVARIANTS;

        #[inline]
        fn invariants(
            &self, inspector: &mut impl $crate::__private::Inspector
        ) -> $crate::__private::bool {
            $($(let _ = &self.$field;)?)+
            true $(&& inspector.invariant($crate::__private::holds(self, $holds)))+
        }
    };
}

/// A field's default: `plain type, default?`. Only a literal is converted, since `"x".into()` and
/// `Default::default()` need to be told one type.
#[doc(hidden)]
#[macro_export]
macro_rules! __default_value {
    ($plain:ty,) => {
        <$plain as $crate::__private::Default>::default()
    };
    ($plain:ty, $literal:literal) => {
        $crate::__private::into_field::<$plain>($literal)
    };
    ($plain:ty, $default:expr) => {
        $default
    };
}
