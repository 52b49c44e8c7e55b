use stricture::prelude::*;

logged! {
    fn half(n: i64) -> i64 { n / 2 } //~ without the `std` feature
}

fn main() {}
