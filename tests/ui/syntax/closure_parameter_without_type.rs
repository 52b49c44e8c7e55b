use stricture::prelude::*;

fn main() {
    let _ = validated_fn!(|n| n / 2); //~ the parameter `n` has no type
}
