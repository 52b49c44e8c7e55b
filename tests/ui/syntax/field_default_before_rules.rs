use stricture::prelude::*;

structure! {
    Order { lots: u32 = 1 where AtLeast(1) } //~ the default of `lots` comes last
}

fn main() {}
