use stricture::prelude::*;

structure! {
    User { name: String where Required } //~ `Required` is for an `Option`
}

fn main() {}
