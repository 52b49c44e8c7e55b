use stricture::prelude::*;

structure! { Stock { shares: Integer } }

fn main() {
    let _ = Stock::new("100"); //~ this field takes a `i64`
}
