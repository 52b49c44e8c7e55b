use stricture::prelude::*;

validated_fn! {
    fn half(n: Option<std::sync::Arc<PositiveInteger>>) {} //~ would not be checked
}

fn main() {}
