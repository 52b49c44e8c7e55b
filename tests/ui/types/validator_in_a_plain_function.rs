use stricture::prelude::*;

fn half(_n: PositiveInteger) {} //~ NotCheckedHereSoWriteThePlainTypeAndARule

fn main() {}
