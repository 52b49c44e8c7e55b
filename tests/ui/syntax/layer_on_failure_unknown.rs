use stricture::prelude::*;

validated_fn! {
    #[on_failure(ignore)] //~ write `#[on_failure(warn)]`
    fn half(n: PositiveInteger) -> i64 { n / 2 }
}

fn main() {}
