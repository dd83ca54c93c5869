//! Tests of the `gumdoc` command, in one binary so that it is linked once.

mod build;
mod cases;
mod check;
mod data;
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
mod trust_limits;
mod trust_paths;
mod trust_text;
mod typed;
mod wrong;
