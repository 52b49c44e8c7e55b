use stricture::prelude::*;

structure! { Stock { shares: PositiveInteger } }

fn main() {
    let _ = Stock { shares: -50 }; //~ E0560
}
