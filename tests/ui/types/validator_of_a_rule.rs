use stricture::prelude::*;

validator! {
    Address: Email; //~ has a rule where a type belongs
}

fn main() {}
