//! Holds the game to a search of every move, which shares no code with it.

use std::collections::{BTreeSet, HashMap};

use countdown_contract::{all_rules, dice};
use countdown_core::{Budget, Conditions, Engine, Exact, Op, Request, Rules, Word};
use countdown_game::{BadTable, Game, Kind, Move, Reason, Unknown};
use countdown_solvers::DEFAULT_ENGINE;
use num_rational::Ratio;

type Number = Ratio<i128>;

struct Reference {
    rules: Rules,
    target: Number,
    known: HashMap<Vec<Number>, bool>,
}

impl Reference {
    fn result(&self, a: Number, op: Op, b: Number) -> Option<Number> {
        let result = match op {
            Op::Add => a + b,
            Op::Sub => a - b,
            Op::Mul => a * b,
            Op::Div if b == 0.into() => return None,
            Op::Div => a / b,
        };
        let is_plain = result.is_integer() && result >= 0.into();
        (self.rules.ops().has(op) && (is_plain || self.rules.fractions)).then_some(result)
    }

    /// Each legal move, and the table after it, with the result last.
    fn moves(&self, table: &[Number]) -> Vec<(Number, Op, Number, Vec<Number>)> {
        let mut moves = Vec::new();
        for i in 0..table.len() {
            for (j, op) in
                (0..table.len()).filter(|&j| j != i).flat_map(|j| Op::ALL.map(|op| (j, op)))
            {
                let Some(result) = self.result(table[i], op, table[j]) else { continue };
                let others = (0..table.len()).filter(|&at| at != i && at != j).map(|at| table[at]);
                moves.push((table[i], op, table[j], others.chain([result]).collect()));
            }
        }
        moves
    }

    fn is_won(&self, table: &[Number]) -> bool {
        table.contains(&self.target) && (table.len() == 1 || !self.rules.use_all)
    }

    fn can_win(&mut self, table: &[Number]) -> bool {
        if let Some(&known) = self.known.get(table) {
            return known;
        }
        let mut moves = self.moves(table).into_iter();
        let can_win = self.is_won(table) || moves.any(|(.., after)| self.can_win(&after));
        self.known.insert(table.to_vec(), can_win);
        can_win
    }
}

fn exact(number: Number) -> Exact {
    number.to_string().parse().unwrap()
}

fn number(exact: &Exact) -> Number {
    exact.to_string().parse().unwrap()
}

fn sorted(mut table: Vec<Number>) -> Vec<Number> {
    table.sort();
    table
}

/// Plays random moves to the end, and gives how often the target was in reach, and how often not.
fn play_out(
    mut game: Game,
    engine: &mut dyn Engine,
    roll: &mut impl FnMut(u64) -> u64,
) -> [u32; 2] {
    let mut reference =
        Reference { rules: game.rules(), target: game.target().into(), known: HashMap::new() };
    let mut counts = [0; 2];
    loop {
        let table = Vec::from_iter(game.table().map(number));
        let can_win = reference.can_win(&table);
        assert_eq!(game.is_in_reach(engine, &Budget::default()), Ok(can_win), "{game:?}");
        assert_eq!(game.is_won(), reference.is_won(&table), "{game:?}");
        counts[usize::from(can_win)] += 1;

        let mut moves = reference.moves(&table);
        let is_listed = |a, op: Op, b| op.is_inverse() || a >= b;
        let wanted = moves.iter().filter(|(a, op, b, _)| is_listed(*a, *op, *b));
        let wanted = BTreeSet::from_iter(
            wanted.map(|(a, op, b, after)| (*a, *op, *b, after[after.len() - 1])),
        );
        let listed = game.moves();
        let mut listed =
            Vec::from_iter(listed.iter().map(|step| {
                (number(&step.left), step.op, number(&step.right), number(&step.result))
            }));
        listed.sort();
        assert_eq!(listed, Vec::from_iter(wanted), "{game:?}");

        let mut pick =
            || table.get(roll(table.len() as u64 + 1) as usize - 1).map_or(2.into(), |&n| n);
        let (a, b, op) = (pick(), pick(), Op::ALL[roll(4) as usize - 1]);
        let mut tried = game.clone();
        let is_played = tried.play(Move { left: exact(a), op, right: exact(b) }).is_ok();
        let is_legal = moves.iter().any(|(x, y, z, _)| (*x, *y, *z) == (a, op, b));
        assert_eq!((is_played, tried != game), (is_legal, is_legal), "{a} {op} {b} in {game:?}");

        if moves.is_empty() {
            return counts;
        }
        let (a, op, b, after) = moves.swap_remove(roll(moves.len() as u64) as usize - 1);
        game.play(Move { left: exact(a), op, right: exact(b) }).unwrap();
        assert_eq!(sorted(game.table().map(number).collect()), sorted(after));
        assert_eq!(game.places().into_iter().flatten().count(), game.table().len());
    }
}

#[test]
fn every_game_agrees_with_a_search_of_every_move() {
    const OPS: [&str; 10] = ["+", "+-", "*/", "+*", "+-*", "+*/", "+-*/", "+-*/", "+-*/", "+-*/"];
    let engine = &mut *DEFAULT_ENGINE.make();
    let mut roll = dice(1);
    for rules in all_rules() {
        let mut totals = [0; 2];
        for round in 0..500 {
            let rules = rules.with_only_ops(OPS[roll(10) as usize - 1].parse().unwrap());
            // The largest are beyond the short cut for three numbers.
            let scale = [1, 1, 1, 1, (1 << 20) - 1, 1 << 20][round % 6];
            let count = if round % 40 == 0 { 5 } else { 1 + roll(3) + u64::from(scale == 1) };
            let mut next = || match roll(if rules.fractions { 6 } else { 4 }) {
                5 => Number::new(roll(9).into(), roll(4).into()),
                6 => Number::from(-i128::from(roll(9))),
                1 => Number::from(i128::from(roll(3) - 1) * scale),
                _ => Number::from(i128::from(roll(9))),
            };
            let table = Vec::from_iter((0..count).map(|_| exact(next())));
            let game = Game::new(roll(13) - 1, &table, rules).unwrap();
            let counts = play_out(game, engine, &mut roll);
            totals = [0, 1].map(|at| totals[at] + counts[at]);
        }
        assert!(totals.iter().all(|&total| total > 100), "{totals:?}");
    }
}

fn game(target: u64, tiles: &[u64]) -> Game {
    Game::from(&Request::new(target, tiles).unwrap())
}

#[test]
fn a_reason_holds_its_numbers() {
    let refusal = |a, op, b| game(50, &[7, 3, 5]).play(Move::new(a, op, b)).unwrap_err();
    assert_eq!(refusal(3, Op::Sub, 7), Reason::Negative(3.into(), 7.into()));
    assert_eq!(refusal(7, Op::Div, 3).to_string(), "7 / 3 is not a whole number");
    let Reason::NotOnTable(missing) = refusal(7, Op::Mul, 7) else { panic!() };
    assert_eq!((missing.number, missing.is_repeat), (7.into(), true));
    let half: Exact = "1/2".parse().unwrap();
    let refused = Game::new(1, std::slice::from_ref(&half), Rules::default());
    assert_eq!(refused, Err(BadTable::NeedsFractions(half)));
}

#[test]
fn a_result_takes_the_place_of_its_second_number() {
    let mut game = game(50, &[5, 5, 2]);
    assert_eq!(game.play_places(0, Op::Mul, 2).unwrap().unwrap().to_string(), "5 * 2 = 10");
    assert_eq!(game.places(), [None, Some(&5.into()), Some(&10.into())]);
    assert!(game.play_places(0, Op::Add, 1).is_none() && game.play_places(1, Op::Add, 1).is_none());
}

#[test]
fn a_line_of_inspiration_goes_on_one_card_at_a_time() {
    let card = |card: i128| Word::Number(Exact::from(card));
    let [add, mul] = [Op::Add, Op::Mul].map(Word::Op);
    let mut game = game(13, &[1, 2, 3, 4]).in_line();
    let bracketed = [card(3), card(1), card(2), add.clone(), mul.clone()];
    assert_eq!(game.play_line(&bracketed, "").unwrap_err().kind(), Kind::Condition);
    assert_eq!(game.play_line(&[card(1), card(2), add, card(3), mul], ""), Ok(vec![0, 1, 2]));
    assert_eq!(game.bound_place(), Some(2));
    assert_eq!(game.play(Move::new(4, Op::Add, 9)), Err(Reason::OutOfLine(9.into())));
}

#[test]
fn conditions_on_tiles_decide_a_win_but_are_not_searched() {
    let mut conditions = Conditions::default();
    conditions.require = vec![1];
    let rules = Rules::default().under(&conditions, &[6, 1]).unwrap();
    let mut game = Game::from(&Request::new(6, [6, 1]).unwrap().with_rules(rules));
    let is_in_reach = game.is_in_reach(&mut *DEFAULT_ENGINE.make(), &Budget::default());
    assert_eq!((game.is_won(), is_in_reach), (false, Err(Unknown::Unsearchable)));
    game.play(Move::new(6, Op::Mul, 1)).unwrap();
    assert!(game.is_won());
}
