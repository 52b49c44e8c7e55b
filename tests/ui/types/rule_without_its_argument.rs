use stricture::prelude::*;

validator! {
    Small: u8 where AtMost; //~ is not a rule
}

fn main() {}
