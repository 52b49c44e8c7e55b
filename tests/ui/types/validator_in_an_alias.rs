use stricture::prelude::*;

type Fees = Vec<PositiveFloat>;

structure! {
    Account { fees: Fees } //~ NotCheckedHereSoWriteThePlainTypeAndARule
}

fn main() {}
