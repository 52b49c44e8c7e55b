use stricture::prelude::*;

structure! {
    pub struct Name(String where NonEmpty) //~ expected `;` after the newtype `Name`
    pub struct Age(u8 where AtMost(130));
}

fn main() {}
