use stricture::prelude::*;

structure! {
    User {
        #[secrets] //~ `secrets`
        password: String,
    }
}

fn main() {}
