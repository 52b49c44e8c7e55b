use stricture::prelude::*;

validated_fn! {
    fn shout(text: &String where Uppercase) { println!("{text}") } //~ which is borrowed
}

fn main() {
    shout(&String::new());
}
