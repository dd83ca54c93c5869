//! Tests of the `gumdoc` command, in one binary so that it is linked once.

mod cases;
mod documents;
mod reports;
mod schema;
mod serve;
mod start;
mod support;
