use stricture::prelude::*;

structure! {
    Stock { shares: PositiveInteger }
    Portfolio { first: Nested<StockFields> } //~ name the structure itself
}

fn main() {}
