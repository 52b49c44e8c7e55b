use stricture::prelude::*;

validated_fn! {
    trait Shop {
        fn buy(&self, n: i64 where Positive); //~ `buy` has no body
    }
}

fn main() {}
