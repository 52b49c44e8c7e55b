use stricture::prelude::*;

macro_rules! order {
    (#[$derive:meta]) => {
        structure! { #[$derive] struct Order { lots: u32 where AtLeast(1) } }
    };
}

order! { #[derive(Default)] } //~ E0277

fn main() {}
