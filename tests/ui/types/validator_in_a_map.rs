use stricture::prelude::*;

use std::collections::HashMap;

structure! {
    Prices { by_name: HashMap<String, PositiveFloat> } //~ NotCheckedHereSoWriteThePlainTypeAndARule
}

fn main() {}
