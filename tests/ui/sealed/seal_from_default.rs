use stricture::prelude::*;

structure! {
    #[derive(Default)]
    struct Order { lots: u32 where AtLeast(1) }
}

fn main() {
    let _ = Order { __sealed: Default::default() }; //~ E0277
}
