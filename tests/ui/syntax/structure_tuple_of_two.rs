use stricture::prelude::*;

structure! {
    pub struct Point(Float, Float); //~ a tuple structure has one field
}

fn main() {}
