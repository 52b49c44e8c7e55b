use stricture::prelude::*;

structure! {
    Stock { shares: PositiveInteger }

    fn double(n: PositiveInteger) -> i64 { n * 2 } //~ put the function `double` in an `impl` block
}

fn main() {}
