//! Hints, tiles of 0, and puzzles that only just have an answer.

use countdown_api::{
    Census, Error, Hint, Options, Recipe, census, count, generate, hint, solve, targets,
};

const HUGE: u64 = 10u64.pow(19);

fn options(use_all: bool, fractions: bool, ops: &str) -> Options {
    let mut options = Options::default();
    options.rules.use_all = use_all;
    options.rules.fractions = fractions;
    options.conditions.ops = ops.parse().unwrap();
    options
}

fn card_game(target: u64, cards: &[u64], working: &str) -> Hint {
    hint(target, cards, working, &options(true, true, "+-*/")).unwrap()
}

#[test]
fn a_position_is_a_record() {
    let record = |working| serde_json::to_string(&card_game(24, &[3, 3, 8, 8], working)).unwrap();
    assert_eq!(
        record("8 / 3 = 8/3"),
        r#"{"table":[8,3,"8/3"],"reachable":true,"steps":["3 - (8/3) = 1/3","8 / (1/3) = 24"]}"#
    );
    assert_eq!(record("3 * 3 = 9"), r#"{"table":[8,8,9],"reachable":false,"lost_at":1}"#);
}

#[test]
fn signs_matter() {
    assert_eq!(card_game(24, &[1, 5, 6], "1 - 5 = -4").lost_at, Some(1));
    assert_eq!(card_game(10, &[1, 5, 6], "1 - 5 = -4").steps, ["6 - (-4) = 10"]);
    let turned = hint(24, &[1, 25, 7, 7], "1 - 25 = -24", &options(false, true, "+-*/")).unwrap();
    assert_eq!(turned.steps, ["7 - (-24) = 31", "31 - 7 = 24"]);
}

#[test]
fn the_first_fault_is_the_one_that_is_named() {
    for (working, lost_at, reason) in [
        ("7 + 3 = 11", 1, Some("is 10, not '11'")),
        ("7 + 3", 1, Some("needs its result")),
        ("7 + 3 = 10\nand then what?", 2, Some("")),
        ("7 + 3 = 10; 10 * 10 = 100", 2, Some("another 10")),
        ("7 - 3 = 4, 4 * 5 = 21", 1, None),
    ] {
        let found = hint(50, &[7, 3, 5], working, &Options::default()).unwrap();
        assert_eq!(found.lost_at, Some(lost_at), "{working}");
        assert_eq!(found.reason.is_some(), reason.is_some(), "{working}");
        assert!(
            found
                .reason
                .map(|reason| reason.to_string())
                .unwrap_or_default()
                .contains(reason.unwrap_or("")),
            "{working}"
        );
    }
    assert_eq!(hint(999, &[7, 3], "7 + 3 = 10", &Options::default()).unwrap().lost_at, Some(0));
}

#[test]
fn a_division_can_be_made_twice() {
    assert_eq!(
        card_game(1, &[8, 8, 3, 3], "8 / 3 = 8/3, 8 / 3 = 8/3").table,
        ["8/3"; 2].map(|number| number.parse().unwrap())
    );
}

#[test]
fn a_number_above_64_bits_is_played_like_any_other() {
    let working = format!("{HUGE} * 100 = {HUGE}00");
    let ask = |target| hint(target, &[HUGE, 100, 2, 3], &working, &Options::default());
    assert_eq!(ask(6).unwrap().steps, ["3 * 2 = 6"]);
    assert_eq!(ask(7).unwrap().lost_at, Some(0));
    let many = |target| hint(target, &[HUGE, 100, 2, 3, 1, 1, 1, 1], &working, &Options::default());
    assert_eq!(many(6).unwrap().steps, ["2 * 3 = 6"]);
    assert_eq!(many(997), Err(Error::Stopped(countdown_api::Halt::WideStep)));
}

#[test]
fn a_zero_swallows_the_spare_tiles() {
    let all = options(true, false, "+-*/");
    let best = solve(10, &[0, 1, 2, 7, 3], &all).unwrap();
    assert_eq!(best.to_string(), "7 + 3 + 0 * (2 + 1) = 10");
    assert_eq!((best.numbers(), best.used()), (&[0, 1, 2, 7, 3][..], 5));
    assert_eq!(count(10, &[0, 1, 2, 7, 3], &all), count(10, &[1, 2, 7, 3], &Options::default()));
    let long = solve(5, &[5, 0, HUGE, 0, HUGE], &all).unwrap();
    assert_eq!(long.steps().last().unwrap(), "5 + 0 = 5");
    assert_eq!(solve(5, &[0, 0], &all).unwrap().to_string(), "0 + 0 = 0 (5 away)");
}

#[test]
fn huge_tiles_are_refused_only_if_they_have_no_answer() {
    let sums = options(true, false, "+-");
    assert_eq!(solve(5, &[HUGE, HUGE, 5], &sums).unwrap().distance(), 0);
    let many = [&[HUGE, HUGE][..], &[1; 21]].concat();
    assert_eq!(solve(1, &many, &sums).unwrap().distance(), 0);
    assert!(matches!(solve(HUGE, &[HUGE, HUGE], &sums), Err(Error::Input(_))));
    let each = targets(&[HUGE, HUGE], "1..99".parse().unwrap(), &sums, |best| panic!("{best}"));
    assert!(matches!(each, Err(Error::Input(_))));
}

#[test]
fn the_24_game_has_its_published_count() {
    let deck = "1..13,1..13,1..13,1..13".parse().unwrap();
    let hands = Census::new(&deck, 4, "24".parse().unwrap()).unwrap();
    let summary = census(&hands, &options(true, true, "+-*/"), |_| Ok(()));
    assert_eq!((summary.selections(), summary.solvable()), (1820, 1362));
    assert_eq!(summary.by_target, [1362]);
}

#[test]
fn a_recipe_keeps_its_own_rules() {
    let mut recipe = Recipe::default();
    recipe.ops = "+-".parse().unwrap();
    recipe.rules.use_all = true;
    let mut dealt = Vec::new();
    generate(5, 1, recipe, None, &Options::default(), |best| dealt.push(best)).unwrap();
    assert_eq!(dealt.len(), 5);
    assert!(dealt.iter().all(|best| best.used() == 6 && !best.expression().contains('*')));
}

#[test]
fn a_large_table_with_a_fraction_or_a_negative_is_finished_in_whole_steps() {
    let cards = [100, 20, 19, 41, 40, 14, 91, 66, 78, 38, 17, 27];
    for working in ["20 / 19 = 20/19", "14 - 91 = -77\n17 / 27 = 17/27"] {
        let steps = card_game(283, &cards, working).steps.join("\n");
        let end = card_game(283, &cards, &format!("{working}\n{steps}"));
        assert_eq!((end.is_reachable(), end.table), (true, vec![283.into()]), "{steps}");
    }
}
