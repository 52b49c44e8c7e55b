use stricture::prelude::*;

validator! {
    Link: String where Url; //~ the `url` feature
}

fn main() {}
