//! Every line of a trace is true, and its backtracks are real.

use std::collections::HashSet;

use countdown_api::play::{self, Adviser, Exact, Game};
use countdown_api::{Options, STYLES, Staging, Verdict, check, solve, trace, trace_many};
use countdown_contract::{all_rules, dice};

fn staging(style: &str, backtracks: &str) -> Staging {
    let mut staging = Staging::default();
    staging.style = style.parse().unwrap();
    staging.backtracks = backtracks.parse().unwrap();
    staging
}

fn all_options() -> impl Iterator<Item = Options> {
    let with_ops = |rules| ["+-*/", "+-*/", "+-", "+*"].map(|ops| (rules, ops));
    all_rules().flat_map(with_ops).map(|(rules, ops)| {
        let mut options = Options::default();
        options.rules = rules;
        options.conditions.ops = ops.parse().unwrap();
        options
    })
}

/// Some have a tile or a target of 0, or the target among their tiles.
fn puzzles(seed: u64) -> Vec<(u64, Vec<u64>)> {
    let mut roll = dice(seed);
    let puzzle = |at: u64| {
        let tiles = (0..1 + at % 6).map(|place| roll(12) - u64::from(place == 2)).collect();
        (roll(5 + at / 2) - 1, tiles)
    };
    (0..90).map(puzzle).collect()
}

fn sorted(game: &Game) -> String {
    let mut table = Vec::from_iter(game.table());
    table.sort();
    Vec::from_iter(table.into_iter().map(Exact::to_string)).join(" ")
}

/// Plays a trace of the style `steps`. Gives its backtracks, and how many its path offers.
fn replay(text: &str, start: Game, options: &Options) -> (usize, usize) {
    let mut adviser = Adviser::new(options);
    let mut path = vec![start];
    let mut tried = HashSet::new();
    let mut backtracks = 0;
    for line in text.lines().filter(|line| !line.starts_with("Answer: ")) {
        let game = path.last().unwrap().clone();
        if let Some(table) = line.strip_prefix("Back to: ") {
            assert!(!adviser.is_in_reach(&game).unwrap(), "it gives up too soon:\n{text}");
            path.retain(|game| adviser.is_in_reach(game).unwrap());
            assert_eq!(sorted(path.last().unwrap()), table, "{text}");
            backtracks += 1;
            continue;
        }
        let (step, left) = line.split_once(" (left: ").unwrap();
        let is_on_path = adviser.is_in_reach(&game).unwrap();
        assert!(!is_on_path || tried.insert((sorted(&game), step.to_owned())), "{text}");
        let mut moves = game.moves().into_iter();
        let is_written = |own: &play::Step| {
            let turned = play::Step::new(own.right.clone(), own.op, own.left.clone());
            own.to_string() == step || (!own.op.is_inverse() && turned.unwrap().to_string() == step)
        };
        let mut next = game;
        next.play((&moves.find(is_written).expect(text)).into()).unwrap();
        assert_eq!(sorted(&next) + ")", left, "{text}");
        path.push(next);
    }
    assert!(path.pop().unwrap().is_won(), "{text}");
    let choices = path.iter().flat_map(|game| adviser.moves(game).0);
    (backtracks, choices.filter(|choice| choice.reachable == Some(false)).count())
}

#[test]
fn each_backtrack_loses_the_target_and_there_are_as_many_as_can_be() {
    let mut traced = 0;
    for (options, seed) in all_options().zip(1..) {
        for ((target, tiles), wanted) in
            puzzles(seed).into_iter().zip([0, 1, 3, 40, 2].into_iter().cycle())
        {
            let made =
                trace(target, &tiles, &staging("steps", &wanted.to_string()), &options).unwrap();
            let is_solvable = solve(target, &tiles, &options).unwrap().distance() == 0;
            assert_eq!(made.trace.is_some(), is_solvable, "{target} from {tiles:?}");
            let Some(text) = &made.trace else { continue };
            let table = Vec::from_iter(tiles.iter().map(|&tile| Exact::tile(tile)));
            let (backtracks, offered) =
                replay(text, play::start(target, &table, &options).unwrap(), &options);
            assert_eq!(
                (made.backtracks, backtracks),
                (wanted.min(offered), wanted.min(offered)),
                "{text}"
            );
            traced += 1;
        }
    }
    assert!(traced > 500, "{traced}");
}

#[test]
fn every_style_is_exact_under_its_reading_even_with_twelve_tiles() {
    let twelve = vec![25, 50, 75, 100, 3, 6, 7, 8, 9, 2, 4, 5];
    for (options, &style) in
        all_options().flat_map(|each| STYLES.iter().map(move |style| (each.clone(), style)))
    {
        let staging = staging(style.name(), "0..4");
        let Ok(mut options) = staging.adapt(&options) else {
            assert!(options.rules.fractions && style.name() == "sos");
            continue;
        };
        options.details = true;
        options.reading.extract = true;
        options.reading.forms = "tag,label,sos".parse().unwrap();
        let puzzles = [puzzles(7), vec![(294, twelve.clone())]].concat();
        let made = Vec::from_iter(
            trace_many(&puzzles, &staging, &options).into_iter().map(Result::unwrap),
        );
        assert!(made[puzzles.len() - 1].trace.is_some());
        for made in made {
            let Some(text) = made.trace else { continue };
            let judged = check(made.target.into(), &made.numbers, &text, &options).unwrap();
            assert_eq!((judged.verdict, judged.slips), (Verdict::Exact, Some(0)), "{text}");
        }
    }
}

/// A seed must give the same traces in every release, so this figure must never change.
#[test]
fn a_seed_keeps_its_traces() {
    let mut digest = 0u64;
    for (options, &style) in all_options().zip(STYLES.iter().cycle()) {
        let puzzles = [puzzles(3), vec![(871, Vec::from_iter(2..12))]].concat();
        let made = trace_many(&puzzles, &staging(style.name(), "0..4"), &options);
        for text in made.into_iter().filter_map(|made| made.ok()?.trace) {
            digest = text
                .bytes()
                .fold(digest, |digest, byte| digest.wrapping_mul(31).wrapping_add(byte.into()));
        }
    }
    assert_eq!(digest, 5_219_126_432_517_655_404);
}
