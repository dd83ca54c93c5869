//! Expressions: parse, evaluate, differentiate.

mod derivative;
mod evaluate;
mod lexer;
mod operation;
mod parser;
mod scope;
mod simplify;
mod slips;
mod temperature;
#[cfg(test)]
pub(crate) mod tests;
mod tree;
mod value;

pub use derivative::Derivatives;
pub use lexer::name;
pub use operation::{Function, Operator};
pub use parser::{Names, parse, parse_amount, undeclared};
pub use scope::{Binding, Scope, Shown};
pub use temperature::Scale;
pub use tree::{Expr, Form};
pub use value::{Fault, Value, describe};
