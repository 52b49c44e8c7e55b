use stricture::prelude::*;

enforce! {
    y = Positive;
    fn add(x: PositiveInteger, y: i64) {} //~ NotCheckedHereSoWriteThePlainTypeAndARule
}

fn main() {}
