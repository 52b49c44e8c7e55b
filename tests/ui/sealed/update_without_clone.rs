use stricture::prelude::*;

structure! { struct Stock { shares: PositiveInteger } }

fn main() {
    let _ = Stock::new(1).unwrap().update(|fields| fields.shares = 2); //~ `StockFields: Clone`
}
