use stricture::prelude::*;

validated_fn! {
    fn half(n: i64 where |n: &i64| n % 2 == 0) {} //~ wrap a closure in `Satisfies(..)`
}

fn main() {}
