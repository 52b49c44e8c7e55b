use stricture::prelude::*;

enforce! {
    x = Positive y = Positive; //~ expected `,` before `y`
    fn add(x: i64, y: i64) -> i64 { x + y }
}

fn main() {}
