//! The weights under which what people did is likeliest.

use std::cell::RefCell;

use anyhow::{Context, Result};
use argmin::core::{CostFunction, Error, Executor, Gradient, State};
use argmin::solver::linesearch::MoreThuenteLineSearch;
use argmin::solver::quasinewton::LBFGS;
use countdown_human::fitting::{Feature, Features};

use super::figures::Forecast;
use super::rounds::{Game, Round};

/// A declared method counts for this much, beside whether its round was solved.
const METHOD: f64 = 0.5;

/// A hand's share of successes counts for this many rounds.
const HAND: f64 = 30.0;

/// After the weights comes one more parameter: how much better players get in a decade.
const TREND: usize = Feature::ALL.len();

/// What is believed before any round is seen.
pub(super) struct Prior {
    /// Each weight of a solution's feature is drawn toward this, and the others toward 0.
    centre: Features,
    unused: Vec<Feature>,
}

impl Prior {
    pub(super) fn new(mut centre: Features, unused: &[Feature]) -> Self {
        centre.0[Feature::Base as usize..].fill(0.0);
        centre[Feature::Ease] = 1.0;
        for &feature in unused {
            centre[feature] = 0.0;
        }
        Self { centre, unused: unused.into() }
    }
}

/// Fitted parameters.
pub(super) struct Fit {
    parameters: Vec<f64>,
    /// The weights are those of this year's players.
    last_year: u16,
}

impl Fit {
    /// The rounds are in order of date. A `start` only saves time.
    pub(super) fn of(
        game: Game,
        rounds: &[&Round],
        prior: &Prior,
        start: Option<&Fit>,
    ) -> Result<Self> {
        let last_year = rounds.last().context("no rounds")?.year;
        let cold_start = || [&prior.centre.0[..], &[0.0]].concat();
        let start = start.map_or_else(cold_start, |fit| fit.parameters.clone());
        let surprise = Surprise { game, rounds, prior, last_year, last: RefCell::default() };
        let solver = LBFGS::new(MoreThuenteLineSearch::new(), 50).with_tolerance_cost(1e-5)?;
        let executor = Executor::new(surprise, solver);
        let outcome = executor.configure(|state| state.param(start).max_iters(1000)).run()?;
        let parameters = outcome.state().get_best_param().context("no fit")?.clone();
        Ok(Self { parameters, last_year })
    }

    pub(super) fn weights(&self) -> Features {
        Features(std::array::from_fn(|at| self.parameters[at]))
    }

    /// What the product would say of a round. It knows nothing of the date.
    pub(super) fn forecast(&self, round: &Round) -> Forecast {
        let opinion = Opinion::new(&self.weights(), round);
        let place = |method: usize| {
            // Of equals the simpler comes first, as they are listed.
            let own = opinion.shares[method];
            let (before, after) = opinion.shares.split_at(method);
            let equals_or_better = before.iter().filter(|&&share| share >= own).count();
            equals_or_better + after.iter().filter(|&&share| share > own).count()
        };
        Forecast {
            chance: logistic(opinion.log_odds),
            solved: round.solved,
            place: round.method.filter(|_| round.solutions.len() > 1).map(place),
        }
    }

    fn decades_since(&self, round: &Round) -> f64 {
        (f64::from(self.last_year) - f64::from(round.year)) / 10.0
    }
}

/// What some weights make of one round.
struct Opinion {
    /// How likely each solution is to be the one found.
    shares: Vec<f64>,
    puzzle: Features,
    log_odds: f64,
}

impl Opinion {
    fn new(weights: &Features, round: &Round) -> Self {
        let scores = Vec::from_iter(round.solutions.iter().map(|features| weights.dot(features)));
        let highest = scores.iter().copied().fold(f64::MIN, f64::max);
        let mut shares = Vec::from_iter(scores.iter().map(|score| (score - highest).exp()));
        let total: f64 = shares.iter().sum();
        shares.iter_mut().for_each(|share| *share /= total);
        let mut puzzle = round.puzzle;
        puzzle[Feature::Ease] = highest + total.ln();
        Self { shares, puzzle, log_odds: weights.dot(&puzzle) }
    }
}

fn logistic(log_odds: f64) -> f64 {
    1.0 / (1.0 + (-log_odds).exp())
}

/// The negative logarithm of the likelihood, and its slope along each parameter.
#[derive(Clone, Default)]
struct Loss {
    value: f64,
    slope: Vec<f64>,
}

impl Loss {
    fn lean(&mut self, by: f64, features: &Features) {
        self.slope.iter_mut().zip(features.0).for_each(|(slope, measure)| *slope += by * measure);
    }
}

/// The function to minimise.
struct Surprise<'a> {
    game: Game,
    rounds: &'a [&'a Round],
    prior: &'a Prior,
    last_year: u16,
    /// The optimiser asks for the value and then the slope of the same parameters.
    last: RefCell<(Vec<f64>, Loss)>,
}

impl Surprise<'_> {
    fn at(&self, parameters: &[f64]) -> Loss {
        let mut last = self.last.borrow_mut();
        if last.0 != parameters {
            let fit = Fit { parameters: parameters.into(), last_year: self.last_year };
            *last = (parameters.into(), self.of(&fit));
        }
        last.1.clone()
    }

    fn of(&self, fit: &Fit) -> Loss {
        let mut loss = Loss { value: 0.0, slope: vec![0.0; TREND + 1] };
        let weights = fit.weights();
        for round in self.rounds {
            self.add(round, fit, &mut loss);
        }
        for &feature in Feature::ALL.iter().filter(|&&feature| feature != Feature::Base) {
            let drift = weights[feature] - self.prior.centre[feature];
            loss.value += drift * drift / 2.0;
            loss.slope[feature as usize] += drift;
        }
        for &feature in &self.prior.unused {
            loss.slope[feature as usize] = 0.0;
        }
        loss
    }

    fn add(&self, round: &Round, fit: &Fit, loss: &mut Loss) {
        let weights = fit.weights();
        let opinion = Opinion::new(&weights, round);
        let attempts = if self.game == Game::TwentyFour { HAND } else { 1.0 };
        let age = fit.decades_since(round);
        let log_odds = opinion.log_odds - age * fit.parameters[TREND];
        let soft_plus = log_odds.max(0.0) + (-log_odds.abs()).exp().ln_1p();
        loss.value += attempts * (soft_plus - round.solved * log_odds);

        let excess = attempts * (logistic(log_odds) - round.solved);
        loss.lean(excess, &opinion.puzzle);
        loss.slope[TREND] -= excess * age;
        let mut through_ease = excess * weights[Feature::Ease];
        if let Some(method) = round.method {
            let declared = &round.solutions[method];
            loss.value += METHOD * (opinion.puzzle[Feature::Ease] - weights.dot(declared));
            loss.lean(-METHOD, declared);
            through_ease += METHOD;
        }
        for (share, features) in opinion.shares.iter().zip(&round.solutions) {
            loss.lean(through_ease * share, features);
        }
    }
}

impl CostFunction for Surprise<'_> {
    type Param = Vec<f64>;
    type Output = f64;

    fn cost(&self, parameters: &Vec<f64>) -> Result<f64, Error> {
        Ok(self.at(parameters).value)
    }
}

impl Gradient for Surprise<'_> {
    type Param = Vec<f64>;
    type Gradient = Vec<f64>;

    fn gradient(&self, parameters: &Vec<f64>) -> Result<Vec<f64>, Error> {
        Ok(self.at(parameters).slope)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_planted_preference_is_found() {
        let mut long = Features::ZERO;
        long[Feature::Tiles] = 1.0;
        let mut puzzle = Features::ZERO;
        puzzle[Feature::Base] = 1.0;
        let round = |at: usize| Round {
            game: Game::Television,
            year: 2000,
            puzzle,
            solutions: vec![Features::ZERO, long],
            solved: 0.7,
            method: Some(usize::from(at.is_multiple_of(5))),
        };
        let rounds = Vec::from_iter((0..5000).map(round));
        let prior = Prior::new(Features::ZERO, &[]);
        let fit = Fit::of(Game::Television, &Vec::from_iter(&rounds), &prior, None).unwrap();
        // One in five takes the long way: odds of 1 to 4.
        assert!((fit.weights()[Feature::Tiles] - 0.25f64.ln()).abs() < 0.01);
        let forecast = fit.forecast(&rounds[0]);
        assert!((forecast.chance - 0.7).abs() < 0.01);
        assert_eq!(forecast.place, Some(1));
    }
}
