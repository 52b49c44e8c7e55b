use stricture::prelude::*;

structure! {
    Stock { shares: PositiveInteger }

    impl Stock {
        fn sell(&mut self, n: PositiveInteger) {
            self.shares -= n; //~ E0594
        }
    }
}

fn main() {}
