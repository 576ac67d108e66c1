//! `hint`, and tiles and targets of 0, beside a reference that plays every move with signed fractions.

use std::cell::RefCell;
use std::collections::{BTreeSet, HashMap};

use anyhow::{Context, Result, ensure};
use countdown_api::{self as api, Verdict};
use countdown_contract::all_rules;
use num_rational::Ratio;

use super::options::Options;
use crate::samples::{dice, spaced};

type Number = Ratio<i128>;

const OPS: [&str; 10] = ["+", "+-", "*/", "+*", "+-*", "+*/", "+-*/", "+-*/", "+-*/", "+-*/"];

struct Game {
    options: api::Options,
    signs: &'static str,
    tiles: Vec<u64>,
    /// The answers from each sorted table that has been met.
    known: RefCell<HashMap<Vec<Number>, BTreeSet<u64>>>,
}

/// A step as it is written, and the table after it.
type Move = (String, Vec<Number>);

impl Game {
    fn moves(&self, table: &[Number]) -> Vec<Move> {
        let mut moves = Vec::new();
        for (i, &a) in table.iter().enumerate() {
            for (j, &b) in table.iter().enumerate().filter(|&(j, _)| j != i) {
                for sign in self.signs.chars() {
                    let Some(result) = self.step(a, sign, b) else { continue };
                    let others = (0..table.len()).filter(|&at| at != i && at != j);
                    let after = others.map(|at| table[at]).chain([result]).collect();
                    moves.push((format!("{} {sign} {} = {result}", shown(a), shown(b)), after));
                }
            }
        }
        moves
    }

    fn step(&self, a: Number, sign: char, b: Number) -> Option<Number> {
        let result = match sign {
            '+' => a + b,
            '-' => a - b,
            '*' => a * b,
            _ if b == 0.into() => return None,
            _ => a / b,
        };
        (self.options.rules.fractions || is_plain(result)).then_some(result)
    }

    /// Every whole number from 0 up that can be the answer.
    fn answers(&self, table: &[Number]) -> BTreeSet<u64> {
        let mut sorted = table.to_vec();
        sorted.sort();
        if let Some(answers) = self.known.borrow().get(&sorted) {
            return answers.clone();
        }
        let mut answers = BTreeSet::new();
        if table.len() == 1 || !self.options.rules.use_all {
            let whole = table.iter().filter(|&&number| is_plain(number));
            answers.extend(whole.map(|number| number.to_integer() as u64));
        }
        for (_, after) in self.moves(table) {
            answers.extend(self.answers(&after));
        }
        self.known.borrow_mut().insert(sorted, answers.clone());
        answers
    }

    fn start(&self) -> Vec<Number> {
        self.tiles.iter().map(|&tile| i128::from(tile).into()).collect()
    }

    fn is_exact(&self, target: u64, answer: &str) -> Result<bool> {
        Ok(api::check(target.into(), &self.tiles, answer, &self.options)?.verdict == Verdict::Exact)
    }

    fn command(&self, name: &str, target: u64) -> String {
        let use_all = if self.options.rules.use_all { " --use-all" } else { "" };
        let fractions = if self.options.rules.fractions { " --fractions" } else { "" };
        let tiles = spaced(self.tiles.iter().copied());
        format!("countdown {name} {target} {tiles}{use_all}{fractions} --ops '{}'", self.signs)
    }
}

fn is_plain(number: Number) -> bool {
    number.is_integer() && number >= 0.into()
}

fn shown(number: Number) -> String {
    if is_plain(number) { number.to_string() } else { format!("({number})") }
}

pub(super) fn check(options: &Options) -> Result<usize> {
    let mut roll = dice(options.seed);
    let mut cases = 0;
    for rules in all_rules().flat_map(|rules| vec![rules; options.cases(200)]) {
        let largest = [4, 9, 14][roll(3) as usize - 1];
        let count = [2, 3, 4, 4, 4, 4, 4, 5][roll(8) as usize - 1];
        let tiles = (0..count).map(|_| roll(largest) - 1).collect();
        let signs = OPS[roll(OPS.len() as u64) as usize - 1];
        let mut game =
            Game { options: api::Options::default(), signs, tiles, known: RefCell::default() };
        game.options.rules = rules;
        game.options.conditions.ops = signs.parse()?;

        let answers = game.answers(&game.start());
        for target in [roll(30), 0] {
            best_answer(&game, target, &answers).with_context(|| game.command("solve", target))?;
        }
        if answers.iter().any(|&answer| answer > 0) {
            cases += play(&game, &mut roll)?;
        }
    }
    Ok(cases)
}

/// A puzzle is refused only if it has no answer at all.
fn best_answer(game: &Game, target: u64, answers: &BTreeSet<u64>) -> Result<()> {
    let best = api::solve(target, &game.tiles, &game.options).ok();
    let closest = answers
        .iter()
        .filter(|&&answer| answer > 0 || target == 0)
        .map(|answer| answer.abs_diff(target))
        .min();
    // Tiles of 0 may leave no other answer.
    let closest = closest.or((game.tiles.contains(&0) && answers.contains(&0)).then_some(target));
    ensure!(
        best.as_ref().map(api::Answer::distance) == closest,
        "{best:?} is not {closest:?} away"
    );
    if let Some(best) = best {
        ensure!(game.is_exact(best.value(), &best.expression())?, "{best} is not legal");
    }
    Ok(())
}

/// Makes random moves, and asks after each for targets that are in reach, and that are not.
fn play(game: &Game, roll: &mut impl FnMut(u64) -> u64) -> Result<usize> {
    let mut table = game.start();
    let mut working = Vec::new();
    let mut history = Vec::new();
    let mut cases = 0;
    loop {
        history.push(game.answers(&table));
        // The negative of an answer is what a search that forgets a sign would find.
        let sizes = table.iter().map(|number| number.to_integer().unsigned_abs().max(1) as u64);
        let mut targets = Vec::from_iter(sizes.chain(0..=12));
        targets.extend(history.iter().filter_map(|answers| answers.last()));
        for target in targets {
            let lost_at = history.iter().position(|answers| !answers.contains(&target));
            hint(game, target, &working, &table, lost_at).with_context(|| {
                format!("{} --working '{}'", game.command("hint", target), working.join(", "))
            })?;
            cases += 1;
        }
        let mut moves = game.moves(&table);
        if moves.is_empty() {
            return Ok(cases);
        }
        let (step, after) = moves.swap_remove(roll(moves.len() as u64) as usize - 1);
        working.push(step);
        table = after;
    }
}

fn hint(
    game: &Game,
    target: u64,
    working: &[String],
    table: &[Number],
    lost_at: Option<usize>,
) -> Result<()> {
    let hint = api::hint(target, &game.tiles, &working.join(", "), &game.options)?;
    ensure!(hint.lost_at == lost_at && hint.reason.is_none(), "{hint:?}, not lost at {lost_at:?}");
    let mut given =
        hint.table.iter().map(|n| n.to_string().parse()).collect::<Result<Vec<Number>, _>>()?;
    let mut table = table.to_vec();
    given.sort();
    table.sort();
    ensure!(given == table, "the table is {given:?}, not {table:?}");
    if lost_at.is_some() {
        return Ok(());
    }
    for step in &hint.steps {
        let played = game.moves(&table).into_iter().find(|(written, _)| written == step);
        table = played.with_context(|| format!("{step} is no legal move"))?.1;
    }
    let may_stop = table.len() == 1 || !game.options.rules.use_all;
    ensure!(may_stop && table.contains(&i128::from(target).into()), "{hint:?} does not finish");
    let whole = [working, &hint.steps].concat();
    ensure!(
        whole.len() < 2 || hint.steps.is_empty() || game.is_exact(target, &whole.join("\n"))?,
        "check refuses {whole:?}"
    );
    Ok(())
}
