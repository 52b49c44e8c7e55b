use stricture::prelude::*;

validator! { Shout: String where Uppercase; }

validated_fn! {
    fn shout(text: &String where Shout) { println!("{text}") } //~ a cleaner cannot change this value
}

fn main() {
    shout(&String::new());
}
