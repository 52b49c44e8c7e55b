use stricture::prelude::*;

validated_fn! {
    fn area(size: (PositiveFloat, PositiveFloat)) {} //~ NotCheckedHereSoWriteThePlainTypeAndARule
}

fn main() {}
