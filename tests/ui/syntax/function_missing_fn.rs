use stricture::prelude::*;

validated_fn! {
    pub half(n: Integer) -> Integer { n / 2 } //~ expected `fn`

    fn double(n: Integer) -> Integer { n * 2 }
}

fn main() {}
