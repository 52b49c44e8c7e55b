use stricture::prelude::*;

structure! {
    User { name: String where Trim NonEmpty } //~ expected `+` before `NonEmpty`
}

fn main() {}
