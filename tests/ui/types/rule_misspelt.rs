use stricture::prelude::*;

structure! {
    User { name: String where NotEmpty } //~ `NotEmpty`
}

fn main() {}
