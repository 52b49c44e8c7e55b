use stricture::prelude::*;

enforce! {
    returns = Positive; //~ `returns` is not a parameter
    fn half(n: i64) -> i64 { n / 2 }
}

fn main() {}
