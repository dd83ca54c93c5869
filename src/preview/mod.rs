//! The live preview: pages built in memory when asked for, and sent again when their files change.

mod draft;
mod host;
mod inputs;
mod page;
mod server;
mod site;
mod watch;

pub use server::Server;
