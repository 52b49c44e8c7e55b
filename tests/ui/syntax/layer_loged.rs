use stricture::prelude::*;

validated_fn! {
    #[loged] //~ there is no layer `loged`
    fn half(n: i64) -> i64 { n / 2 }
}

fn main() {}
