use stricture::prelude::*;

structure! {
    Stock {
        shares: PositiveInteger; //~ expected `,` after the field `shares`
        price: PositiveFloat;
    }
}

fn main() {}
