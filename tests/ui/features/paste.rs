use stricture::prelude::*;

structure! {
    Stock { shares: PositiveInteger } //~ without the `paste` feature
}

fn main() {}
