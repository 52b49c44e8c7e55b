use stricture::prelude::*;

const LIMIT: i64 = 9;

enforce! {
    LIMIT = Positive; //~ `LIMIT` is not a parameter
    fn cap(n: i64) -> i64 { n.min(LIMIT) }
}

fn main() {}
