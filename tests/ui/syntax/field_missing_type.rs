use stricture::prelude::*;

structure! {
    Stock { name: String, shares, price: PositiveFloat } //~ the field `shares` has no type
}

fn main() {}
