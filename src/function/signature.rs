//! Reads a function from its name to its body.

/// `[visibility and qualifiers] fn name [input] scope [other attributes] [docs] [[layer]..]`
///
/// It gives `__plan!` `{ name [attributes] [docs] [layers] [inherited layers] } form receiver
/// [parameter..] body result`, where the form is `(fn [up to the name] [generics] [where clause])`.
#[doc(hidden)]
#[macro_export]
macro_rules! __signature {
    (
        @generics $item:tt $head:tt { $read:tt [$($outer:tt)*] }
        { $declared:tt $_impl:tt $_arguments:tt [$($type:tt)*] } ($($parameters:tt)*) $($rest:tt)*
    ) => {
        // Single letters are known by sight, so the usual signature needs no comparison of names.
        $crate::__if_plain! {
            [$([$outer])* $([$type])*]
            { __signature @types [] $item $head $declared $read [$($parameters)*] [$($rest)*] }
            {
                __signature @types [$($outer)* $($type)*] $item $head $declared $read
                [$($parameters)*] [$($rest)*]
            }
        }
    };
    (@types $types:tt $item:tt $head:tt $declared:tt $read:tt $parameters:tt $rest:tt) => {
        $crate::__receiver! {
            $parameters { __signature @result $item $head $declared { $read $types } $rest $rest }
            { $read $types } $parameters
        }
    };
    (@generics { $name:tt $($_item:tt)* } $($_rest:tt)*) => {
        $crate::__function_error! {
            (fn $name) [] "expected parameters in parentheses after " [$name]
        }
    };

    (
        @result { $name:tt $($_item:tt)* } $_head:tt $_declared:tt $_reading:tt
        [
            -> $_type:ty where $_first:ident $(($($_a:tt)*))? $(+ $_next:ident $(($($_b:tt)*))?)*
            { $($_body:tt)* } $($_rest:tt)*
        ]
        [-> $_same:ty where $rule:tt $($_more:tt)*] $($_parameters:tt)*
    ) => {
        $crate::__function_error! {
            (fn $name) [$rule] "a `where` after the return type is Rust's own: put the result's "
            "rules in `#[enforce(return_ = Rule)]`, or return a validator"
        }
    };
    (
        @result $item:tt $head:tt $declared:tt $reading:tt [-> $($input:tt)*]
        [-> $type:ty where $($rest:tt)*] $($parameters:tt)*
    ) => {
        $crate::__until_body! {
            [$($rest)*]
            {
                __signature @body $item $head $declared $reading [$($parameters)*]
                [($type) $($input)*]
            }
            [] $($rest)*
        }
    };
    (
        @result $item:tt $head:tt $declared:tt $reading:tt [-> $($input:tt)*]
        [-> $type:ty { $($_body:tt)* } $($_rest:tt)*] $($parameters:tt)*
    ) => {
        $crate::__until_body! {
            [$($input)*]
            {
                __signature @skipped $item $head $declared $reading [$($parameters)*]
                [($type) $($input)*]
            }
            [] $($input)*
        }
    };
    (
        @result $item:tt $head:tt $declared:tt $reading:tt [-> $($input:tt)*]
        [-> $type:ty $body:block $($rest:tt)*] $($parameters:tt)*
    ) => {
        $crate::__signature! {
            @body $item $head $declared $reading [$($parameters)*] [($type) $($input)*] [] $body
            $($rest)*
        }
    };
    (
        @result $item:tt $head:tt $declared:tt $reading:tt [-> $($input:tt)*]
        [-> $type:ty ; $($rest:tt)*] $($parameters:tt)*
    ) => {
        $crate::__signature! {
            @body $item $head $declared $reading [$($parameters)*] [($type) $($input)*] [] ;
            $($rest)*
        }
    };
    (
        @result { $name:tt $($_item:tt)* } $head:tt $declared:tt $reading:tt [-> $($_input:tt)*]
        $($_rest:tt)*
    ) => {
        $crate::__function_error! {
            (fn $name) [] "expected a body in braces after the return type of " [$name]
        }
    };
    (
        @result $item:tt $head:tt $declared:tt $reading:tt [where $($rest:tt)*] $_input:tt
        $($parameters:tt)*
    ) => {
        $crate::__until_body! {
            [$($rest)*] { __signature @body $item $head $declared $reading [$($parameters)*] [] } []
            $($rest)*
        }
    };
    (
        @result $item:tt $head:tt $declared:tt $reading:tt [{ $($_body:tt)* } $($_rest:tt)*]
        [$($rest:tt)+] $($parameters:tt)*
    ) => {
        $crate::__signature! {
            @body $item $head $declared $reading [$($parameters)*] [] [] $($rest)+
        }
    };
    (
        @result $item:tt $head:tt $declared:tt $reading:tt [; $($rest:tt)*] $_input:tt
        $($parameters:tt)*
    ) => {
        $crate::__signature! {
            @body $item $head $declared $reading [$($parameters)*] [] [] ; $($rest)*
        }
    };
    (
        @result $item:tt $head:tt $declared:tt $reading:tt [$body:block $($rest:tt)*] $_input:tt
        $($parameters:tt)*
    ) => {
        $crate::__signature! {
            @body $item $head $declared $reading [$($parameters)*] [] [] $body $($rest)*
        }
    };
    (@result { $name:tt $($_item:tt)* } $($_rest:tt)*) => {
        $crate::__function_error! {
            (fn $name) [] "expected `->` or a body in braces after the parameters of " [$name]
        }
    };
    // The body is found again token by token, to have the user's own braces.
    (
        @skipped $item:tt $head:tt $declared:tt $reading:tt $parameters:tt $result:tt $_type:tt
        $($rest:tt)*
    ) => {
        $crate::__signature! {
            @body $item $head $declared $reading $parameters $result [] $($rest)*
        }
    };

    // The body will not be the function's outermost block, so its inner attributes move out.
    (
        @body { $name:tt [$($attribute:tt)*] $($item:tt)* } $head:tt $declared:tt $reading:tt
        $parameters:tt $result:tt $where:tt { #!$inner:tt $($body:tt)* } $($rest:tt)*
    ) => {
        $crate::__signature! {
            @body { $name [$($attribute)* #$inner] $($item)* } $head $declared $reading
            $parameters $result $where { $($body)* } $($rest)*
        }
    };
    (
        @body $item:tt $head:tt $declared:tt $reading:tt [$($parameters:tt)*] $result:tt $where:tt
        $body:tt $($rest:tt)*
    ) => {
        $crate::__result! {
            $result $reading { __plan $item (fn $head $declared $where) $($parameters)* $body }
        }
        $crate::__after_item! { $($rest)* }
    };

    (
        [$($qualifier:tt)*] $fn:tt $name:tt [$($rest:tt)*] { $read:tt $types:tt $inherited:tt }
        $attributes:tt $docs:tt $layers:tt
    ) => {
        $crate::__generics! {
            {
                __signature @generics { $name $attributes $docs $layers $inherited }
                [$($qualifier)* $fn $name] { $read $types }
            }
            $($rest)*
        }
    };
}

/// Reads the return type: `[(type) input]? { [annotations]? [type parameters] } then`.
///
/// It gives `{ [plain type]? [validator]? looks }`, where `looks` is `result` if the type is
/// spelled `Result<..>`, `opaque` for `impl Trait`, `opaque_ok` for both at once, and otherwise
/// `other`.
#[doc(hidden)]
#[macro_export]
macro_rules! __result {
    ([] $_reading:tt { $then:ident $($context:tt)* }) => {
        $crate::$then! { $($context)* { [] [] other } }
    };
    ([$type:tt impl $($_input:tt)*] $_reading:tt $then:tt) => {
        $crate::__result! { @as_written opaque $type $then }
    };
    ([$type:tt ! $($_input:tt)*] $_reading:tt $then:tt) => {
        $crate::__result! { @as_written opaque $type $then }
    };
    ([$type:tt $($input:tt)*] $reading:tt $then:tt) => {
        $crate::__result! { @look [$($input)*] $type [$($input)*] $reading $then }
    };

    (@look [$(::)? Result < impl $($_look:tt)*] $type:tt $_input:tt $_reading:tt $then:tt) => {
        $crate::__result! { @as_written opaque_ok $type $then }
    };
    (@look [Result < $($_look:tt)*] $($state:tt)*) => {
        $crate::__result! { @read result $($state)* }
    };
    (@look [$(::)? $_module:ident :: $($look:tt)*] $($state:tt)*) => {
        $crate::__result! { @look [$($look)*] $($state)* }
    };
    (@look $_look:tt $($state:tt)*) => { $crate::__result! { @read other $($state)* } };

    (@read $looks:ident $type:tt [$($input:tt)*] { [annotations] $types:tt } $then:tt) => {
        $crate::__annotation! { { __result @done $looks $then } $types [result] $type $($input)* }
    };
    (@read $looks:ident $type:tt $_input:tt $_reading:tt $then:tt) => {
        $crate::__result! { @as_written $looks $type $then }
    };
    (@as_written $looks:ident ($type:ty) { $then:ident $($context:tt)* }) => {
        $crate::$then! { $($context)* { [$type] [] $looks } }
    };
    (
        @done $looks:ident { $then:ident $($context:tt)* }
        { $plain:tt [$validator:ty] $_argument:tt [checked] }
    ) => {
        $crate::$then! { $($context)* { $plain [$validator] $looks } }
    };
    (@done $looks:ident { $then:ident $($context:tt)* } { $plain:tt $($_unchecked:tt)* }) => {
        $crate::$then! { $($context)* { $plain [] $looks } }
    };
}
