use stricture::prelude::*;

structure! {
    Range {
        #[invariant(|r| r.low <= r.high)] //~ goes on the struct
        low: u8,
        high: u8,
    }
}

fn main() {}
