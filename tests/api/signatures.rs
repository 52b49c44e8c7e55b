//! Every shape of function that Rust allows.

use std::borrow::Cow;
use std::cell::Cell;
use std::collections::HashMap;
use std::fmt::{self, Debug, Display};
use std::pin::Pin;
use std::rc::Rc;

use stricture::Result;
use stricture::prelude::*;

use crate::support::{block_on, panic_of, pause, text};

const BAD_N: &str = "Bad Arguments\n    n: must be >= 0";

mod visible {
    stricture::validated_fn! {
        /// Documented.
        #[inline]
        #[must_use]
        pub(crate) fn in_crate(n: stricture::PositiveInteger) -> i64 { private(n) }
        pub(in crate::signatures) fn in_path(n: stricture::PositiveInteger) -> i64 { n }
        fn private(n: i64) -> i64 { n }
        #[deprecated = "use `in_crate`"]
        pub fn old(n: stricture::PositiveInteger) -> i64 { n }
        #[cfg(any())]
        pub fn twice(n: NoSuchType) -> i64 { no_such_function(n) }
        #[cfg(test)]
        pub fn twice(n: stricture::PositiveInteger) -> i64 { n * 2 }
    }
}

#[test]
fn visibility_and_attributes_stay_on_a_real_function() {
    #[expect(deprecated)]
    let functions: [fn(i64) -> i64; 4] = [
        visible::in_crate,
        visible::in_path,
        visible::old,
        visible::twice,
    ];
    assert_eq!(functions.map(|f| f(2)), [2, 2, 2, 4]);
    for function in functions {
        assert_eq!(panic_of(|| function(-1)).message, BAD_N);
    }
}

logged! {
    #[test]
    #[should_panic = "the test ran"]
    fn a_test_can_be_wrapped() { panic!("the test ran") }
}

/// One set of functions through every macro that takes them.
macro_rules! generic_functions {
    ($module:ident, $macro:ident { $($arguments:tt)* }, $n:ident: $($count:tt)*) => {
        mod $module {
            use super::*;

            $macro! {
                $($arguments)*
                fn longest<'a, 'b: 'a>(a: &'a str, b: &'b str, $n: $($count)*) -> Result<&'a str> {
                    Ok(&(if a.len() > b.len() { a } else { b })[..$n as usize])
                }
                fn larger<T: PartialOrd + Copy>(a: T, b: T, $n: $($count)*) -> Result<(T, i64)> {
                    Ok((if a > b { a } else { b }, $n))
                }
                fn first<Item: Clone>(
                    items: Vec<Item>, fallback: Option<Item>, last: Item, $n: $($count)*
                ) -> Result<Item> {
                    Ok(items.get($n as usize).cloned().or(fallback).unwrap_or(last))
                }
                fn filled<const N: usize, T: Into<Option<Vec<u8>>>>(
                    value: T, $n: $($count)*,
                ) -> Result<[i64; N]> {
                    Ok([$n + value.into().map_or(0, |v| v.len() as i64); N])
                }
                fn apply<F, G: Fn(i64) -> Vec<Vec<i64>>>(
                    f: F, g: G, $n: $($count)*
                ) -> Result<usize>
                where
                    F: for<'a> Fn(&'a str) -> &'a str + Send,
                    for<'a> &'a G: Sized,
                {
                    Ok(f(" a ").len() + g($n).len())
                }
                fn shown(value: impl Display + Clone, $n: $($count)*) -> impl Display {
                    value.to_string().repeat($n as usize)
                }
                fn counted($n: $($count)*) -> Result<impl Iterator<Item = i64>> { Ok(0..$n) }
                fn slot(items: &mut [i64], $n: $($count)*) -> Result<&mut i64> {
                    Ok(&mut items[$n as usize])
                }
                fn slot_or_panic(items: &mut Vec<i64>, $n: $($count)*) -> &mut i64 {
                    items.push(0);
                    &mut items[$n as usize]
                }
                fn boxed($n: $($count)*) -> Box<dyn Debug> {
                    if $n == 0 { return Box::new("none"); }
                    if $n == 1 { Box::new(1) } else { Box::new([$n]) }
                }
                fn lend(
                    text: Cow<'_, str>, map: &HashMap<String, Vec<u8>>, $n: $($count)*
                ) -> Option<usize> {
                    Some(map.get(&*text)?.len() + $n as usize)
                }
                fn patterns(
                    (a, b): (i64, i64), [c, _]: [i64; 2], &d: &i64, _: u8, mut e: i64,
                    $n: $($count)*
                ) -> Result<i64> {
                    e += $n;
                    Ok(a + b + c + d + e)
                }
                async fn later(text: &str, $n: $($count)*) -> Result<usize> {
                    pause().await;
                    Ok(text.len() + $n as usize)
                }
                unsafe fn read(at: *const i64, $n: $($count)*) -> Result<i64> {
                    Ok(unsafe { *at } + $n)
                }
                extern "C" fn from_c($n: $($count)*) -> i64 { $n + 1 }
                fn never($n: $($count)*) -> ! { panic!("{}", $n) }
                fn braces($n: $($count)*) -> Result<Wide<{ 1 + 1 }>> { Ok(Wide([$n; 2])) }
            }

            #[test]
            fn generics_are_inferred_as_for_the_bare_function() {
                assert_eq!(longest("abc", "d", 2), Ok("ab"));
                assert_eq!(larger(1.5, 2.5, 0), Ok((2.5, 0)));
                assert_eq!(first(vec!['a'], None, 'z', 1), Ok('z'));
                assert_eq!(filled(vec![1], 1), Ok([2, 2]));
                assert_eq!(apply(str::trim, |n| vec![vec![n]], 0), Ok(2));
                assert_eq!(braces(3).unwrap().0, [3, 3]);
                assert_eq!(text(longest("", "", -1)), BAD_N);
                assert_eq!(text(first(vec![1], None, 2, -1)), BAD_N);
                assert_eq!(text(apply(str::trim, |_| vec![], -1)), BAD_N);
            }

            #[test]
            fn results_may_be_opaque_borrowed_or_coerced() {
                assert_eq!(shown("ab", 2).to_string(), "abab");
                assert_eq!(panic_of(|| shown(1, -1)).message, BAD_N);
                assert_eq!(counted(3).unwrap().sum::<i64>(), 3);
                assert_eq!(counted(-1).err().unwrap().to_string(), BAD_N);
                let mut items = vec![1, 2];
                *slot(&mut items, 1).unwrap() += 5;
                *slot_or_panic(&mut items, 2) += 9;
                assert_eq!(items, [1, 7, 9]);
                assert_eq!(format!("{:?}", [boxed(0), boxed(1), boxed(2)]), r#"["none", 1, [2]]"#);
                assert_eq!(lend("a".into(), &HashMap::new(), 1), None);
                assert_eq!(
                    (panic_of(|| never(1)).message, panic_of(|| never(-1)).message),
                    ("1".into(), BAD_N.into())
                );
            }

            #[test]
            fn patterns_and_qualifiers_are_kept() {
                assert_eq!(patterns((1, 2), [3, 0], &4, 0, 5, 6), Ok(21));
                assert_eq!(text(patterns((1, 2), [3, 0], &4, 0, 5, -6)), BAD_N);
                assert_eq!(block_on(send(later("ab", 1))), Ok(3));
                assert_eq!(text(block_on(later("ab", -1))), BAD_N);
                assert_eq!(unsafe { read(&4, 1) }, Ok(5));
                let pointer: extern "C" fn(i64) -> i64 = from_c;
                assert_eq!(pointer(1), 2);
            }
        }
    };
}

struct Wide<const N: usize>([i64; N]);

fn send<T: Send>(value: T) -> T {
    value
}

generic_functions!(validated, validated_fn {}, n: PositiveInteger);
generic_functions!(with_rules, validated_fn {}, n: i64 where Positive);
generic_functions!(enforced, enforce { n = Positive; }, n: i64);
generic_functions!(logged, logged {}, n: PositiveInteger);
generic_functions!(formatted, logformat { "{NAME} {n}"; }, n: PositiveInteger);

#[test]
fn a_checked_result_may_be_opaque_borrowed_or_coerced() {
    enforce! {
        return_ = Satisfies(|r| !format!("{r:?}").contains('9'));
        fn opaque(n: u8) -> impl Debug { vec![n] }
        fn opaque_result(n: u8) -> impl Debug { Ok::<u8, ()>(n) }
        fn opaque_ok(n: u8) -> Result<impl Debug> { if n == 0 { return Ok(0); } Ok(n) }
        fn coerced(n: u8) -> Result<Box<dyn Debug>> {
            if n == 0 { return Ok(Box::new("")); } Ok(Box::new(n))
        }
        async fn coerced_later(n: u8) -> Box<dyn Debug> {
            if n == 0 { Box::new("") } else { Box::new(n) }
        }
        async fn opaque_later(n: u8) -> Result<impl Debug> { Ok(n) }
        fn borrowed(items: &mut [u8]) -> Result<&mut u8> { Ok(&mut items[0]) }
    }
    assert_eq!(
        format!("{:?} {:?} {:?}", opaque(1), opaque_result(1), opaque_ok(1)),
        "[1] Ok(1) Ok(1)"
    );
    let bad = "Bad return: is not valid";
    assert_eq!(panic_of(|| opaque(9)).message, bad);
    assert_eq!(panic_of(|| opaque_result(9)).message, bad);
    assert_eq!(text(opaque_ok(9)), bad);
    assert_eq!(
        (format!("{:?}", coerced(0)), text(coerced(9))),
        (r#"Ok("")"#.into(), bad.into())
    );
    assert_eq!(panic_of(|| block_on(coerced_later(9))).message, bad);
    assert_eq!(text(block_on(opaque_later(9))), bad);
    assert_eq!(
        (borrowed(&mut [1]), text(borrowed(&mut [9]))),
        (Ok(&mut 1), bad.into())
    );
}

#[test]
fn a_future_that_was_send_stays_send() {
    struct Tally(Cell<i64>);
    validated_fn! {
        impl Tally {
            async fn read(&mut self, extra: Cell<i64>) -> Result<PositiveInteger> {
                pause().await;
                Ok(self.0.get() + extra.get())
            }
            #[ensures(|sum| *sum >= self.0.get())]
            async fn ensured(&mut self, owned: Cell<i64>, lent: &mut Cell<i64>) -> Result<i64> {
                pause().await;
                Ok(self.0.get() + owned.get() + lent.get())
            }
        }
        async fn copied<T: Copy + Send>(value: T, n: i64) -> Result<PositiveInteger> {
            pause().await;
            let _copy = value;
            Ok(n)
        }
    }
    fn any_send<T: Copy + Send>(value: T) -> Result<i64> {
        block_on(send(copied(value, 1)))
    }
    let mut tally = Tally(Cell::new(1));
    assert_eq!(block_on(send(tally.read(Cell::new(1)))), Ok(2));
    assert_eq!(
        text(block_on(tally.read(Cell::new(-2)))),
        "Bad return: must be >= 0"
    );
    assert_eq!(
        block_on(send(tally.ensured(Cell::new(1), &mut Cell::new(1)))),
        Ok(3)
    );
    assert_eq!(any_send(()), Ok(1));
}

#[test]
fn a_const_fn_with_nothing_to_check_stays_const() {
    #[derive(Debug, PartialEq)]
    struct Metres(u32);
    validated_fn! {
        const fn add(a: Metres, b: u32) -> Metres { Metres(a.0 + b) }
    }
    const SUM: Metres = add(Metres(1), 2);
    assert_eq!(SUM, Metres(3));
}

#[derive(Clone, Debug, PartialEq)]
struct Account(i64);

impl Account {
    validated_fn! {
        fn new(n: PositiveInteger) -> Result<Self> { Ok(Self(n)) }
        fn merged(a: Self, b: Option<Self>, n: PositiveInteger) -> Result<Self> {
            Self::new(a.0 + b.map_or(0, |b| b.0) + n)
        }
        fn balance(&self) -> PositiveInteger { self.0 }
        fn by_value(self, n: PositiveInteger) -> Result<i64> { Ok(self.0 + n) }
        fn by_mut_value(mut self, n: PositiveInteger) -> Self { self.0 += n; self }
        fn by_ref<'a>(&'a self, n: PositiveInteger) -> Result<(&'a i64, i64)> { Ok((&self.0, n)) }
        fn by_mut<'a>(&'a mut self, n: PositiveInteger) -> &'a mut Self { self.0 += n; self }
        fn boxed(self: Box<Self>, n: PositiveInteger) -> Result<PositiveInteger> { Ok(self.0 + n) }
        fn shared(self: &Rc<Self>, n: PositiveInteger) -> Result<i64> { Ok(self.0 + n) }
        fn pinned(mut self: Pin<&mut Self>, n: PositiveInteger) -> i64 { self.0 += n; self.0 }
    }
    enforce! {
        n = AtMost(self.0);
        fn withdraw(&mut self, n: i64) -> Result<()> { self.0 -= n; Ok(()) }
    }
}

#[test]
fn every_receiver_works_and_is_not_an_argument() {
    let account = || Account(1);
    assert_eq!(
        Account::merged(account(), Some(account()), 1),
        Ok(Account(3))
    );
    assert_eq!(account().by_value(1), Ok(2));
    assert_eq!(account().by_mut_value(1).by_mut(1).balance(), 3);
    assert_eq!(account().by_ref(2), Ok((&1, 2)));
    assert_eq!(Box::new(account()).boxed(1), Ok(2));
    assert_eq!(Rc::new(account()).shared(1), Ok(2));
    assert_eq!(Pin::new(&mut account()).pinned(1), 2);

    assert_eq!(text(Account::new(-1)), BAD_N);
    assert_eq!(text(account().by_value(-1)), BAD_N);
    assert_eq!(text(Box::new(account()).boxed(-1)), BAD_N);
    assert_eq!(text(Rc::new(account()).shared(-1)), BAD_N);
    assert_eq!(
        panic_of(|| Pin::new(&mut account()).pinned(-1)).message,
        BAD_N
    );
    assert_eq!(
        panic_of(|| Account(-1).balance()).message,
        "Bad return: must be >= 0"
    );
    assert_eq!(
        text(account().withdraw(2)),
        "Bad Arguments\n    n: must be <= 1"
    );
}

struct Stack<T, const CAP: usize = 2>(Vec<T>);

impl<T> Stack<T> {
    validated_fn! {
        fn of(item: T, n: PositiveInteger) -> Result<Self> where T: Clone {
            Ok(Self(vec![item; n as usize]))
        }
    }
}

trait Source {
    type Item;
    const KIND: &'static str;
    fn take<'a>(&'a mut self, label: &'a str, n: i64) -> Result<(&'a str, Vec<Self::Item>)>;
}

validated_fn! {
    impl<Element: Clone, const CAP: usize> Stack<Element, CAP>
    where
        Element: Debug,
    {
        const HALF: usize = if CAP > 1 { CAP / 2 } else { 1 };
        fn single(item: Element, n: usize where AtMost(CAP)) -> Result<Self> {
            Ok(Self(vec![item; n]))
        }
    }

    impl<T> Source for Stack<T> {
        type Item = T;
        const KIND: &'static str = "stack";
        fn take<'a>(
            &'a mut self, label: &'a str, n: PositiveInteger
        ) -> Result<(&'a str, Vec<Self::Item>)> {
            Ok((label, self.0.drain(..n as usize).collect()))
        }
    }

    impl Display for Account {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result { write!(f, "{}", self.0) }
    }

    impl std::str::FromStr for Account {
        type Err = std::num::ParseIntError;
        fn from_str(text: &str) -> std::result::Result<Account, Self::Err> {
            text.parse().map(Account)
        }
    }

    trait Priced: Sized {
        type Unit: Default;
        const LOT: i64 = 10;
        fn price(&self, unit: Self::Unit, account: Account) -> f64;
        fn cost(&self, n: PositiveInteger) -> Result<PositiveFloat> {
            Ok(self.price(Default::default(), Account(0)) * (n * Self::LOT) as f64)
        }
    }
}

impl Priced for f64 {
    type Unit = ();
    fn price(&self, (): (), _: Account) -> f64 {
        *self
    }
}

#[test]
fn whole_impl_blocks_and_traits_are_taken() {
    assert_eq!(Stack::<_, 4>::single('a', 2).unwrap().0, ['a', 'a']);
    assert_eq!(Stack::<u8, 4>::HALF, 2);
    assert!(Stack::<_, 4>::single('a', 5).is_err());

    let mut stack = Stack::of("x", 2).unwrap();
    assert_eq!(
        (stack.take("l", 1), Stack::<u8>::KIND),
        (Ok(("l", vec!["x"])), "stack")
    );
    assert_eq!(text(stack.take("l", -1)), BAD_N);
    assert_eq!("7".parse::<Account>().unwrap().to_string(), "7");

    assert_eq!(1.5.cost(2), Ok(30.0));
    assert_eq!(text(1.5.cost(-2)), BAD_N);
    assert_eq!(text((-1.5).cost(2)), "Bad return: must be >= 0");
}

#[test]
fn a_closure_can_be_stored_and_passed_on() {
    let allowed = vec![1, 2];
    let pick = validated_fn!(
        move |n: i64 where OneOf(&allowed), _: u8| -> Result<PositiveInteger> { Ok(1 - n) }
    );
    let stored: Box<dyn Fn(i64, u8) -> Result<i64>> = Box::new(pick);
    assert_eq!(stored(1, 0), Ok(0));
    assert_eq!(
        text(stored(3, 0)),
        "Bad Arguments\n    n: must be one of 1, 2"
    );
    assert_eq!(text(stored(2, 0)), "Bad return: must be >= 0");

    let root = enforce!(x = Positive, return_ = Finite; |x: f64| -> f64 { f64::sqrt(x) });
    assert_eq!([4.0, 9.0].map(root), [2.0, 3.0]);
    assert_eq!(
        panic_of(|| root(f64::INFINITY)).message,
        "Bad return: must be finite"
    );

    let mut total = 0;
    let mut add = validated_fn!(|n: PositiveInteger| total += n);
    add(2);
    assert_eq!(panic_of(|| add(-1)).message, BAD_N);
    assert_eq!(total, 2);

    let inferred = validated_fn!(|n: PositiveInteger| Account::new(n));
    assert_eq!(text(inferred(-1)), BAD_N);
    assert_eq!(logged!(|| 7)(), 7);
    let later = validated_fn!(async |n: PositiveInteger| -> Result<PositiveInteger> {
        pause().await;
        Ok(n - 1)
    });
    assert_eq!(text(block_on(later(0))), "Bad return: must be >= 0");
    let ordered = validated_fn!(
        #[requires(a < b)]
        |a: u8, b: u8| b - a
    );
    assert_eq!(
        panic_of(|| ordered(2, 1)).message,
        "Bad Arguments\n    must satisfy `a < b`"
    );
}

#[test]
fn raw_names_and_cfg_parameters_work() {
    validated_fn! {
        fn r#match(
            r#type: PositiveInteger, #[cfg(any())] gone: Missing, _: NonEmptyString
        ) -> Result<i64> {
            Ok(r#type)
        }
    }
    assert_eq!(
        text(r#match(-1, String::new())),
        "Bad Arguments\n    type: must be >= 0\n    _: must not be empty"
    );
}

#[test]
#[deny(unused)]
fn a_wrapped_body_is_as_free_as_a_bare_one() {
    logged! {
        fn adder(n: usize) -> impl Fn(String) -> usize { move |s| s.len() + n }
        fn inner_attribute() -> u8 { #![allow(unused_variables)] let unused = 1; 2 }
        fn flush<W: std::io::Write>(mut out: W) -> bool { out.flush().is_ok() }
    }
    validated_fn! {
        fn skipper(n: usize where AtMost(3)) -> impl Fn(&str) -> &str { move |s| &s[n..] }
        fn tried(n: usize where AtMost(3)) -> Result<impl Fn(&str) -> usize> {
            Ok(move |s: &str| s.len() + n)
        }
        fn next<I: Iterator>(mut items: I) -> I::Item { items.next().unwrap() }
        fn capped(x: i64 where AtMost(max), max: i64) -> i64 { x }
    }
    enforce! { return_ = Positive; fn bump(mut n: i64) -> i64 { n += 1; n } }

    assert_eq!(
        (adder(1)("a".into()), inner_attribute(), flush(Vec::new())),
        (2, 2, true)
    );
    assert_eq!((skipper(1)("ab"), tried(1).unwrap()("ab")), ("b", 3));
    assert_eq!(
        panic_of(|| skipper(4)).message,
        "Bad Arguments\n    n: must be <= 3"
    );
    assert_eq!((next(1..), capped(1, 2), bump(1)), (1, 1, 2));
    assert_eq!(validated_fn!(|x: PositiveInteger| { x + 1 })(1), 2);
}
