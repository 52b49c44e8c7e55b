use stricture::prelude::*;

validated_fn! {
    fn buy(n: u32 where AtLeast(1), AtMost(9)) {} //~ join rules with `+`, not `,`
}

fn main() {}
