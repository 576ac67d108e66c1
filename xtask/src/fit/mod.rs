//! `cargo xtask fit`: the weights of `countdown-human`, from what people did.

mod cuts;
mod figures;
mod likelihood;
mod report;
mod rounds;

use std::path::PathBuf;

use anyhow::{Context, Result, ensure};
use clap::Args;
use countdown_human::fitting::{Feature, Features, Model};

use figures::Forecast;
use likelihood::{Fit, Prior};
use rounds::{Game, Round};

const FOLDS: usize = 5;

/// Television has no fractions to learn from. One is taken to be as bad as two more tiles.
const FRACTION: f64 = -3.0;

#[derive(Args)]
pub(crate) struct Options {
    /// CSV files with target, numbers and solved. Those with date and method too are of television,
    /// and the others of the 24 game
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    /// Hold these features at 0, to see what they are worth
    #[arg(long, value_name = "NAMES", value_delimiter = ',', value_parser = feature)]
    without: Vec<Feature>,
    /// Replace the weights in crates/human. Seeds then deal other puzzles of each difficulty
    #[arg(long)]
    write: bool,
}

fn feature(name: &str) -> Result<Feature> {
    let is_named = |feature: &Feature| format!("{feature:?}").eq_ignore_ascii_case(name);
    let found = Feature::ALL.iter().copied().find(is_named);
    found.with_context(|| format!("the features are {:?}", Feature::ALL))
}

impl Options {
    pub(crate) fn run(&self) -> Result<()> {
        let mut rounds = Vec::new();
        for file in &self.files {
            rounds.extend(rounds::read(file).with_context(|| file.display().to_string())?);
        }
        let mut belief = Features::ZERO;
        belief[Feature::Fractions] = FRACTION;
        let television = self.refit(Game::Television, &rounds, belief)?;
        // The hands say nothing of large products, so there television's weights hold.
        let use_all = self.refit(Game::TwentyFour, &rounds, television.weights)?;
        println!("{}", report::table(&television, &use_all));
        if self.write {
            let path = concat!(env!("CARGO_MANIFEST_DIR"), "/../crates/human/src/weights.rs");
            std::fs::write(path, report::source(&television, &use_all))?;
        }
        Ok(())
    }

    /// Prints a game's figures and gives its model, which stays as it is if no file is of that game.
    fn refit(&self, game: Game, rounds: &[Round], centre: Features) -> Result<Model> {
        let mut rounds = Vec::from_iter(rounds.iter().filter(|round| round.game == game));
        if rounds.is_empty() {
            println!("{game}: no file, so its weights are kept\n");
            return Ok(*Model::of(game.rules()));
        }
        ensure!(rounds.len() >= 10 * FOLDS, "{game}: {} rounds are too few", rounds.len());
        rounds.sort_by_key(|round| round.year);
        let prior = Prior::new(centre, &self.without);
        let whole = Fit::of(game, &rounds, &prior, None)?;
        let forecasts = cross_validate(game, &rounds, &prior, &whole)?;
        println!("{game}, {} rounds, each foretold by a fit without its fifth:", rounds.len());
        println!("  all        {}", figures::summary(game, &forecasts));
        if game == Game::Television {
            let latest = &forecasts[forecasts.len() * (FOLDS - 1) / FOLDS..];
            println!("  the latest {}", figures::summary(game, latest));
        }
        println!();
        let weights = Features(whole.weights().0.map(|weight| (weight * 100.0).round() / 100.0));
        Ok(Model { weights, cuts: cuts::fifths(game, weights)? })
    }
}

/// Television is cut by date, since the model is used on later rounds. Hands are dealt out in turn.
fn cross_validate(
    game: Game,
    rounds: &[&Round],
    prior: &Prior,
    start: &Fit,
) -> Result<Vec<Forecast>> {
    let fold_of = |at: usize| match game {
        Game::Television => at * FOLDS / rounds.len(),
        Game::TwentyFour => at % FOLDS,
    };
    let mut forecasts = Vec::new();
    for fold in 0..FOLDS {
        let part = |is_held_out: bool| {
            let places = (0..rounds.len()).filter(|&at| (fold_of(at) == fold) == is_held_out);
            Vec::from_iter(places.map(|at| rounds[at]))
        };
        let fit = Fit::of(game, &part(false), prior, Some(start))?;
        forecasts.extend(part(true).into_iter().map(|round| fit.forecast(round)));
    }
    Ok(forecasts)
}
