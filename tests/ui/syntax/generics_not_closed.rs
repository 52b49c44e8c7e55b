use stricture::prelude::*;

validated_fn! {
    fn first<T: Into<i64>(n: T) -> i64 { n.into() } //~ has no `>`

    fn second(n: Integer) -> i64 { n }
}

fn main() {}
