use stricture::prelude::*;

validator! {
    pub type Ticker = String where NonEmpty; //~ with no `type`
}

fn main() {}
