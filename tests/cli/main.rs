//! Tests of the `gumdoc` command, in one binary so that it is linked once.

mod cases;
mod check;
mod diff;
mod diff_causes;
mod diff_formats;
mod diff_matching;
mod diff_sides;
mod docs;
mod documents;
mod numbers;
mod numbers_refused;
mod pipeline;
mod qualification;
mod regulation;
mod reports;
mod schema;
mod serve;
mod start;
mod support;
