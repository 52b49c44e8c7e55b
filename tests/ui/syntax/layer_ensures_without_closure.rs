use stricture::prelude::*;

validated_fn! {
    #[ensures(result > 0)] //~ write `#[ensures(|result| condition
    fn half(n: i64) -> i64 { n / 2 }
}

fn main() {}
