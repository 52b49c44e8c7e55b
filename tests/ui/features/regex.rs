use stricture::prelude::*;

validator! {
    Currency: String where Matches("^[A-Z]{3}$"); //~ the `regex` feature
}

fn main() {}
