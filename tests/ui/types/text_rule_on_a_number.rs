use stricture::prelude::*;

structure! {
    User { age: u8 where Chars(..=3) } //~ is not a rule for `u8`
}

fn main() {}
