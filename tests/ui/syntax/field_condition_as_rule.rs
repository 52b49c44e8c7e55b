use stricture::prelude::*;

structure! {
    User { age: u8 where age < 130 } //~ write a condition as `Satisfies(|value| ..)`
}

fn main() {}
