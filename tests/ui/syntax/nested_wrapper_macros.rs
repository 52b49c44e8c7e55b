use stricture::prelude::*;

logged! {
    validated_fn! { //~ stack layers as attributes
        fn half(n: PositiveInteger) -> i64 { n / 2 }
    }
}

fn main() {}
