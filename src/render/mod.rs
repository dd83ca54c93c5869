//! From the document tree to bytes.
