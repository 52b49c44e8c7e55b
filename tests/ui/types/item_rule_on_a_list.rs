use stricture::prelude::*;

structure! {
    Scores { points: Vec<i64> where Positive } //~ `Each(..)`
}

fn main() {}
