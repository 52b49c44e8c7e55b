use stricture::prelude::*;

structure! {
    Stock {
        name: String where Trim + Chars(..=8)
        price: PositiveFloat, //~ expected `,` before `price`
    }
}

fn main() {}
