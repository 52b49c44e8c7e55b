use stricture::prelude::*;

validated_fn! {
    #logged //~ expected an attribute in brackets
    fn half(n: i64) -> i64 { n / 2 }
}

fn main() {}
