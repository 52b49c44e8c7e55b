use stricture::prelude::*;

structure! {
    User { name: String where Trim, Chars(..=8), age: u8 } //~ join rules with `+`, not `,`
}

fn main() {}
