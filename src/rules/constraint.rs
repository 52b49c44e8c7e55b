use alloc::boxed::Box;
use alloc::vec::Vec;

use crate::error::Violation;

/// What a rule demands, as data that a schema can be written from.
#[derive(Debug)]
pub enum Constraint {
    /// One rule, known by the code and parameters of its violation.
    Leaf(Violation),
    /// All of these. With none, nothing is demanded.
    All(Vec<Constraint>),
    /// At least one of these.
    Any(Vec<Constraint>),
    /// The opposite of this.
    Not(Box<Constraint>),
    /// This, unless the value is `None`.
    IfSome(Box<Constraint>),
    /// This, of each item.
    Items(Box<Constraint>),
    /// This, of each key.
    Keys(Box<Constraint>),
    /// This, of each value of a map.
    Values(Box<Constraint>),
}
