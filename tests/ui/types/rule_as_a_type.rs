use stricture::prelude::*;

structure! {
    Stock { shares: Positive } //~ has a rule where a type belongs
}

fn main() {}
