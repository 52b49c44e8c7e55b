use stricture::prelude::*;

structure! {
    Stock { shares: where Positive } //~ the field `shares` has no type
}

fn main() {}
