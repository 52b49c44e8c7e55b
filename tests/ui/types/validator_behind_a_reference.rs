use stricture::prelude::*;

validated_fn! {
    fn greet(name: &NonEmptyString) {} //~ would not be checked
}

fn main() {}
