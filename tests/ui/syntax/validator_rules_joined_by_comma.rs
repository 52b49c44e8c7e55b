use stricture::prelude::*;

validator! {
    pub Ticker: String where NonEmpty, Chars(..=8); //~ join rules with `+`, not `,`
}

fn main() {}
