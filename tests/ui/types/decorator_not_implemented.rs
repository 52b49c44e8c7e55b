use stricture::prelude::*;

struct Timer;

validated_fn! {
    #[decorate(Timer)] //~ is not a `Decorator`
    fn work() {}
}

fn main() {}
