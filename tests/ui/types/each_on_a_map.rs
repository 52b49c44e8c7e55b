use stricture::prelude::*;

use std::collections::HashMap;

structure! {
    Prices { by_name: HashMap<String, f64> where Each(Positive) } //~ `Values(..)`
}

fn main() {}
