use stricture::prelude::*;

structure! {
    User { age: u8 AtMost(130) } //~ expected `where` before `AtMost`
}

fn main() {}
