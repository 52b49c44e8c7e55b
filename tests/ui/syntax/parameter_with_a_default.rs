use stricture::prelude::*;

validated_fn! {
    fn buy(n: PositiveInteger = 1) {} //~ only a structure's field can have a default
}

fn main() {}
