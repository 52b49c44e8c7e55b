use stricture::prelude::*;

use std::clone::Clone as Serialize;

structure! {
    #[fields(StockFields)]
    #[derive(Serialize)] //~ the `serde` feature
    struct Stock { shares: PositiveInteger }
}

fn main() {}
