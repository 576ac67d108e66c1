//! How well forecasts agree with what happened.

use super::rounds::Game;

/// What the model said of a round that it had not seen.
#[derive(Clone, Copy)]
pub(super) struct Forecast {
    pub(super) chance: f64,
    pub(super) solved: f64,
    /// Where the declared method came among several solutions, from 0.
    pub(super) place: Option<usize>,
}

pub(super) fn summary(game: Game, forecasts: &[Forecast]) -> String {
    let gap = calibration_gap(forecasts);
    if game == Game::TwentyFour {
        return format!("rank correlation {:.3}, gap {gap:.3}", rank_correlation(forecasts));
    }
    let within = |count: usize| {
        let places = forecasts.iter().filter_map(|forecast| forecast.place);
        100.0 * mean(places.map(|place| f64::from(u8::from(place < count))))
    };
    format!(
        "area {:.3}, gap {gap:.3}, method first {:.1}%, in the first three {:.1}%",
        area_under_curve(forecasts),
        within(1),
        within(3)
    )
}

/// The chance that a solved round was rated above an unsolved one.
fn area_under_curve(forecasts: &[Forecast]) -> f64 {
    let ranks = ranks(forecasts, |forecast| forecast.chance);
    let wins: f64 = forecasts.iter().map(|forecast| forecast.solved).sum();
    let losses = forecasts.len() as f64 - wins;
    let ranks_of_wins: f64 = forecasts.iter().zip(ranks).map(|(f, rank)| f.solved * rank).sum();
    (ranks_of_wins - wins * (wins + 1.0) / 2.0) / (wins * losses)
}

/// How far the chance is from the share solved, on average over the tenths.
fn calibration_gap(forecasts: &[Forecast]) -> f64 {
    let mut sorted = forecasts.to_vec();
    sorted.sort_by(|a, b| a.chance.total_cmp(&b.chance));
    mean((0..10).map(|at| {
        let tenth = &sorted[sorted.len() * at / 10..sorted.len() * (at + 1) / 10];
        mean(tenth.iter().map(|forecast| forecast.chance - forecast.solved)).abs()
    }))
}

fn rank_correlation(forecasts: &[Forecast]) -> f64 {
    let said = ranks(forecasts, |forecast| forecast.chance);
    let seen = ranks(forecasts, |forecast| forecast.solved);
    let middle = (forecasts.len() as f64 + 1.0) / 2.0;
    let covariance =
        |a: &[f64], b: &[f64]| mean(a.iter().zip(b).map(|(a, b)| (a - middle) * (b - middle)));
    covariance(&said, &seen) / (covariance(&said, &said) * covariance(&seen, &seen)).sqrt()
}

/// From 1, with ties sharing their mean.
fn ranks(forecasts: &[Forecast], key: fn(&Forecast) -> f64) -> Vec<f64> {
    let mut sorted = Vec::from_iter(forecasts.iter().map(key));
    sorted.sort_by(f64::total_cmp);
    let rank = |value: f64| {
        let below = sorted.partition_point(|&other| other < value);
        let up_to = sorted.partition_point(|&other| other <= value);
        (below + up_to + 1) as f64 / 2.0
    };
    forecasts.iter().map(key).map(rank).collect()
}

fn mean(values: impl Iterator<Item = f64>) -> f64 {
    let values = Vec::from_iter(values);
    values.iter().sum::<f64>() / values.len() as f64
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn figures_match_a_case_worked_by_hand() {
        let rounds = [(0.1, 0.0), (0.4, 1.0), (0.4, 0.0), (0.8, 1.0)];
        let forecasts = rounds.map(|(chance, solved)| Forecast { chance, solved, place: None });
        assert_eq!(area_under_curve(&forecasts), 3.5 / 4.0);
        assert!((rank_correlation(&forecasts) - 0.5f64.sqrt()).abs() < 1e-12);
    }
}
