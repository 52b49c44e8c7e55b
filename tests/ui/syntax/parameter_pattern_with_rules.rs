use stricture::prelude::*;

validated_fn! {
    fn area((width, height): (u8, u8) where Positive) {} //~ cannot have rules
}

fn main() {}
