//! Reads a function's parameters.

/// Takes `self` off the front, in any of its forms.
///
/// `[a copy of the parameters] then reading [parameters]` gives `{ [receiver] [whole] [unique] }
/// [parameter..]`. `whole` is `self` if it is owned, and `unique` is `self` if it is `&mut`.
#[doc(hidden)]
#[macro_export]
macro_rules! __receiver {
    ([$(mut)? self : $_type:ty $(, $($rest:tt)*)?] $then:tt $reading:tt [$($input:tt)*]) => {
        $crate::__receiver! { @typed [$($input)*] [] ($_type) { $then $reading [$($($rest)*)?] } $($input)* }
    };
    (@typed [mut $($_look:tt)*] [] $type:tt $next:tt $mut:tt $($input:tt)*) => {
        $crate::__receiver! { @typed [] [$mut] $type $next $($input)* }
    };
    (@typed $_look:tt [$($mut:tt)?] ($type:ty) $next:tt $self:tt $($_input:tt)*) => {
        $crate::__receiver! { @found { [$($mut)? $self: $type,] [$self] [] } $next }
    };
    ([self $(, $($rest:tt)*)?] $then:tt $reading:tt [$self:tt $($_input:tt)*]) => {
        $crate::__receiver! { @found { [$self,] [$self] [] } { $then $reading [$($($rest)*)?] } }
    };
    ([mut self $(, $($rest:tt)*)?] $then:tt $reading:tt [$mut:tt $self:tt $($_input:tt)*]) => {
        $crate::__receiver! { @found { [$mut $self,] [$self] [] } { $then $reading [$($($rest)*)?] } }
    };
    ([& self $(, $($rest:tt)*)?] $then:tt $reading:tt [$and:tt $self:tt $($_input:tt)*]) => {
        $crate::__receiver! { @found { [$and $self,] [] [] } { $then $reading [$($($rest)*)?] } }
    };
    ([& mut self $(, $($rest:tt)*)?] $then:tt $reading:tt [$and:tt $mut:tt $self:tt $($_input:tt)*]) => {
        $crate::__receiver! { @found { [$and $mut $self,] [] [$self] } { $then $reading [$($($rest)*)?] } }
    };
    ([& $_a:lifetime self $(, $($rest:tt)*)?] $then:tt $reading:tt [$and:tt $a:tt $self:tt $($_input:tt)*]) => {
        $crate::__receiver! { @found { [$and $a $self,] [] [] } { $then $reading [$($($rest)*)?] } }
    };
    ([& $_a:lifetime mut self $(, $($rest:tt)*)?] $then:tt $reading:tt [$and:tt $a:tt $mut:tt $self:tt $($_input:tt)*]) => {
        $crate::__receiver! { @found { [$and $a $mut $self,] [] [$self] } { $then $reading [$($($rest)*)?] } }
    };
    (@found $receiver:tt { { $($then:tt)* } $reading:tt [$($rest:tt)*] }) => {
        $crate::__parameter! { { { $($then)* $receiver } $reading } [] [] [] $($rest)* , }
    };
    ($_look:tt $then:tt $reading:tt $parameters:tt) => {
        $crate::__receiver! { @found { [] [] [] } { $then $reading $parameters } }
    };
}

/// Reads a parameter up to its colon: `{ then reading } [done] [attributes] [pattern] input`.
///
/// A parameter is `{ [attributes] binding [plain type] [check..] [borrow] }`. The binding is
/// `(name [mut]? name label)` or `(pattern tokens)`. A check is `{ [attributes] name label what }`,
/// where `what` is `(validator type)` or `(rules [tokens])`. The borrow is how an `async` block takes
/// the parameter without needing it to be `Sync`.
#[doc(hidden)]
#[macro_export]
macro_rules! __parameter {
    ({ { $then:ident $($context:tt)* } $_reading:tt } $done:tt [] [] $(,)*) => { $crate::$then! { $($context)* $done } };
    ($context:tt $done:tt [$($attributes:tt)*] [] #$attribute:tt $($rest:tt)*) => {
        $crate::__parameter! { $context $done [$($attributes)* #$attribute] [] $($rest)* }
    };
    // Each expansion's `_argument` is a different variable.
    ($context:tt $done:tt $attributes:tt [] _ : $($rest:tt)*) => {
        $crate::__parameter_type! { [$($rest)*] [$($rest)*] $context $done $attributes (name [] _argument _) }
    };
    ($context:tt $done:tt $attributes:tt [] $name:ident , $($_rest:tt)*) => {
        $crate::__error! { "the parameter " [$name] " has no type: write " [$name: Type] ", and join rules with `+`" }
    };
    ($context:tt $done:tt $attributes:tt [] $first:tt : $($rest:tt)*) => {
        $crate::__parameter! { @single [$first] $first [$($rest)*] $context $done $attributes [] }
    };
    ($context:tt $done:tt $attributes:tt [] mut $name:tt : $($rest:tt)*) => {
        $crate::__parameter! { @single [$name] $name [$($rest)*] $context $done $attributes [mut] }
    };
    (@single [$_name:ident] $name:tt $rest:tt $context:tt $done:tt $attributes:tt $mut:tt) => {
        $crate::__parameter_type! { $rest $rest $context $done $attributes (name $mut $name $name) }
    };
    (@single $_look:tt $pattern:tt [$($rest:tt)*] $context:tt $done:tt $attributes:tt $_mut:tt) => {
        $crate::__parameter! { $context $done $attributes [$pattern] : $($rest)* }
    };

    // A pattern takes the value apart before it could be checked, so its type is left as written.
    ({ $then:tt $reading:tt } [$($done:tt)*] $attributes:tt [$($pattern:tt)+] : $type:ty , $($rest:tt)*) => {
        $crate::__parameter! {
            { $then $reading } [$($done)* { $attributes (pattern $($pattern)+) [$type] [] [] }] [] [] $($rest)*
        }
    };
    ($context:tt $done:tt $attributes:tt [$($pattern:tt)+] : $($_rest:tt)*) => {
        $crate::__error! {
            "the pattern " [$($pattern)+] " cannot have rules: give the parameter a name, "
            "or check what the pattern binds with `#[enforce(name = Rule)]`"
        }
    };
    ($context:tt $done:tt $attributes:tt [$($pattern:tt)*] , $($_rest:tt)*) => {
        $crate::__error! { "expected `name: Type`, found " [$($pattern)*] "; join rules with `+`, not `,`" }
    };
    ($context:tt $done:tt $attributes:tt [$($pattern:tt)*] $next:tt $($rest:tt)*) => {
        $crate::__parameter! { $context $done $attributes [$($pattern)* $next] $($rest)* }
    };
}

/// Reads a named parameter from its colon: `[input] [input] { then reading } [done] [attributes] binding`.
#[doc(hidden)]
#[macro_export]
macro_rules! __parameter_type {
    ([$(where $($_rules:tt)*)? $(, $($_rest:tt)*)?] $_input:tt $_context:tt $_done:tt $_attributes:tt (name $_mut:tt $_name:tt $label:tt)) => {
        $crate::__error! { "the parameter " [$label] " has no type: write " [$label: Type where Rule] }
    };
    ([$type:ty, $($rest:tt)*] $input:tt $($state:tt)*) => {
        $crate::__parameter_type! { @read $input ($type) [] [$($rest)*] $($state)* }
    };
    ([$type:ty where $($rules:tt)*] $input:tt $($state:tt)*) => {
        $crate::__parameter_type! { @rules [$($rules)*] $input ($type) [$($rules)*] $($state)* }
    };
    (@rules [$_rules:expr, $($rest:tt)*] $input:tt $type:tt $rules:tt $($state:tt)*) => {
        $crate::__parameter_type! { @read $input $type $rules [$($rest)*] $($state)* }
    };

    (@read [& $($_a:lifetime)? mut $($_input:tt)*] ($type:ty) $($state:tt)*) => {
        $crate::__parameter_type! { @done [&mut *] $($state)* { [$type] [$type] [] [] } }
    };
    (@read [& $($_input:tt)*] ($type:ty) $($state:tt)*) => {
        $crate::__parameter_type! { @done [&*] $($state)* { [$type] [$type] [] [] } }
    };
    (@read [$($input:tt)*] $type:tt $rules:tt $rest:tt { $then:tt { [annotations] $types:tt } } $($state:tt)*) => {
        $crate::__annotation! {
            { __parameter_type @done [&mut] $rules $rest { $then { [annotations] $types } } $($state)* }
            $types [] $type $($input)*
        }
    };
    (@read $_input:tt ($type:ty) $($state:tt)*) => {
        $crate::__parameter_type! { @done [&mut] $($state)* { [$type] [$type] [] [] } }
    };
    (
        @done $borrow:tt [$($($rules:tt)+)?] [$($rest:tt)*] $context:tt [$($done:tt)*] $attributes:tt
        (name $mut:tt $name:tt $label:tt) { $plain:tt [$validator:ty] $_argument:tt [$(checked $($checked:lifetime)?)?] }
    ) => {
        $crate::__parameter! {
            $context
            [$($done)* { $attributes (name $mut $name $label) $plain [
                $({ $attributes $name $label (validator $validator $($checked)?) })?
                $({ $attributes $name $label (rules [$($rules)+]) })?
            ] $borrow }]
            [] [] $($rest)*
        }
    };

    (@rules $_look:tt $_input:tt $_type:tt $_rules:tt $_context:tt $_done:tt $_attributes:tt (name $_mut:tt $_name:tt $label:tt)) => {
        $crate::__error! { "expected `+` between the rules of " [$label] ", and `,` after the last" }
    };
    ($_look:tt $_input:tt $_context:tt $_done:tt $_attributes:tt (name $_mut:tt $_name:tt $label:tt)) => {
        $crate::__error! { "expected `,` or `where` after the type of " [$label] }
    };
}

/// Fails, at the user's own token, unless each name is a parameter, whatever else is in scope.
///
/// `[names to check] [names bound so far] pattern tokens`
#[doc(hidden)]
#[macro_export]
macro_rules! __expect_parameters {
    ([] $($_rest:tt)*) => {};
    ([$($name:tt)+] [$($bound:tt)*]) => {{
        #[allow(dead_code, non_camel_case_types)]
        enum Parameters { $($bound,)* return_ }
        $(#[allow(unused_imports)] use Parameters::$name as _;)+
    }};
    ($names:tt [$($bound:tt)*] $name:ident , $($rest:tt)*) => {
        $crate::__expect_parameters! { $names [$($bound)* $name] $($rest)* }
    };
    ($names:tt [$($bound:tt)*] $name:ident @ $($rest:tt)*) => {
        $crate::__expect_parameters! { $names [$($bound)* $name] $($rest)* }
    };
    ($names:tt $bound:tt ($($inner:tt)*) $($rest:tt)*) => { $crate::__expect_parameters! { $names $bound $($inner)* , $($rest)* } };
    ($names:tt $bound:tt [$($inner:tt)*] $($rest:tt)*) => { $crate::__expect_parameters! { $names $bound $($inner)* , $($rest)* } };
    ($names:tt $bound:tt { $($inner:tt)* } $($rest:tt)*) => { $crate::__expect_parameters! { $names $bound $($inner)* , $($rest)* } };
    ($names:tt $bound:tt $_other:tt $($rest:tt)*) => { $crate::__expect_parameters! { $names $bound $($rest)* } };
}
