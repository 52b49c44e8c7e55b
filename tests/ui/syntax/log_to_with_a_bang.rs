use stricture::prelude::*;

logged! {
    to = println!; //~ without its `!`
    fn half(n: i64) -> i64 { n / 2 }
}

fn main() {}
