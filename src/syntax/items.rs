/// Finds where each item starts, and calls `then` with all the tokens from there on.
///
/// `then` reads one item and passes what is left to `__after_item!`. Reading items one after
/// another would nest a step deeper for each and reach the recursion limit. Instead the tokens are
/// cut in eight, again and again, and each `{..}` or `;` starts its own call for what follows it,
/// so the depth grows with the logarithm of the input.
#[doc(hidden)]
#[macro_export]
macro_rules! __each_item {
    ($then:tt) => {};
    ({ $then:ident $($context:tt)* } $($tokens:tt)+) => {
        $crate::$then! { $($context)* $($tokens)+ }
        $crate::__item_ends! { [$($tokens)+] { $then $($context)* } [] }
    };
}

/// `[these tokens] then [[later tokens]..]`
#[doc(hidden)]
#[macro_export]
macro_rules! __item_ends {
    ([{ $($_body:tt)* }] $then:tt [$([$($later:tt)*])*]) => {
        $crate::__item_start! { $then [$($($later)*)*] $($($later)*)* }
    };
    ([;] $then:tt [$([$($later:tt)*])*]) => {
        $crate::__item_start! { $then [$($($later)*)*] $($($later)*)* }
    };
    ([$($_other:tt)?] $then:tt $later:tt) => {};
    ([$($token:tt)*] $then:tt $later:tt) => {
        $crate::__item_ends! { @pair [$([$token])*] $then $later }
    };

    (@pair [$a:tt $b:tt $($c:tt $($d:tt $($e:tt $($f:tt $($g:tt $($h:tt)?)?)?)?)?)?] $then:tt $later:tt) => {
        $crate::__item_ends! { @eight [$a $b $($c $($d $($e $($f $($g $($h)?)?)?)?)?)? [] [] [] [] [] []] $then $later }
    };
    (@pair [$([$($a:tt)*] [$($b:tt)*])*] $then:tt $later:tt) => {
        $crate::__item_ends! { @pair [$([$($a)* $($b)*])*] $then $later }
    };
    (@pair [$odd:tt $([$($a:tt)*] [$($b:tt)*])*] $then:tt $later:tt) => {
        $crate::__item_ends! { @pair [$odd $([$($a)* $($b)*])*] $then $later }
    };
    (@eight [$a:tt $b:tt $c:tt $d:tt $e:tt $f:tt $g:tt $h:tt $([])*] $then:tt [$($later:tt)*]) => {
        $crate::__item_ends! { $a $then [$b $c $d $e $f $g $h $($later)*] }
        $crate::__item_ends! { $b $then [$c $d $e $f $g $h $($later)*] }
        $crate::__item_ends! { $c $then [$d $e $f $g $h $($later)*] }
        $crate::__item_ends! { $d $then [$e $f $g $h $($later)*] }
        $crate::__item_ends! { $e $then [$f $g $h $($later)*] }
        $crate::__item_ends! { $f $then [$g $h $($later)*] }
        $crate::__item_ends! { $g $then [$h $($later)*] }
        $crate::__item_ends! { $h $then [$($later)*] }
    };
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
    ($token:tt $($_rest:tt)*) => {
        $crate::__error! { "expected another item, found " [$token] ": write items one after another, with nothing between" }
    };
}

/// Reads up to an item's `{..}` or `;`.
///
/// `[a copy of the input] then [so far] input` gives `[tokens] end rest`.
#[doc(hidden)]
#[macro_export]
macro_rules! __until_body {
    // Braces in a list of generic arguments hold a constant.
    ([{ $($_n:tt)* } > $($_look:tt)*] $($state:tt)*) => { $crate::__until_body! { @take $($state)* } };
    ([{ $($_n:tt)* } >> $($_look:tt)*] $($state:tt)*) => { $crate::__until_body! { @take $($state)* } };
    ([{ $($_n:tt)* } , $($_look:tt)*] $($state:tt)*) => { $crate::__until_body! { @take $($state)* } };

    ([{ $($_body:tt)* } $($_look:tt)*] { $then:ident $($context:tt)* } $($parsed:tt)*) => {
        $crate::$then! { $($context)* $($parsed)* }
    };
    ([; $($_look:tt)*] { $then:ident $($context:tt)* } $($parsed:tt)*) => {
        $crate::$then! { $($context)* $($parsed)* }
    };
    ([] $then:tt [$($head:tt)*]) => {
        $crate::__error! { "expected a body in braces after " [$($head)*] }
    };

    // Two tokens a step, unless the second may be the end.
    ([$_a:tt { $($_body:tt)* } $($_look:tt)*] $($state:tt)*) => { $crate::__until_body! { @take $($state)* } };
    ([$_a:tt $(; $($_look:tt)*)?] $($state:tt)*) => { $crate::__until_body! { @take $($state)* } };
    ([$($_look:tt)*] $then:tt [$($head:tt)*] $a:tt $b:tt $($rest:tt)*) => {
        $crate::__until_body! { [$($rest)*] $then [$($head)* $a $b] $($rest)* }
    };
    (@take $then:tt [$($head:tt)*] $next:tt $($rest:tt)*) => {
        $crate::__until_body! { [$($rest)*] $then [$($head)* $next] $($rest)* }
    };
}
