use stricture::prelude::*;

validated_fn! {
    trait Shop {
        fn buy(&self, n: PositiveInteger); //~ this validator would not be checked
    }
}

fn main() {}
