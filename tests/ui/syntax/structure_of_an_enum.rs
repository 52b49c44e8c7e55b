use stricture::prelude::*;

structure! {
    pub enum Side { Buy, Sell } //~ `Side` is an enum
}

fn main() {}
