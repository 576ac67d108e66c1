//! `page/messages.ts`, which is made from the types here and the table of games, and must be kept
//! in step with them.

use std::collections::BTreeMap;

use countdown_api::{Drawing, Method, NamedGame, Spelling};
use countdown_core::{Op, Variant};
use serde_json::{Value, json};
use ts_rs::{Config, TS};

use crate::explaining::{Explanation, Story};
use crate::form::{Job, games};
use crate::problem::{Fault, Problem};
use crate::reply::{Judged, Played, Rated, Reply, Shown, Standing, Tap};

const FILE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/page/messages.ts");
const UPDATE: &str = "UPDATE_MESSAGES=1 cargo test -p countdown-web";

fn sign_points(variant: &dyn Variant) -> Option<BTreeMap<&'static str, u8>> {
    Op::ALL.into_iter().map(|op| Some((op.sign(), variant.sign_points(op)?))).collect()
}

/// What the page must know of a game before the engine has started.
fn traits(game: &NamedGame) -> Value {
    let recipe = game.recipe();
    let keys = match recipe.drawing {
        Drawing::Digits => Vec::from_iter((1..=9).chain([0])),
        Drawing::Dice(sides) => Vec::from_iter(1..=*sides.iter().max().unwrap()),
        _ => (0..recipe.pool.count_kinds()).map(|index| recipe.pool.kind(index).0).collect(),
    };
    json!({
        "useAll": game.use_all,
        "fractions": game.fractions,
        "signPoints": game.variant.and_then(sign_points),
        "isInLine": game.profile().is_in_line,
        "hasCards": game.spelling == Spelling::Cards,
        "joinsDigits": game.spelling == Spelling::Digits,
        "target": game.target().map(|target| target.to_string()),
        "tiles": recipe.tiles,
        "keys": Vec::from_iter(keys.iter().map(u64::to_string)),
    })
}

#[test]
fn the_page_has_the_types_of_the_messages() {
    // Only counts cross as JSON numbers.
    let config = Config::new().with_large_int("number");
    let mut wanted = format!("// Made from the Rust types and games by: {UPDATE}\n");
    for declare in [
        Job::decl,
        Tap::decl,
        Rated::decl,
        Story::decl,
        Explanation::decl,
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
    let methods = Method::ALL.map(|method| format!("{:?}", method.name()));
    wanted += &format!("\nexport type Method = {};\n", methods.join(" | "));
    wanted += "\nexport const NAMED_GAMES = {\n";
    for game in games() {
        wanted += &format!("  {:?}: {},\n", game.name, traits(game));
    }
    wanted += "};\n";
    if std::env::var_os("UPDATE_MESSAGES").is_some() {
        std::fs::write(FILE, &wanted).unwrap();
    }
    let found = std::fs::read_to_string(FILE).unwrap();
    assert!(found.lines().eq(wanted.lines()), "the types have changed; run {UPDATE}");
}
