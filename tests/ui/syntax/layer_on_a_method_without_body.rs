use stricture::prelude::*;

validated_fn! {
    trait Shop {
        #[requires(n > 0)]
        fn buy(&self, n: i64); //~ `buy` has no body
    }
}

fn main() {}
