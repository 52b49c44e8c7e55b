use stricture::prelude::*;

logformat! {
    "{name} n={n}"; //~ `name`
    fn half(n: i64) -> i64 { n / 2 }
}

fn main() {}
