use stricture::prelude::*;

validated_fn! {
    #[requires = "n > 0"] //~ requires
    fn half(n: i64) -> i64 { n / 2 }
}

fn main() {}
