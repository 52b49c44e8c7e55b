use stricture::prelude::*;

structure! { Post { tags: Vec<String> } }

fn main() {
    let _ = Post::from_row(["a"]); //~ cannot be parsed from text
}
