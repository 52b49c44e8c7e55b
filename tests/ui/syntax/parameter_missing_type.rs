use stricture::prelude::*;

validated_fn! {
    fn sub(x, y: Integer) -> i64 { x - y } //~ the parameter `x` has no type
}

fn main() {}
