//! What the errors advise does compile.

use std::collections::BTreeMap;

use stricture::prelude::*;

structure! {
    #[fields(NodeFields)]
    #[invariant(low: |n| n.low <= n.high, "must not exceed high")]
    Node {
        low: i64 where Positive,
        high: i64 where Satisfies(|value| *value < 130) = 9,
        prices: BTreeMap<String, f64> where Values(PositiveFloat),
        children: Vec<Node>,
    }
}

validated_fn! {
    #[enforce(return_ = Positive)]
    fn length(name: &str where NonEmptyString) -> stricture::Result<usize> { Ok(name.len()) }
}

fn main() {
    assert!(Node::new(10, BTreeMap::new(), Vec::new()).is_err());
    assert!(length("").is_err());
}
