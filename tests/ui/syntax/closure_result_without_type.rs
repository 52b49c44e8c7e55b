use stricture::prelude::*;

fn main() {
    let _ = enforce!(return_ = Positive; |n: i64| n / 2); //~ needs the closure's return type
}
