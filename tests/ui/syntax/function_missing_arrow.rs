use stricture::prelude::*;

validated_fn! {
    fn half(n: Integer) Integer { n / 2 } //~ expected `->` or a body
}

fn main() {}
