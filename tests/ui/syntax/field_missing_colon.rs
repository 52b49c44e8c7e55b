use stricture::prelude::*;

structure! {
    Stock { shares PositiveInteger } //~ expected `:` and a type after `shares`
}

fn main() {}
