use stricture::prelude::*;

structure! {
    #[secret] //~ goes on a field
    Password(String where Chars(8..));
}

fn main() {}
