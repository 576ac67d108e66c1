//! `page/messages.ts`, which is made from the types here and must be kept in step with them.

use ts_rs::{Config, TS};

use crate::form::Job;
use crate::problem::{Fault, Problem};
use crate::reply::{Judged, Played, Rated, Reply, Shown, Standing, Tap};

const FILE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/page/messages.ts");
const UPDATE: &str = "UPDATE_MESSAGES=1 cargo test -p countdown-web";

#[test]
fn the_page_has_the_types_of_the_messages() {
    // Only counts cross as JSON numbers.
    let config = Config::new().with_large_int("number");
    let mut wanted = format!("// Made from the Rust types by: {UPDATE}\n");
    for declare in [
        Job::decl,
        Tap::decl,
        Rated::decl,
        Shown::decl,
        Judged::decl,
        Played::decl,
        Standing::decl,
        Problem::decl,
        Fault::decl,
        Reply::decl,
    ] {
        wanted += &format!("\nexport {}\n", declare(&config));
    }
    if std::env::var_os("UPDATE_MESSAGES").is_some() {
        std::fs::write(FILE, &wanted).unwrap();
    }
    let found = std::fs::read_to_string(FILE).unwrap();
    assert!(found.lines().eq(wanted.lines()), "the types have changed; run {UPDATE}");
}
