use stricture::prelude::*;

enforce! {
    n: Positive; //~ write `name = Rule + Rule`
    fn half(n: i64) -> i64 { n / 2 }
}

fn main() {}
