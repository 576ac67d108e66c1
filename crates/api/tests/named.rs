//! The named games: their deals, their published totals, and Mathador's scores.

use std::collections::BTreeSet;

use countdown_api::{
    Answer, DealCensus, DealError, Error, GAMES, Options, PuzzleSet, Recipe, check, game_named,
    generate, hint, list, play, solve,
};

fn playing(name: &str) -> Options {
    let mut options = Options::default();
    options.set_game(game_named(name).unwrap());
    options
}

fn deal_with(count: u64, recipe: Recipe, options: &Options) -> (Vec<Answer>, Result<(), Error>) {
    let mut dealt = Vec::new();
    let outcome = generate(count, 7, recipe, None, options, |answer| dealt.push(answer));
    (dealt, outcome)
}

fn deal(name: &str, count: u64) -> Vec<Answer> {
    let options = playing(name);
    let (dealt, outcome) = deal_with(count, options.game().recipe(), &options);
    outcome.unwrap();
    dealt
}

fn sorted(answer: &Answer) -> Vec<u64> {
    let mut tiles = answer.numbers().to_vec();
    tiles.sort_unstable();
    tiles
}

#[test]
fn every_game_deals_different_puzzles_with_answers_that_it_accepts() {
    for game in GAMES {
        let options = playing(game.name);
        let dealt = deal(game.name, 300);
        let different = BTreeSet::from_iter(dealt.iter().map(|each| (each.target(), sorted(each))));
        assert_eq!(different.len(), 300, "{}", game.name);
        for answer in &dealt {
            let (target, text) = (answer.target().into(), answer.expression());
            let judged = check(target, answer.numbers(), &text, &options).unwrap();
            assert_eq!(
                judged.points(),
                if game.profile().keeps_score { 18 } else { 10 },
                "{answer}"
            );
        }
        let on_one_thread = deal_with(100, game.recipe(), &options.alone()).0;
        assert_eq!(on_one_thread, dealt[..100], "{}", game.name);
    }
}

#[test]
fn of_ten_thousand_tickets_8147_make_ten() {
    let options = playing("make-10");
    let digits = |ticket: u64| [1000, 100, 10, 1].map(|unit| ticket / unit % 10);
    let makes_ten = |&ticket: &u64| solve(10, &digits(ticket), &options).unwrap().distance() == 0;
    assert_eq!((0..10_000).filter(makes_ten).count(), 8147);

    let census = DealCensus::new(&options.game().recipe()).unwrap().run(&options, |_| Ok(()));
    let drawn = census.by_large[0].by_distance_drawn;
    assert_eq!((census.selections(), drawn[0], drawn.iter().sum()), (715, 8147.0, 10_000.0));
}

#[test]
fn a_deal_ends_with_the_published_count_of_hands() {
    for (name, count) in [("24", 1362), ("make-10", 552)] {
        let options = playing(name);
        let (_, outcome) = deal_with(2000, options.game().recipe(), &options);
        assert_eq!(outcome, Err(Error::Unfilled(DealError::Exhausted(count))));
    }
}

#[test]
fn kryptos_target_is_a_card_that_is_left() {
    let options = playing("krypto");
    let mut recipe = options.game().recipe();
    assert_eq!((recipe.pool.count(), recipe.pool.copies_of(7)), (56, 4));
    recipe.set_pool("1..6".parse().unwrap());
    let (dealt, outcome) = deal_with(100, recipe, &options);
    assert_eq!(outcome, Err(Error::Unfilled(DealError::Exhausted(6))));
    assert!(dealt.iter().all(|each| !each.numbers().contains(&each.target())));
}

#[test]
fn training_numbers_may_repeat() {
    let dealt = deal("training", 500);
    assert!(dealt.iter().any(|each| sorted(each).windows(2).any(|pair| pair[0] == pair[1])));
    assert_eq!(BTreeSet::from_iter(dealt.iter().map(Answer::used)), [3, 4].into());

    let options = playing("training");
    let mut recipe = options.game().recipe();
    recipe.set_pool("1..5".parse().unwrap());
    let census = DealCensus::new(&recipe).unwrap().run(&options, |_| Ok(()));
    assert_eq!(census.selections(), 35 + 70);
    assert_eq!(deal_with(10_000, recipe, &options).0.len() as u64, census.solvable());
}

#[test]
fn mathador_throws_each_die_once_and_none_that_is_excluded() {
    let dealt = deal("mathador", 1000);
    let fits = |each: &Answer| sorted(each).iter().zip([4, 6, 8, 12, 20]).all(|(&n, die)| n <= die);
    assert!(dealt.iter().all(fits) && dealt.iter().any(|each| each.target() == 0));

    let options = playing("mathador");
    let mut excluded = PuzzleSet::new(&Default::default());
    excluded.insert_numbers(dealt[0].target(), dealt[0].numbers()).unwrap();
    let is_second = |first: Answer| assert_eq!(first, dealt[1]);
    generate(1, 7, options.game().recipe(), Some(&excluded), &options, is_second).unwrap();
}

#[test]
fn mathador_scores_the_signs_that_lead_to_the_result() {
    let options = playing("mathador");
    for (answer, points) in [
        ("20 - 4 - 6", 9),
        ("20 - (4 + 6)", 8),
        (r"\frac{(4 + 1 - 2) \times 20}{6}", 18),
        ("2 - 1 = 1, 4 + 6 = 10", 6),
        ("20 / 2 = 10, 6 - 1 = 5, 4 + 5 = 9", 0),
        ("6 - 2 = 4, 4 / 4 = 1, 1 + 1 = 2, 20 / 2 = 10", 14),
        ("10", 0),
    ] {
        let judged = check(10, &[1, 2, 4, 6, 20], answer, &options).unwrap();
        assert_eq!(judged.points(), points, "{answer}");
    }
}

#[test]
fn a_game_of_mathador_goes_on_from_its_target() {
    let options = playing("mathador");
    let start = play::start(10, &[1, 2, 4, 6, 20].map(Into::into), &options).unwrap();
    assert_eq!(play::points(&play::written(start, "4 + 6 = 10").unwrap(), &options), 6);
    let steps = hint(10, &[1, 2, 4, 6, 20], "4 + 6 = 10", &options).unwrap().steps;
    let working = format!("4 + 6 = 10\n{}", steps.join("\n"));
    assert_eq!(check(10, &[1, 2, 4, 6, 20], &working, &options).unwrap().points(), 13);
}

#[test]
fn mathador_refuses_what_it_does_not_play() {
    let options = playing("mathador");
    let refusal = |options: &Options| solve(10, &[4, 6], options).unwrap_err().to_string();
    assert!(solve(10, &[1; 6], &options).unwrap_err().to_string().contains("at most 5"));
    assert!(list(10, &[4, 6], &options, drop).is_err());
    let mut asked = options.clone();
    asked.rate = true;
    assert!(refusal(&asked).contains("rated"));
    asked.rules.fractions = true;
    assert!(refusal(&asked).contains("fractions"));
}

#[test]
fn cards_are_read_in_an_answer_that_is_extracted() {
    let mut options = Options::default();
    options.set_game(game_named("24").unwrap());
    options.reading.extract = true;
    let judged = check(24, &[13, 12, 1, 2], "A try.\nAnswer: Q * 2 * (K - Q)", &options).unwrap();
    assert_eq!(judged.kind(), Some(countdown_api::Kind::WrongNumber));
    let judged = check(24, &[13, 12, 1, 2], "A try.\nAnswer: K + Q + A - 2", &options).unwrap();
    assert_eq!(judged.points(), 10);
}
