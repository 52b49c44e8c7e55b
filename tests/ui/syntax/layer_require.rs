use stricture::prelude::*;

validated_fn! {
    #[require(n > 0)] //~ there is no layer `require`
    fn half(n: i64) -> i64 { n / 2 }
}

fn main() {}
