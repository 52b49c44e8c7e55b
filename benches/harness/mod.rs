//! Runs several ways of doing one job on the same inputs, by the clock or by instructions.

pub mod callgrind;
pub mod clock;
mod contest;
pub mod inputs;
mod measured;
pub mod table;

pub use contest::{Contender, Contest, Entries};
pub(crate) use measured::measured;
