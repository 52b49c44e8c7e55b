use stricture::prelude::*;

structure! {
    pub Stock { shares: PositiveInteger } //~ write `pub struct Stock
}

fn main() {}
