//! The method of an answer, and deals by method.

use countdown_api::{Answer, Method, Options, Recipe, check, game_named, generate, solve};

fn method_of(target: i128, tiles: &[u64], answer: &str) -> Option<&'static str> {
    let mut options = Options::default();
    options.details = true;
    options.rules.fractions = true;
    check(target, tiles, answer, &options).unwrap().method.map(Method::name)
}

#[test]
fn the_method_is_the_first_that_fits_however_the_answer_is_written() {
    let tiles = [100, 75, 50, 25, 9, 6, 4, 3, 2];
    for (target, answer, method) in [
        (100, "100", "adding"),
        (171, "100 - (4 - 75)", "adding"),
        (952, "(100 + 3) * 75 * 6 / 50 + 25", "dividing"),
        (25, "100 / 4", "dividing"),
        (477, "9 * (3 + 50)", "factors"),
        (704, "2 + 9 * (3 + 75)", "split"),
        (704, "75 + 3 = 78, 78 * 9 = 702, 702 + 2 = 704", "split"),
        (-704, "-(75 + 3) * 9 - 2", "split"),
        (702, "100 * (4 + 3) + 2", "multiplier"),
        (606, "100 * 3 * 2 + 6", "multiplier"),
        (602, "100 * 6 + 2", "times"),
        (602, "100 * 6 + 50 / 25", "times"),
        (88, "100 - 4 * 3", "times"),
        // Of two products that are equal, the one whose method comes first.
        (24, "6 * 2 + 9 * 4 / 3", "dividing"),
    ] {
        assert_eq!(method_of(target, &tiles, answer), Some(method), "{answer}");
    }
    assert_eq!(method_of(603, &tiles, "100 * 6 + 2"), None);
    let wide = format!("{0} * {0} / {0} - 1", u64::MAX);
    let tiles = [u64::MAX, u64::MAX, u64::MAX, 1];
    assert_eq!(method_of((u64::MAX - 1).into(), &tiles, &wide), Some("dividing"));
}

#[test]
fn a_deal_by_method_has_it_in_every_game() {
    for name in ["countdown", "training", "make-10"] {
        let game = game_named(name).unwrap();
        let mut options = Options::default();
        options.set_game(game);
        let mut natural = options.clone();
        natural.natural = true;
        for method in Method::ALL {
            let mut recipe = game.recipe();
            recipe.method = Some(method);
            let confirm = |dealt: Answer| {
                assert_eq!(dealt.method(), None);
                let best = solve(dealt.target(), dealt.numbers(), &natural).unwrap();
                assert_eq!(best.method(), Some(method), "{name}: {best}");
            };
            generate(10, 1, recipe, None, &options, confirm).unwrap();
        }
    }
}

#[test]
fn a_method_that_the_deal_rules_out_is_refused() {
    let refusal = |change: fn(&mut Recipe)| {
        let mut recipe = Recipe::default();
        recipe.method = Some(Method::Split);
        change(&mut recipe);
        generate(1, 1, recipe, None, &Options::default(), drop).unwrap_err().to_string()
    };
    assert!(refusal(|recipe| recipe.max_used = Some(3)).contains("takes 4 tiles"));
    assert!(refusal(|recipe| recipe.ops = "+-".parse().unwrap()).contains("if only +-"));
    assert!(refusal(|recipe| recipe.unsolvable = true).contains("unsolvable"));
}
