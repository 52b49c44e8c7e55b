//! A wrapped function gives the same result, and drops in the same order, as the bare one.

use stricture::Result;
use stricture::prelude::*;

use crate::support::{block_on, note, noted, pause};

struct Noisy(&'static str);

impl Drop for Noisy {
    fn drop(&mut self) {
        note(self.0);
    }
}

struct Pair(
    Noisy,
    #[expect(dead_code, reason = "it is only dropped")] Noisy,
);

macro_rules! bare {
    ($($items:tt)*) => { $($items)* };
}

macro_rules! subjects {
    ($module:ident, $macro:ident { $($arguments:tt)* }, $n:ident: $count:ident) => {
        mod $module {
            use super::*;

            pub trait Method {
                fn method(self, a: Noisy, n: i64) -> Result<i64>;
            }

            $macro! {
                $($arguments)*
                pub fn fallible(
                    a: Noisy, _: Noisy, _b: Noisy, $n: $count, c: Noisy
                ) -> Result<$count> {
                    let _local = Noisy("local");
                    if $n == 0 { return Ok(0); }
                    if $n == 1 { drop(c); return Ok(1); }
                    if $n == 2 { PositiveInteger::check(&-1)?; }
                    drop(a);
                    Ok(Noisy("temporary").0.len() as i64)
                }
                pub fn panicking(a: Noisy, _: Noisy, $n: $count, c: Noisy) -> $count {
                    let _local = Noisy("local");
                    if $n == 0 { drop(c); }
                    if $n == 1 { drop(a); }
                    $n
                }
                pub fn patterns(
                    (_a, _): (Noisy, Noisy), (_, _d): (Noisy, Noisy), _e: Noisy, $n: $count
                ) -> $count { $n }
                pub async fn later(a: Noisy, _: Noisy, $n: $count, _c: Noisy) -> Result<$count> {
                    let _local = Noisy("local");
                    pause().await;
                    if $n == 0 { drop(a); }
                    Ok($n)
                }
                impl Method for Pair {
                    fn method(self, a: Noisy, $n: $count) -> Result<$count> {
                        if $n == 0 { drop(self.0); }
                        if $n == 1 { drop(a); }
                        Ok($n)
                    }
                }
            }

            pub fn trace(n: i64) -> Vec<String> {
                let [a, b, c, d, e] = ["a", "b", "c", "d", "e"].map(|name| move || Noisy(name));
                note(format!("{:?}", fallible(a(), b(), c(), n, d())));
                note(format!("{:?}", panicking(a(), b(), n, c())));
                note(format!("{:?}", patterns((a(), b()), (c(), d()), e(), n)));
                note(format!("{:?}", block_on(later(a(), b(), n, c()))));
                note(format!("{:?}", Method::method(Pair(a(), b()), c(), n)));
                noted()
            }
        }
    };
}

subjects!(plain, bare {}, n: i64);
subjects!(validated, validated_fn {}, n: PositiveInteger);
subjects!(enforced, enforce { n = Positive, return_ = AtMost(99); }, n: i64);
subjects!(logged, logged {}, n: i64);

#[test]
fn results_and_drop_order_are_those_of_the_bare_function() {
    for n in 0..4 {
        let expected = plain::trace(n);
        assert!(expected.len() > 20);
        assert_eq!(validated::trace(n), expected, "validated_fn!, n = {n}");
        assert_eq!(enforced::trace(n), expected, "enforce!, n = {n}");
        assert_eq!(logged::trace(n), expected, "logged!, n = {n}");
    }
}
