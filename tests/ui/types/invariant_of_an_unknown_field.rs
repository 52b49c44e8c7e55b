use stricture::prelude::*;

structure! {
    #[invariant(lo: |r| r.low <= r.high)] //~ `lo`
    Range { low: u8, high: u8 }
}

fn main() {}
