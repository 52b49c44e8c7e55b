use stricture::prelude::*;

logformat! {
    fn half(n: i64) -> i64 { n / 2 } //~ with a `;` after the arguments
}

fn main() {}
