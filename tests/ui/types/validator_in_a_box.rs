use stricture::prelude::*;

structure! {
    Stock { shares: Box<PositiveInteger> } //~ would not be checked
}

fn main() {}
