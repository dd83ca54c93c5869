//! Expressions: parse, evaluate, differentiate.

mod operation;

pub use operation::{Function, Operator};
