use stricture::prelude::*;

validated_fn! {
    fn greet(name: &str where Positive) {} //~ is not a rule for `str`
}

fn main() {}
