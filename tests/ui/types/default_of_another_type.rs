use stricture::prelude::*;

structure! {
    Order { price: PositiveFloat = 1 } //~ this field takes a `f64`
}

fn main() {}
