use stricture::prelude::*;

validated_fn! {
    fn half(n: i64) -> i64 where Positive { n / 2 } //~ `#[enforce(return_ = Rule)]`
}

fn main() {}
