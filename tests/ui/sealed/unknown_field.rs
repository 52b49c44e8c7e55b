use stricture::prelude::*;

structure! { Stock { shares: PositiveInteger } }

fn main() {
    let mut stock = Stock::new(100).unwrap();
    stock.share = 1; //~ E0609
}
