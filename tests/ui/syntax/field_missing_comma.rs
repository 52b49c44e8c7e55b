use stricture::prelude::*;

structure! {
    Stock {
        shares: PositiveInteger
        price: PositiveFloat, //~ expected `,` before `price`
    }
}

fn main() {
    let _ = Stock::new(1, 2.0);
}
