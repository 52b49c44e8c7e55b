use stricture::prelude::*;

structure! { Post { tags: Vec<NonEmptyString> } }

fn main() {
    let mut post = Post::new(Vec::new()).unwrap();
    post.tags.push(String::new()); //~ E0596
}
