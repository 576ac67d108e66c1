//! A tile of 0 works in every job and every game.

use countdown_api::{
    GAMES, Goal, Options, Staging, Verdict, check, first_miss, game_named, hint, solve, targets,
    trace,
};

fn playing(game: &str) -> Options {
    let mut options = Options::default();
    options.set_game(game_named(game).unwrap());
    options
}

#[test]
fn a_hand_of_zeros_makes_zero_in_every_game() {
    for game in GAMES {
        let options = playing(game.name);
        let best = solve(10, &[0; 4], &options).unwrap();
        assert_eq!((best.value(), best.distance()), (0, 10), "{game:?}");
        let judged = check(0, &[0; 4], &best.expression(), &options).unwrap();
        assert_eq!(judged.verdict, Verdict::Exact, "{game:?}");
        assert_eq!(hint(10, &[0; 4], "", &options).unwrap().lost_at, Some(0), "{game:?}");
    }
}

#[test]
fn each_target_has_the_distance_that_it_has_alone() {
    for game in GAMES {
        let options = playing(game.name);
        let mut answers = Vec::new();
        targets(&[2, 0, 2, 7], Goal::new(1, 30).unwrap(), &options, |best| answers.push(best))
            .unwrap();
        assert_eq!(answers.len(), 30);
        for best in answers {
            let alone = solve(best.target(), &[2, 0, 2, 7], &options).unwrap();
            assert_eq!(best.distance(), alone.distance(), "{game:?}: {best}");
            let judged = check(best.value().into(), &[2, 0, 2, 7], &best.expression(), &options);
            assert_eq!(judged.unwrap().verdict, Verdict::Exact, "{game:?}: {best}");
        }
    }
}

#[test]
fn a_zero_frees_the_other_tiles_for_the_first_miss() {
    let miss = |tiles: &[u64]| first_miss(tiles, &playing("make-10"), |_| {}).unwrap().value();
    assert_eq!((miss(&[1, 2, 0]), miss(&[0, 0])), (Some(4), Some(1)));
}

#[test]
fn a_trace_uses_its_zero() {
    let made = trace(10, &[7, 3, 0, 2], &Staging::default(), &playing("make-10")).unwrap();
    let mut options = playing("make-10");
    options.reading.extract = true;
    let judged = check(10, &[7, 3, 0, 2], &made.trace.unwrap(), &options).unwrap();
    assert_eq!(judged.verdict, Verdict::Exact);
}
