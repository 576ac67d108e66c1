//! The development tasks: `cargo xtask verify`, `fuzz`, `bench`, `fit`, `web` and `dist`.

mod bench;
mod dist;
mod fit;
mod fuzz;
mod samples;
mod verify;
mod web;
mod workspace;

use clap::Parser;

/// Development tasks for countdown
#[derive(Parser)]
#[command(bin_name = "cargo xtask")]
enum Task {
    /// Check that the algorithms agree with each other and with a brute-force reference
    Verify(verify::Options),
    /// Feed the parsers damaged copies of our own samples
    Fuzz(fuzz::Options),
    /// Time the release build, beside any peers whose paths are given
    Bench(bench::Options),
    /// Fit the model of how people solve, and print cross-validated figures
    Fit(fit::Options),
    /// Build the page, target/web/countdown.html
    Web(web::Options),
    /// Build all that a release has, in target/dist
    Dist(dist::Options),
}

fn main() -> anyhow::Result<()> {
    match Task::parse() {
        Task::Verify(options) => options.run(),
        Task::Fuzz(options) => options.run(),
        Task::Fit(options) => options.run(),
        Task::Web(options) => options.run(),
        Task::Dist(options) => options.run(),
        Task::Bench(options) => options.run(),
    }
}
