use stricture::prelude::*;

validator! {
    pub Ticker: String where NonEmpty
    pub Percent: Float where AtMost(100.0); //~ expected `;` before `Percent`
}

fn main() {}
