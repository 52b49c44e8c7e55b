use stricture::prelude::*;

structure! {
    #[invariant(low <= high)] //~ write `#[invariant(field: |s| condition
    Range { low: u8, high: u8 }
}

fn main() {}
