use stricture::prelude::*;

structure! {
    Post { tags: Vec<String> where Each(NonEmpty, Ascii) } //~ join rules with `+`
}

fn main() {}
