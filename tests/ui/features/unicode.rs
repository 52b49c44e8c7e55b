use stricture::prelude::*;

validator! {
    Initial: String where Graphemes(1); //~ the `unicode` feature
}

fn main() {}
