//! From results to one format-neutral tree.

pub mod math;
pub mod tree;
