use stricture::prelude::*;

structure! {
    User {
        #[validate(length(min = 1))] //~ `validate`
        name: String,
    }
}

fn main() {}
