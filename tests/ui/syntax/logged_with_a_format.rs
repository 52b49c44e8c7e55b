use stricture::prelude::*;

logged! {
    "Halving {n}"; //~ use `logformat`
    fn half(n: i64) -> i64 { n / 2 }
}

fn main() {}
