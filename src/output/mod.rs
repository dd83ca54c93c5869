//! From rendered bytes to files.
