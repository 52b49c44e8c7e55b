use stricture::prelude::*;

validated_fn! {
    struct Stock { shares: PositiveInteger } //~ declare a struct with `structure!`
}

fn main() {}
