//! A game in progress: playing it from text, and searching from its table.
//!
//! ```
//! use countdown_api::{Options, play};
//!
//! let options = Options::default();
//! let start = play::start(50, &[7.into(), 3.into(), 5.into()], &options)?;
//! let game = play::written(start, "7 + 3 = 10")?;
//! let mut moves = play::Adviser::new(&options).moves(&game).0.into_iter();
//! let winning = moves.find(|choice| choice.reachable == Some(true)).unwrap();
//! assert_eq!(winning.step.to_string(), "10 * 5 = 50");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

use countdown_core::{Budget, Engine, Halt, Profile, Word, Words};
pub use countdown_core::{Exact, Op, Step};
use countdown_game::Reason;
pub use countdown_game::{BadTable, Game, Move};
use countdown_grade::{History, Verdict};
use serde::ser::{Serialize, SerializeStruct, Serializer};

use crate::engines::{Need, check_abilities};
use crate::number::Number;
use crate::{Error, Options, Refusal};

/// A game from any `table` that the rules allow. Of the conditions it takes only the operations.
pub fn start(target: u64, table: &[Exact], options: &Options) -> Result<Game, Error> {
    if options.conditions.is_about_tiles() {
        return Err(Refusal::ConditionsOnGame.into());
    }
    options.check_game(table.len())?;
    Ok(options.in_order(Game::new(
        target,
        table,
        options.rules.with_only_ops(options.conditions.ops),
    )?))
}

impl Options {
    /// The `game`, in line if that is how it is played.
    pub(crate) fn in_order(&self, game: Game) -> Game {
        if self.game().profile().is_in_line { game.in_line() } else { game }
    }
}

/// The game after one or more steps of `working`, each with its true result.
pub fn written(game: Game, working: &str) -> Result<Game, Reason> {
    let History { mut games, fault, .. } = History::of(game, working);
    fault.map_or(Ok(()), Err)?;
    games.drain(1..).next_back().ok_or(Reason::Empty)
}

/// The verdict on a game that ends where it stands, with its last result as its answer.
pub fn verdict(game: &Game) -> Verdict {
    Verdict::on(game.answer().cloned(), game.target())
}

/// The points for that verdict, in the game of the `options`.
pub fn points(game: &Game, options: &Options) -> u8 {
    let verdict = verdict(game);
    let Some(scoring) = options.game().variant.filter(|variant| variant.profile().keeps_score)
    else {
        return verdict.points();
    };
    // The last line names the result, which may be a tile.
    let result = Words::from_slice(&[Word::Number(game.target())]);
    let lines =
        game.steps().iter().map(Step::words).chain([Some(result)]).collect::<Option<Vec<_>>>();
    lines
        .filter(|_| verdict == Verdict::Exact)
        .map_or(0, |lines| scoring.points(game.request().tiles(), &lines))
}

/// The steps of a `plan` that are still to be made, if the `game` has kept to it so far.
pub fn rest_of(plan: &Game, game: &Game) -> Option<Vec<Step>> {
    let (made, rest) = plan.steps().split_at_checked(game.steps().len())?;
    // `2 + 600` is the step `600 + 2`.
    let is_same = |(a, b): (&Step, &Step)| {
        let is_turned = !a.op.is_inverse() && (&a.left, &a.right) == (&b.right, &b.left);
        a == b || (a.op == b.op && is_turned)
    };
    (!rest.is_empty() && made.iter().zip(game.steps()).all(is_same)).then(|| rest.to_vec())
}

/// The numbers on the table that some `steps` leave alone, from large to small.
pub fn left_aside(game: &Game, steps: &[Step]) -> Vec<Exact> {
    let mut end = game.clone();
    let is_played = steps.iter().all(|step| end.play(step.into()).is_ok());
    let mut aside = Vec::from_iter(end.table().cloned());
    // The last is what the steps made.
    aside.truncate(if is_played && !steps.is_empty() { aside.len() - 1 } else { 0 });
    aside.sort_unstable_by(|a, b| b.cmp(a));
    aside
}

/// A legal move, and where it leads.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Choice {
    /// The step that it makes.
    pub step: Step,
    /// Whether the target is then in reach. `None` if a limit came first, or if a step above
    /// 2^64 - 1 could matter.
    pub reachable: Option<bool>,
}

/// Searches from the tables of games. All its searches share one engine and one time limit.
pub struct Adviser<'a> {
    pub(crate) options: &'a Options,
    pub(crate) budget: Budget,
    engine: Option<Box<dyn Engine>>,
}

impl<'a> Adviser<'a> {
    /// The time is counted from now. Of the options it takes the game and the limits, but not the rules.
    pub fn new(options: &'a Options) -> Self {
        Self { options, budget: options.start().into_owned(), engine: None }
    }

    /// Whether the game is won, or some moves win it.
    pub fn is_in_reach(&mut self, game: &Game) -> Result<bool, Error> {
        if game.is_in_line() {
            return Ok(self.finish_in_variant(game)?.is_some());
        }
        let (engine, budget) = self.engine_for(game, Need::Distance)?;
        Ok(game.is_in_reach(engine, budget)?)
    }

    /// Each different legal move, and what stopped a search, if anything did.
    pub fn moves(&mut self, game: &Game) -> (Vec<Choice>, Option<Error>) {
        let mut failure = None;
        let mut choices = Vec::new();
        for step in game.moves() {
            let reachable = match failure.is_none().then(|| self.is_in_reach(&game.after(&step))) {
                Some(Ok(reachable)) => Some(reachable),
                None | Some(Err(Error::Stopped(Halt::WideStep))) => None,
                Some(Err(error)) => {
                    failure = Some(error);
                    None
                }
            };
            choices.push(Choice { step, reachable });
        }
        (choices, failure)
    }

    /// The step that lost a game, given the game before each of its steps. It is 0 if the target
    /// never was in reach. After a halt it may have been an earlier one.
    pub fn lost_at(&mut self, earlier: &[Game]) -> Result<(usize, Option<Halt>), Error> {
        // The later tables are smaller, and quicker.
        for (steps_made, game) in earlier.iter().enumerate().rev() {
            match self.is_in_reach(game) {
                Ok(false) => {}
                Ok(true) => return Ok((steps_made + 1, None)),
                Err(Error::Stopped(halt)) => return Ok((steps_made + 1, Some(halt))),
                Err(error) => return Err(error),
            }
        }
        Ok((0, None))
    }

    /// The best steps that win by the game's own search, if it has one and that finds any.
    pub(crate) fn finish_in_variant(&self, game: &Game) -> Result<Option<Vec<Step>>, Error> {
        let Some(variant) = self.options.game().variant else { return Ok(None) };
        let Profile { title, most_tiles_advised, .. } = variant.profile();
        let request = game.request();
        if request.tiles().len() > most_tiles_advised {
            return Err(Refusal::TooManyToAdvise(title, most_tiles_advised).into());
        }
        Ok(variant.finish(&request, game.steps(), &self.budget)?)
    }

    pub(crate) fn engine_for(
        &mut self,
        game: &Game,
        need: Need,
    ) -> Result<(&mut dyn Engine, &Budget), Error> {
        let factory = self.options.factory();
        let engine = &mut **self.engine.get_or_insert_with(|| factory.make());
        let rules = game.rules();
        check_abilities(factory, engine, rules, rules.has_conditions(), need)?;
        Ok((engine, &self.budget))
    }
}

impl Serialize for Choice {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Step { left, op, right, result, .. } = &self.step;
        let mut record = serializer.serialize_struct("Choice", 5)?;
        record.serialize_field("left", &Number(left))?;
        record.serialize_field("op", op.sign())?;
        record.serialize_field("right", &Number(right))?;
        record.serialize_field("result", &Number(result))?;
        record.serialize_field("reachable", &self.reachable)?;
        record.end()
    }
}
