//! A trace is a real search, and every line of it is true.

use std::collections::HashSet;

use countdown_api::play::{self, Adviser, Exact, Game, Step};
use countdown_api::{Options, STYLES, Staging, Verdict, check, solve, trace, trace_many};
use countdown_contract::{all_rules, dice};

fn staging(style: &str, max_steps: usize) -> Staging {
    let mut staging = Staging::default();
    staging.style = style.parse().unwrap();
    staging.max_steps = max_steps;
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

/// What a trace of the style `steps` does.
#[derive(Default)]
struct Replay {
    /// From the first table to the last.
    path: Vec<Game>,
    /// Each step, after the game before it.
    steps: Vec<(Game, Step)>,
    /// Each table that it leaves, with how many steps it had taken by then.
    left: Vec<(Game, usize)>,
    backtracks: usize,
}

impl Replay {
    /// Panics at a line that is false.
    fn of(text: &str, target: u64, tiles: &[u64], options: &Options) -> Self {
        let table = Vec::from_iter(tiles.iter().map(|&tile| Exact::tile(tile)));
        let start = play::start(target, &table, options).unwrap();
        let mut replay = Self { path: vec![start], ..Self::default() };
        for line in text.lines().filter(|line| !line.starts_with("Answer: ")) {
            if let Some(table) = line.strip_prefix("Back to: ") {
                while let Some(game) = replay.path.pop_if(|game| sorted(game) != table) {
                    replay.left.push((game, replay.steps.len()));
                }
                replay.backtracks += 1;
                continue;
            }
            let game = replay.path.last().expect(text).clone();
            let (written, left) = line.split_once(" (left: ").unwrap();
            let step = game.moves().into_iter().find(|own| own.to_string() == written).expect(text);
            replay.path.push(game.after(&step));
            assert_eq!(sorted(&game.after(&step)) + ")", left, "{text}");
            replay.steps.push((game, step));
        }
        replay
    }

    fn entered(&self, steps: usize) -> Vec<String> {
        self.steps[..steps].iter().map(|(game, step)| sorted(&game.after(step))).collect()
    }
}

fn small_puzzles(seed: u64) -> impl Iterator<Item = (u64, Vec<u64>)> {
    puzzles(seed).into_iter().filter(|(_, tiles)| tiles.len() <= 4)
}

#[test]
fn a_whole_search_wins_when_it_can_and_leaves_a_table_only_when_all_has_failed() {
    let mut tables_left = 0;
    for (mut options, seed) in all_options().zip(1..) {
        options.reading.accept_none = true;
        for (target, tiles) in small_puzzles(seed) {
            let made = trace(target, &tiles, &staging("steps", 10_000), &options).unwrap();
            let text = &made.trace.unwrap();
            let replay = Replay::of(text, target, &tiles, &options);
            let is_solvable = solve(target, &tiles, &options).unwrap().distance() == 0;
            assert_eq!((made.whole, made.unsolvable), (true, !is_solvable), "{text}");
            assert_eq!(replay.path.last().unwrap().is_won(), is_solvable, "{text}");
            assert_eq!(made.backtracks, replay.backtracks);

            for (game, step) in &replay.steps {
                let can_win = game.moves().iter().any(|own| game.after(own).is_won());
                assert_eq!(game.after(step).is_won(), can_win, "{text}");
            }
            let mut entered = replay.entered(replay.steps.len());
            // Only the second search of a proof has to enter a table again.
            entered
                .retain(|table| table.contains(' ') && (is_solvable || !options.rules.fractions));
            assert_eq!(entered.len(), HashSet::<&String>::from_iter(&entered).len(), "{text}");

            for (game, steps) in replay.left.iter().filter(|(game, _)| game.table().len() > 2) {
                assert!(!Adviser::new(&options).is_in_reach(game).unwrap(), "{text}");
                let entered = replay.entered(*steps);
                let is_useful = |Step { left, right, result, .. }: &Step| {
                    result.as_tile().is_some_and(|made| made > 0)
                        && result != left
                        && result != right
                };
                let mut useful = game.moves().into_iter().filter(is_useful);
                assert!(useful.all(|step| entered.contains(&sorted(&game.after(&step)))), "{text}");
                tables_left += 1;
            }
        }
    }
    assert!(tables_left > 500, "{tables_left}");
}

#[test]
fn a_shortened_search_keeps_the_winning_path_and_some_real_dead_ends() {
    let mut backtracks = 0;
    for (options, seed) in all_options().zip(1..) {
        for ((target, tiles), most) in puzzles(seed).into_iter().zip((0..7).cycle()) {
            let mut short = staging("steps", 12);
            short.backtracks = most.to_string().parse().unwrap();
            let made = trace(target, &tiles, &short, &options).unwrap();
            let is_solvable = solve(target, &tiles, &options).unwrap().distance() == 0;
            assert_eq!((made.trace.is_some(), made.whole), (is_solvable, false));
            let Some(text) = &made.trace else { continue };
            let replay = Replay::of(text, target, &tiles, &options);
            assert!(replay.backtracks <= most && replay.steps.len() <= 12, "{text}");
            backtracks += replay.backtracks;

            let whole = trace(target, &tiles, &staging("steps", 2000), &options).unwrap();
            let whole = Replay::of(&whole.trace.unwrap(), target, &tiles, &options);
            assert_eq!(replay.path, whole.path, "{text}");
            let mut lost = replay.left.iter().filter(|_| !options.rules.fractions);
            assert!(!lost.any(|(game, _)| Adviser::new(&options).is_in_reach(game).unwrap()));
        }
    }
    assert!(backtracks > 200, "{backtracks}");
}

#[test]
fn fractions_come_only_after_whole_steps_have_failed() {
    let mut options = Options::default();
    options.rules = options.rules.with_use_all(true).with_fractions(true);
    let lines =
        |tiles: &[u64]| trace(24, tiles, &staging("steps", 300), &options).unwrap().trace.unwrap();
    let has_fraction =
        |line: &str| line.split_once("(left:").is_some_and(|(_, left)| left.contains('/'));
    assert!(!lines(&[4, 9, 10, 13]).lines().any(has_fraction));

    let with_fractions = lines(&[3, 3, 8, 8]);
    options.rules.fractions = false;
    options.reading.accept_none = true;
    let whole = trace(24, &[3, 3, 8, 8], &staging("steps", 300), &options).unwrap().trace.unwrap();
    assert!(with_fractions.starts_with(whole.strip_suffix("Answer: No solution").unwrap()));
    assert!(with_fractions.ends_with("Answer: 8 / (3 - 8 / 3) = 24"));
}

#[test]
fn prose_has_only_true_sums_and_allowed_operations() {
    let mut sums = 0;
    for (options, seed) in all_options().zip(1..) {
        let made = trace_many(&puzzles(seed), &staging("prose", 100), &options);
        for text in made.into_iter().filter_map(|made| made.unwrap().trace) {
            let words = Vec::from_iter(
                text.split([' ', '\n']).map(|word| word.trim_matches(['.', ',', '?'])),
            );
            let number = |word: &str| word.trim_matches(['(', ')']).parse::<Exact>().ok();
            let thought = words.windows(6).filter(|run| run[4] == "=" && run[0].len() != 1);
            for run in thought.filter(|run| number(run[0]).is_none() && !run[3].ends_with(')')) {
                let (Some(left), Some(right)) = (number(run[1]), number(run[3])) else { continue };
                let Some(op) = run[2].chars().next().and_then(play::Op::written) else { continue };
                assert_eq!(left.apply(op, &right), number(run[5]), "{text}");
                sums += 1;
            }
            for (op, stems) in [
                (play::Op::Mul, ["*", "ultipl", "times", "factor", "product"]),
                (play::Op::Div, [" / ", "ivid", "ivision", "goes into", "fraction"]),
            ] {
                let is_named = stems.iter().any(|stem| text.contains(stem));
                assert!(options.conditions.ops.has(op) || !is_named, "{text}");
            }
        }
    }
    assert!(sums > 2000, "{sums}");
}

#[test]
fn every_style_is_exact_under_its_reading_even_with_twelve_tiles() {
    let twelve = vec![25, 50, 75, 100, 3, 6, 7, 8, 9, 2, 4, 5];
    for (options, &style) in
        all_options().flat_map(|each| STYLES.iter().map(move |style| (each.clone(), style)))
    {
        let staging = staging(style.name(), 300);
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
        options.reading.accept_none = true;
        let proofs = trace_many(&Vec::from_iter(small_puzzles(7)), &staging, &options);
        for made in made.into_iter().chain(proofs.into_iter().map(Result::unwrap)) {
            let Some(text) = made.trace else { continue };
            options.reading.accept_none = made.unsolvable;
            let judged = check(made.target.into(), &made.numbers, &text, &options).unwrap();
            assert_eq!((judged.verdict, judged.slips), (Verdict::Exact, Some(0)), "{text}");
        }
    }
}

/// A seed must give the same traces on every machine. A change of this figure belongs in the changelog.
#[test]
fn a_seed_keeps_its_traces() {
    let mut digest = 0u64;
    for (options, &style) in all_options().zip(STYLES.iter().cycle()) {
        let puzzles = [puzzles(3), vec![(871, Vec::from_iter(2..12))]].concat();
        let made = trace_many(&puzzles, &staging(style.name(), 40), &options);
        for text in made.into_iter().filter_map(|made| made.ok()?.trace) {
            digest = text
                .bytes()
                .fold(digest, |digest, byte| digest.wrapping_mul(31).wrapping_add(byte.into()));
        }
    }
    assert_eq!(digest, 1_333_793_003_028_122_312);
}
