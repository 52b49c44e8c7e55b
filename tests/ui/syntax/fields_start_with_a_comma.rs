use stricture::prelude::*;

structure! {
    Stock { , shares: PositiveInteger } //~ expected a field of `Stock`
}

fn main() {}
