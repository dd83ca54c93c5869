//! Expressions: parse, evaluate, differentiate.

mod derivative;
mod evaluate;
mod figure;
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
pub use figure::parse_amount;
pub use lexer::name;
pub use operation::{Function, Operator};
pub use parser::{Names, parse, undeclared};
pub use scope::{Binding, Scope, Shown};
pub use temperature::Scale;
pub use tree::{Expr, Form};
pub use value::{Fault, Value, describe};
