use stricture::prelude::*;

structure! { Stock { shares: PositiveInteger } }

fn main() {
    let fields = StockFields { shares: -50 };
    let _ = Stock { __sealed: stricture::__private::Sealed(fields) }; //~ E0423
}
