use stricture::prelude::*;

structure! {
    Stock { shares: PositiveInt } //~ `PositiveInt`
}

fn main() {}
