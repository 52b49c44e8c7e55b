use stricture::prelude::*;

validator! {
    pub Ticker where NonEmpty; //~ expected `:` and a type after `Ticker`
}

fn main() {
    let _ = Ticker::check(&String::new());
}
