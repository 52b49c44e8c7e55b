use stricture::prelude::*;

structure! {
    struct where T: Copy { first: T } //~ expected a name after `struct`
}

fn main() {}
