use stricture::prelude::*;

mod stock {
    use super::*;

    structure! { Stock { shares: PositiveInteger } }
}

fn main() {
    let mut stock = stock::Stock::new(100).unwrap();
    stock.shares = -50; //~ E0594
}
