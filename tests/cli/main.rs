//! Tests of the `gumdoc` command, in one binary so that it is linked once.

mod cases;
mod documents;
mod reports;
mod serve;
mod support;
