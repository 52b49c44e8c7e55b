use stricture::prelude::*;

structure! { Stock { shares: PositiveInteger } }

fn main() {
    let mut stock = Stock::new(100).unwrap();
    stock.__sealed.0.shares = -50; //~ E0616
}
