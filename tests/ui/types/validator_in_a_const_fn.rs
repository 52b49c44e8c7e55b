use stricture::prelude::*;

validated_fn! {
    const fn half(n: PositiveInteger) -> i64 { n / 2 } //~ this validator would not be checked
}

fn main() {}
