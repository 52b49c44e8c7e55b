/// Finds where each item starts, and calls `then` with all the tokens from there on.
///
/// `then` reads one item and passes what is left to `__after_item!`. Reading items one after
/// another would nest a step deeper for each and reach the recursion limit. Instead the tokens are
/// put in a tree, and each `{..}` or `;` in it starts its own call for what follows, so the depth
/// grows with the logarithm of the input.
#[doc(hidden)]
#[macro_export]
macro_rules! __each_item {
    ($then:tt) => {};
    ({ $then:ident $($context:tt)* } $($token:tt)+) => {
        $crate::$then! { $($context)* $($token)+ }
        $crate::__token_tree! { { $then $($context)* } $({ [$token] [] })+ {} {} {} }
    };
}

/// Groups nodes in fours until there is one. A node is `{ [its tokens] [its children] }`, and `{}`
/// fills the last group.
#[doc(hidden)]
#[macro_export]
macro_rules! __token_tree {
    ($then:tt { $tokens:tt $children:tt } {} {} {}) => {
        $crate::__item_ends! { $tokens [$children] $then [] }
    };
    ($then:tt $(
        { [$($a:tt)*] $a_children:tt } { $([$($b:tt)*] $b_children:tt)? }
        { $([$($c:tt)*] $c_children:tt)? } { $([$($d:tt)*] $d_children:tt)? }
    )* $({})*) => {
        $crate::__token_tree! { $then $({
            [$($a)* $($($b)*)? $($($c)*)? $($($d)*)?]
            [
                [$($a)*] [$a_children] [$($($b)*)?] [$($b_children)?]
                [$($($c)*)?] [$($c_children)?] [$($($d)*)?] [$($d_children)?]
            ]
        })* {} {} {} }
    };
}

/// `[tokens] [[children]]? then [[later tokens]..]`
#[doc(hidden)]
#[macro_export]
macro_rules! __item_ends {
    ([{ $($_body:tt)* }] $_children:tt $then:tt [$([$($later:tt)*])*]) => {
        $crate::__item_start! { $then [$($($later)*)*] $($($later)*)* }
    };
    ([;] $_children:tt $then:tt [$([$($later:tt)*])*]) => {
        $crate::__item_start! { $then [$($($later)*)*] $($($later)*)* }
    };
    ([$_word:ident] $($_rest:tt)*) => {};
    // The usual tokens stop here, since one more call for each would be slow.
    (
        [
            $(#)? $(:)? $(::)? $(,)? $(->)? $(<)? $(>)? $(>>)? $(&)? $(+)? $(=)? $(.)?
            $(($($_a:tt)*))? $([$($_b:tt)*])?
        ]
        $($_rest:tt)*
    ) => {};
    ([$other:tt] $_children:tt $then:tt $later:tt) => {
        $crate::__fragment_end! { [$other] $then $later }
    };
    (
        $_tokens:tt
        [[$a:tt $a_children:tt $b:tt $b_children:tt $c:tt $c_children:tt $d:tt $d_children:tt]]
        $then:tt [$($later:tt)*]
    ) => {
        $crate::__item_ends! { $a $a_children $then [$b $c $d $($later)*] }
        $crate::__item_ends! { $b $b_children $then [$c $d $($later)*] }
        $crate::__item_ends! { $c $c_children $then [$d $($later)*] }
        $crate::__item_ends! { $d $d_children $then [$($later)*] }
    };
}

/// Another macro's `block` fragment ends an item as braces do: `[token] then [[later tokens]..]`.
///
/// To try a fragment that starts like a block and is not one would be a fatal error.
#[doc(hidden)]
#[macro_export]
macro_rules! __fragment_end {
    ([-] $($_rest:tt)*) => {};
    ([$_lifetime:lifetime] $($_rest:tt)*) => {};
    ([$_literal:literal] $($_rest:tt)*) => {};
    ($token:tt $then:tt [$([$($later:tt)*])*]) => {
        $crate::__item_start! {
            { __fragment_end @block $token $then } [$($($later)*)*] $($($later)*)*
        }
    };
    (@block [$_body:block] { $then:ident $($context:tt)* } $($tokens:tt)*) => {
        $crate::$then! { $($context)* $($tokens)* }
    };
    (@block $($_rest:tt)*) => {};
}

/// Calls `then` unless the braces were inside an item, as in `Foo<{ N }>` or a constant's `if`.
#[doc(hidden)]
#[macro_export]
macro_rules! __item_start {
    ($then:tt [else $($_rest:tt)*] $($tokens:tt)*) => {};
    ($then:tt [as $($_rest:tt)*] $($tokens:tt)*) => {};
    ({ $then:ident $($context:tt)* } [$(::)? $_word:ident $($_rest:tt)*] $($tokens:tt)*) => {
        $crate::$then! { $($context)* $($tokens)* }
    };
    ({ $then:ident $($context:tt)* } [# $($_rest:tt)*] $($tokens:tt)*) => {
        $crate::$then! { $($context)* $($tokens)* }
    };
    ({ $then:ident $($context:tt)* } [$_vis:vis $_word:ident $($_rest:tt)*] $($tokens:tt)*) => {
        $crate::$then! { $($context)* $($tokens)* }
    };
    ($then:tt $_look:tt $($tokens:tt)*) => {};
}

/// Refuses what follows an item if `__item_start!` would pass over it.
#[doc(hidden)]
#[macro_export]
macro_rules! __after_item {
    () => {};
    (; $($rest:tt)*) => { $crate::__after_item! { $($rest)* } };
    (# $($_rest:tt)*) => {};
    (else $($_rest:tt)*) => { $crate::__error! { "expected another item, found `else`" } };
    (as $($_rest:tt)*) => { $crate::__error! { "expected another item, found `as`" } };
    ($(::)? $_word:ident $($_rest:tt)*) => {};
    ($_vis:vis $_word:ident $($_rest:tt)*) => {};
    ($token:tt $($rest:tt)*) => {
        $crate::__error_at! {
            (item) [$($rest)*] "expected another item, found " [$token]
            ": write items one after another, with nothing between"
        }
    };
}

/// Reads up to an item's `{..}` or `;`.
///
/// `[a copy of the input] then [so far] input` gives `[tokens] end rest`.
#[doc(hidden)]
#[macro_export]
macro_rules! __until_body {
    // Braces in a list of generic arguments hold a constant, and are taken as one more token.
    ([{ $($_n:tt)* } > $($_look:tt)*] $($state:tt)*) => {
        $crate::__until_body! { [_ ;] $($state)* }
    };
    ([{ $($_n:tt)* } >> $($_look:tt)*] $($state:tt)*) => {
        $crate::__until_body! { [_ ;] $($state)* }
    };
    ([{ $($_n:tt)* } , $_next:tt > $($_look:tt)*] $($state:tt)*) => {
        $crate::__until_body! { [_ ;] $($state)* }
    };
    ([{ $($_n:tt)* } , $_next:tt >> $($_look:tt)*] $($state:tt)*) => {
        $crate::__until_body! { [_ ;] $($state)* }
    };
    ([{ $($_n:tt)* } , $_next:tt , $($_look:tt)*] $($state:tt)*) => {
        $crate::__until_body! { [_ ;] $($state)* }
    };

    ([{ $($_body:tt)* } $($_look:tt)*] { $then:ident $($context:tt)* } $($parsed:tt)*) => {
        $crate::$then! { $($context)* $($parsed)* }
    };
    ([; $($_look:tt)*] { $then:ident $($context:tt)* } $($parsed:tt)*) => {
        $crate::$then! { $($context)* $($parsed)* }
    };

    // Four tokens a step, or as many as come before what may be the end. That includes another
    // macro's `block` fragment; to try a lifetime or a literal as one would be a fatal error.
    ([$_x:lifetime $($_look:tt)*] $($state:tt)*) => {
        $crate::__until_body! { [_ ;] $($state)* }
    };
    ([$_x:literal $($_look:tt)*] $($state:tt)*) => {
        $crate::__until_body! { [_ ;] $($state)* }
    };
    ([$_x:block $($_look:tt)*] $($state:tt)*) => {
        $crate::__until_body! { [;] $($state)* }
    };
    ([$_a:tt { $($_body:tt)* } $($_look:tt)*] $then:tt [$($head:tt)*] $a:tt $($rest:tt)*) => {
        $crate::__until_body! { [$($rest)*] $then [$($head)* $a] $($rest)* }
    };
    ([$_a:tt ; $($_look:tt)*] $then:tt [$($head:tt)*] $a:tt $($rest:tt)*) => {
        $crate::__until_body! { [$($rest)*] $then [$($head)* $a] $($rest)* }
    };
    ([$_a:tt $_x:lifetime $($_look:tt)*] $($state:tt)*) => {
        $crate::__until_body! { [_ _ ;] $($state)* }
    };
    ([$_a:tt $_x:literal $($_look:tt)*] $($state:tt)*) => {
        $crate::__until_body! { [_ _ ;] $($state)* }
    };
    ([$_a:tt $_x:block $($_look:tt)*] $($state:tt)*) => {
        $crate::__until_body! { [_ ;] $($state)* }
    };
    (
        [$_a:tt $_b:tt { $($_body:tt)* } $($_look:tt)*] $then:tt [$($head:tt)*] $a:tt $b:tt
        $($rest:tt)*
    ) => {
        $crate::__until_body! { [$($rest)*] $then [$($head)* $a $b] $($rest)* }
    };
    ([$_a:tt $_b:tt ; $($_look:tt)*] $then:tt [$($head:tt)*] $a:tt $b:tt $($rest:tt)*) => {
        $crate::__until_body! { [$($rest)*] $then [$($head)* $a $b] $($rest)* }
    };
    ([$_a:tt $_b:tt $_x:lifetime $($_look:tt)*] $($state:tt)*) => {
        $crate::__until_body! { [_ _ _ ;] $($state)* }
    };
    ([$_a:tt $_b:tt $_x:literal $($_look:tt)*] $($state:tt)*) => {
        $crate::__until_body! { [_ _ _ ;] $($state)* }
    };
    ([$_a:tt $_b:tt $_x:block $($_look:tt)*] $($state:tt)*) => {
        $crate::__until_body! { [_ _ ;] $($state)* }
    };
    (
        [$_a:tt $_b:tt $_c:tt { $($_body:tt)* } $($_look:tt)*] $then:tt [$($head:tt)*] $a:tt $b:tt
        $c:tt $($rest:tt)*
    ) => {
        $crate::__until_body! { [$($rest)*] $then [$($head)* $a $b $c] $($rest)* }
    };
    (
        [$_a:tt $_b:tt $_c:tt ; $($_look:tt)*] $then:tt [$($head:tt)*] $a:tt $b:tt $c:tt
        $($rest:tt)*
    ) => {
        $crate::__until_body! { [$($rest)*] $then [$($head)* $a $b $c] $($rest)* }
    };
    ([$_a:tt $_b:tt $_c:tt $_x:lifetime $($_look:tt)*] $($state:tt)*) => {
        $crate::__until_body! { [] $($state)* }
    };
    ([$_a:tt $_b:tt $_c:tt $_x:literal $($_look:tt)*] $($state:tt)*) => {
        $crate::__until_body! { [] $($state)* }
    };
    ([$_a:tt $_b:tt $_c:tt $_x:block $($_look:tt)*] $($state:tt)*) => {
        $crate::__until_body! { [_ _ _ ;] $($state)* }
    };
    ($_look:tt $then:tt [$($head:tt)*] $a:tt $b:tt $c:tt $d:tt $($rest:tt)*) => {
        $crate::__until_body! { [$($rest)*] $then [$($head)* $a $b $c $d] $($rest)* }
    };
    ($_look:tt $then:tt [$($head:tt)*] $($rest:tt)*) => {
        $crate::__error_at! {
            (item) [$($head)* $($rest)*] "expected a body in braces or a `;` after this item"
        }
    };
}
