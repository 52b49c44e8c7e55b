use stricture::prelude::*;

structure! {
    Node { label: String, children: Vec<Self> } //~ write `Node` instead of `Self`
}

fn main() {}
