use stricture::prelude::*;

validator! {
    Percent: Float where AtMost(100); //~ such as `100.0` for a float
}

fn main() {}
