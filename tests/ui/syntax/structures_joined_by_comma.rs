use stricture::prelude::*;

structure! {
    Stock { shares: PositiveInteger },
    Bond { coupon: PositiveFloat } //~ write items one after another
}

fn main() {}
