//! Steps above 2^64 - 1: no answer is illegal for them, and no miss is falsely proven.

use countdown_api::{
    Error, Goal, Halt, Options, Solver, Staging, Verdict, check, count, game_named, hint, list,
    reach, solve, trace,
};

const CANCELLING: [u64; 4] = [7_000_000_001, 6_545_613_823, 9_100_000_007, 5_035_087_553];

#[test]
fn a_long_quotient_has_whole_steps() {
    let mut options = Options::default();
    options.rules.use_all = true;
    options.conditions.ops = "*/".parse().unwrap();
    let tiles = [3000, 100, 400, 5000, 6000, 200, 60, 10];
    let best = solve(12, &tiles, &options).unwrap();
    assert_eq!(check(12, &tiles, &best.expression(), &options).unwrap().verdict, Verdict::Exact);
}

#[test]
fn a_few_tiles_get_their_true_best_answer() {
    let mut options = Options::default();
    for engine in countdown_api::engines() {
        options.engine = Some(engine);
        let best = solve(952, &CANCELLING, &options).unwrap();
        assert_eq!(best.to_string(), "7000000001 * 6545613823 - 9100000007 * 5035087553 = 952");
        assert_eq!(best.steps()[0], "7000000001 * 6545613823 = 45819296767545613823");
        assert_eq!(solve(953, &CANCELLING, &options).map(|b| (b.value(), b.halt)), Ok((952, None)));
    }
    let mut options = Options::default();
    assert_eq!(count(952, &CANCELLING, &options), Ok(1));
    options.reading.accept_none = true;
    assert_eq!(check(952, &CANCELLING, "no solution", &options).unwrap().name(), "illegal");
    options.set_game(game_named("mathador").unwrap());
    assert_eq!(solve(952, &CANCELLING, &options).unwrap().points, Some(9));
}

#[test]
fn a_player_is_led_through_a_wide_step() {
    let options = Options::default();
    let steps = hint(952, &CANCELLING, "", &options).unwrap().steps;
    assert_eq!(hint(952, &CANCELLING, &steps[..2].join(", "), &options).unwrap().steps, steps[2..]);
    assert!(trace(952, &CANCELLING, &Staging::default(), &options).unwrap().trace.is_some());
    assert_eq!(solve(0, &[1 << 40, 1 << 40, 1 << 39, 1 << 41], &options).unwrap().value(), 0);
    assert_eq!(solve(0, &[3 << 40, 5 << 40, 15 << 39, 1 << 41], &options).unwrap().value(), 0);
}

#[test]
fn with_more_tiles_a_miss_is_not_proven() {
    let tiles = [&CANCELLING[..], &[1_000_000_007, 2_000_000_011, 3_000_000_019]].concat();
    let mut options = Options::default();
    let stopped = Error::Stopped(Halt::WideStep);
    assert_eq!(solve(952, &tiles, &options).unwrap().halt, Some(Halt::WideStep));
    assert_eq!(
        Solver::default()
            .is_solvable(countdown_api::Request::new(952, &tiles[..]).unwrap(), &options),
        Err(stopped.clone())
    );
    assert_eq!(reach(&tiles, Goal::around(952, 1), &options).unwrap().halt, Some(Halt::WideStep));

    // An exact answer stands, and so does the start of a list, but the whole may lack some.
    let sum = tiles[4] + tiles[5];
    assert_eq!(list(sum, &tiles, &options, drop).unwrap().halt, Some(Halt::WideStep));
    options.simplest = true;
    assert_eq!(solve(sum, &tiles, &options).unwrap().halt, None);
    options.reading.accept_none = true;
    assert_eq!(check(952, &tiles, "no solution", &options), Err(stopped));
}
