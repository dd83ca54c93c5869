//! From bytes to positioned YAML and columns of readings.

mod node;

pub use node::{Content, Node, Scalar};
