use stricture::prelude::*;

validated_fn! {
    fn half(n: Positive) {} //~ has a rule where a type belongs
}

fn main() {}
