use stricture::prelude::*;

enforce! {
    return = Positive; //~ the result is named `return_`
    fn half(n: i64) -> i64 { n / 2 }
}

fn main() {}
