use stricture::prelude::*;

structure! {
    Stock {
        #[column(Symbol)] //~ write a column's names as strings
        name: String,
    }
}

fn main() {}
