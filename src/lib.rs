//! Evaluates uncertainty budgets kept as YAML and typesets them as documents.
//!
//! The command line is the whole public interface; `docs/architecture.md` maps the stages.
#![allow(dead_code, unused_imports)] // Until the stages are joined.

mod cli;
mod diagnostic;
mod document;
mod evaluate;
mod expr;
mod language;
mod output;
mod quantity;
mod render;
mod source;

pub use cli::run;
