use stricture::prelude::*;

structure! { Stock { shares: PositiveInteger } }

fn main() {
    let _: Stock = StockFields { shares: -50 }.into(); //~ E0277
}
