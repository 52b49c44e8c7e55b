use stricture::prelude::*;

validated_fn! {
    fn sub(x: Integer y: Integer) -> i64 { x - y } //~ expected `,` before `y`
}

fn main() {
    sub(2, 1);
}
