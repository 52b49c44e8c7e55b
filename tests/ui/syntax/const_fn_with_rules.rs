use stricture::prelude::*;

validated_fn! {
    const fn half(n: i64 where Positive) -> i64 { n / 2 } //~ remove `const` from `half`
}

fn main() {}
