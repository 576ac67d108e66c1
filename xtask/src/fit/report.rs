//! The weights, as a table for the manual and as source for the crate.

use countdown_human::fitting::{Feature, Model};

pub(super) fn table(television: &Model, use_all: &Model) -> String {
    let rows = Feature::ALL.iter().map(|&feature| {
        let first = television.weights[feature];
        let second = use_all.weights[feature];
        format!("| {feature:?} | {} | {first:.2} | {second:.2} |\n", feature.sentence())
    });
    let head = "| feature | what it measures | television | `--use-all` |\n|---|---|--:|--:|\n";
    head.to_owned() + &String::from_iter(rows)
}

pub(super) fn source(television: &Model, use_all: &Model) -> String {
    let rows = Feature::ALL.iter().map(|&feature| {
        let first = television.weights[feature];
        let second = use_all.weights[feature];
        format!("    (Feature::{feature:?}, {first:.2}, {second:.2}),\n")
    });
    format!(
        "//! Written by `cargo xtask fit --write`. docs/difficulty.md credits the data.

use crate::feature::Feature;

/// Each feature's weight on television, and where every tile is used.
pub(crate) const WEIGHTS: &[(Feature, f64, f64)] = &[
{}];

pub(crate) const TELEVISION_CUTS: [u16; 4] = {:?};
pub(crate) const USE_ALL_CUTS: [u16; 4] = {:?};
",
        String::from_iter(rows),
        television.cuts,
        use_all.cuts
    )
}
