use stricture::prelude::*;

structure! {
    User { name: String where NonEmpty && Ascii } //~ join rules with `+`, not `&&`
}

fn main() {}
