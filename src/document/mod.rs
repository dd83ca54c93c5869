//! From results to one format-neutral tree.

pub mod chart;
pub mod math;
pub mod prose;
pub mod redline;
pub mod tree;
