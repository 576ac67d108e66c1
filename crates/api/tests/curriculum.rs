//! Parts of a deal, and puzzles with no solution.

use std::collections::HashSet;

use countdown_api::{Answer, DealError, Error, Options, Recipe, game_named, generate};

fn deal(
    count: u64,
    seed: u64,
    game: &str,
    edit: impl FnOnce(&mut Recipe),
) -> (Vec<Answer>, Result<(), Error>) {
    let mut options = Options::default();
    options.set_game(game_named(game).unwrap());
    options.rate = true;
    let mut recipe = options.game().recipe();
    edit(&mut recipe);
    let mut dealt = Vec::new();
    let outcome = generate(count, seed, recipe, None, &options, |answer| dealt.push(answer));
    (dealt, outcome)
}

fn chance(answer: &Answer) -> f64 {
    answer.rating.unwrap().chance()
}

fn for_children(recipe: &mut Recipe) {
    recipe.set_tiles(3..=3);
    recipe.set_pool("1..6".parse().unwrap());
    recipe.set_targets(1..=20).unwrap();
}

fn identity(answer: &Answer) -> (u64, Vec<u64>) {
    let mut tiles = answer.numbers().to_vec();
    tiles.sort_unstable();
    (answer.target(), tiles)
}

#[test]
fn the_fifths_of_a_small_deal_share_it_out_from_easy_to_hard() {
    let (mut all, _) = deal(1000, 1, "countdown", for_children);
    all.retain(|answer| !answer.numbers().contains(&answer.target()));
    let mut seen = HashSet::new();
    let mut hardest_so_far = 1.0;
    for from in (0..100).step_by(20) {
        let (part, _) = deal(1000, from, "countdown", |recipe| {
            for_children(recipe);
            recipe.percentile = format!("{from}..{}", from + 20).parse().ok();
        });
        assert!(part.len().abs_diff(all.len() / 5) <= 1, "{} of {}", part.len(), all.len());
        assert!(
            part.iter()
                .all(|answer| chance(answer) <= hardest_so_far && seen.insert(identity(answer)))
        );
        hardest_so_far = part.iter().map(chance).fold(1.0, f64::min);
    }
    assert_eq!(seen, all.iter().map(identity).collect());
}

#[test]
fn a_percentile_holds_within_each_count_of_tiles_and_with_zeros() {
    for (game, tiles) in [("training", 3), ("training", 4), ("make-10", 4)] {
        let chances = |count, part: Option<&str>| {
            let (dealt, outcome) = deal(count, 7, game, |recipe| {
                recipe.percentile = part.map(|part| part.parse().unwrap());
            });
            assert_eq!(outcome, Ok(()));
            let mut chances = Vec::from_iter(
                dealt.iter().filter(|each| each.numbers().len() == tiles).map(chance),
            );
            chances.sort_by(f64::total_cmp);
            chances
        };
        let (all, hard) = (chances(400, None), chances(60, Some("80..100")));
        assert!(
            hard.len() >= 28 && hard[hard.len() - 1] <= all[all.len() * 3 / 10],
            "{game} {tiles}"
        );
    }
}

#[test]
fn unsolvable_and_solvable_puzzles_are_all_that_there_are() {
    let (solvable, _) = deal(1000, 1, "countdown", for_children);
    let (unsolvable, outcome) = deal(1000, 1, "countdown", |recipe| {
        for_children(recipe);
        recipe.unsolvable = true;
    });
    assert!(unsolvable.iter().all(|answer| answer.distance() > 0));
    // There are 20 selections, and as many targets.
    assert_eq!(outcome, Err(Error::Unfilled(DealError::Exhausted(400 - solvable.len() as u64))));
}

#[test]
fn every_game_deals_unsolvable_puzzles_but_of_no_difficulty() {
    for game in countdown_api::GAMES.iter().filter(|game| game.variant.is_none()) {
        let (dealt, outcome) = deal(5, 1, game.name, |recipe| recipe.unsolvable = true);
        assert_eq!((Vec::from_iter(dealt.iter().map(chance)), outcome), (vec![0.0; 5], Ok(())));
    }
    let (_, outcome) = deal(1, 1, "24", |recipe| {
        recipe.unsolvable = true;
        recipe.percentile = "0..50".parse().ok();
    });
    assert!(outcome.unwrap_err().to_string().starts_with("percentile is about an exact answer"));
}
