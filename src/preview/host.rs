//! The Host check, which keeps a web page elsewhere from reading drafts by rebinding its name.

use std::net::IpAddr;

use axum::http::uri::Authority;

/// Only addresses and `localhost` pass, since no one else can point those at this machine.
/// Any port passes, so that a tunnel works.
pub fn is_allowed(host: &str, bound: IpAddr) -> bool {
    let Some(authority) = host.parse::<Authority>().ok().filter(|_| !host.contains('@')) else {
        return false;
    };
    match authority.host().trim_matches(['[', ']']).parse::<IpAddr>() {
        Ok(address) => address.is_loopback() || address == bound || bound.is_unspecified(),
        Err(_) => authority.host().eq_ignore_ascii_case("localhost"),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_other_than_localhost_are_refused() {
        let (loopback, every) = (IpAddr::from([127, 0, 0, 1]), IpAddr::from([0, 0, 0, 0]));
        for host in ["localhost:8000", "LOCALHOST", "127.0.0.1:1", "[::1]:8000"] {
            assert!(is_allowed(host, loopback), "{host}");
        }
        for host in ["", "a.example", "localhost.example", "127.0.0.1.example", "a@localhost"] {
            assert!(!is_allowed(host, loopback) && !is_allowed(host, every), "{host}");
        }
        assert!(!is_allowed("192.0.2.1:8000", loopback) && is_allowed("192.0.2.1:8000", every));
    }
}
