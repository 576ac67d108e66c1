//! A puzzle, its rules and the steps so far.

use countdown_core::{Exact, Op, Request, Rules, Step, Tiles, Word};
use smallvec::SmallVec;

use crate::table::{Item, Table};
use crate::{Move, Reason, Referee};

/// A game in progress. A move that is refused changes nothing.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Game {
    target: i128,
    rules: Rules,
    /// Each step goes on from the last result.
    is_in_line: bool,
    /// The first numbers, as the conditions see them. One that could be no tile is 0 here.
    tiles: SmallVec<[u64; 8]>,
    table: Table,
    steps: Vec<Step>,
}

/// Why some numbers cannot be a table.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum BadTable {
    /// Too few or too many numbers.
    #[error("a table has 1 to 64 numbers, not {0}")]
    Count(usize),
    /// A number that only the fractions rule allows.
    #[error("{0} is negative or a fraction, which needs the fractions rule")]
    NeedsFractions(Exact),
}

impl From<&Request> for Game {
    fn from(request: &Request) -> Self {
        let numbers = request.tiles().iter().copied().map(Exact::tile);
        Self::start(request.target(), request.rules(), Table::new(numbers))
    }
}

impl Game {
    /// A game from any table that the rules allow. Of the conditions only the operations apply.
    pub fn new(target: u64, table: &[Exact], rules: Rules) -> Result<Self, BadTable> {
        if !(1..=Tiles::MAX).contains(&table.len()) {
            return Err(BadTable::Count(table.len()));
        }
        let is_refused =
            |number: &&Exact| !rules.fractions && (number.is_negative() || !number.is_whole());
        if let Some(number) = table.iter().find(is_refused) {
            return Err(BadTable::NeedsFractions(number.clone()));
        }
        let rules = rules.with_only_ops(rules.ops());
        Ok(Self::start(target.into(), rules, Table::new(table.iter().cloned())))
    }

    /// The same game, in which each step must go on from the last result.
    #[must_use]
    pub fn in_line(self) -> Self {
        Self { is_in_line: true, ..self }
    }

    fn start(target: i128, rules: Rules, table: Table) -> Self {
        let tiles = table.0.iter().map(|item| item.value.as_tile().unwrap_or(0)).collect();
        Self { target, rules, is_in_line: false, tiles, table, steps: Vec::new() }
    }

    /// The number to reach.
    pub fn target(&self) -> i128 {
        self.target
    }

    /// The rules that apply.
    pub fn rules(&self) -> Rules {
        self.rules
    }

    /// What was asked at the start.
    pub fn request(&self) -> Request {
        let request =
            Request::new(self.target, &self.tiles[..]).expect("a game has a table and a target");
        request.with_rules(self.rules)
    }

    /// Whether each step must go on from the last result.
    pub fn is_in_line(&self) -> bool {
        self.is_in_line
    }

    /// The numbers on the table: the first ones that are not yet used, and then results.
    pub fn table(&self) -> impl ExactSizeIterator<Item = &Exact> + Clone {
        self.table.0.iter().map(|item| &item.value)
    }

    /// What lies in the place of each first number. A result takes that of its last number.
    pub fn places(&self) -> Vec<Option<&Exact>> {
        let mut places = vec![None; self.tiles.len()];
        for item in &self.table.0 {
            places[item.place] = Some(&item.value);
        }
        places
    }

    /// The place of the number that the next move must start with, if there is no choice.
    pub fn bound_place(&self) -> Option<usize> {
        self.bound().map(|at| self.table.0[at].place)
    }

    fn bound(&self) -> Option<usize> {
        (self.is_in_line && !self.steps.is_empty()).then(|| self.table.0.len() - 1)
    }

    /// The steps so far.
    pub fn steps(&self) -> &[Step] {
        &self.steps
    }

    /// Each different legal move, as the step that it makes. Where `+` and `*` may go either way
    /// round, the larger number is first.
    pub fn moves(&self) -> Vec<Step> {
        let mut numbers = SmallVec::<[_; 8]>::from_iter(self.table());
        let bound = self.bound().map(|at| numbers.remove(at));
        numbers.sort_unstable_by(|a, b| b.cmp(a));
        let copies = || numbers.chunk_by(|a, b| a == b);
        let unbound = copies().map(|equal| equal[0]).filter(|_| bound.is_none());
        let mut moves = Vec::with_capacity(2 * numbers.len() * numbers.len());
        for left in bound.into_iter().chain(unbound) {
            for equal in copies() {
                let right = equal[0];
                if bound.is_none() && left == right && equal.len() == 1 {
                    continue;
                }
                let is_in_order = bound.is_some() || left >= right;
                // Without fractions a smaller number can only be divided by a larger if it is 0.
                if !is_in_order && !self.rules.fractions && left.small_parts() != Some((0, 1)) {
                    continue;
                }
                for op in Op::ALL.into_iter().filter(|op| op.is_inverse() || is_in_order) {
                    if let Some(result) = Referee(self.rules).result(left, op, right) {
                        moves.push(Step { left: left.clone(), op, right: right.clone(), result });
                    }
                }
            }
        }
        moves
    }

    /// The game after one of its [moves](Game::moves).
    ///
    /// # Panics
    ///
    /// If a number of the step is not on the table.
    #[must_use]
    pub fn after(&self, step: &Step) -> Self {
        let taken = self.table.find([&step.left, &step.right]).expect("the step is a move");
        let mut table = self.table.clone();
        table.replace(&taken, step.result.clone());
        let steps = self.steps.iter().chain([step]).cloned().collect();
        Self { tiles: self.tiles.clone(), table, steps, ..*self }
    }

    /// Takes two numbers off the table, and puts their result there.
    pub fn play(&mut self, chosen: Move) -> Result<&Step, Reason> {
        match self.table.find([&chosen.left, &chosen.right]) {
            Ok(taken) => self.join(taken[0], chosen.op, taken[1]),
            Err(mut missing) => {
                missing.step = chosen.to_string();
                Err(Reason::NotOnTable(missing))
            }
        }
    }

    /// The same with the numbers in two [places](Game::places). `None` unless those hold two.
    pub fn play_places(&mut self, from: usize, op: Op, to: usize) -> Option<Result<&Step, Reason>> {
        let find = |place| self.table.0.iter().position(|item| item.place == place);
        let (first, second) = find(from).zip(find(to)).filter(|_| from != to)?;
        Some(self.join(first, op, second))
    }

    fn join(&mut self, first: usize, op: Op, second: usize) -> Result<&Step, Reason> {
        let [left, right] = [first, second].map(|at| self.table.0[at].value.clone());
        if let Some(last) = self.bound().filter(|&last| last != first) {
            return Err(Reason::OutOfLine(self.table.0[last].value.clone()));
        }
        let step = Referee(self.rules).step(left, op, right)?;
        self.table.replace(&[first, second], step.result.clone());
        self.steps.push(step);
        Ok(&self.steps[self.steps.len() - 1])
    }

    /// Plays a line of working, whose numbers all leave the table at once. Its result is then the
    /// last there. Gives the [places](Game::places) that the numbers were in.
    ///
    /// A reason quotes the line as `written`.
    pub fn play_line(
        &mut self,
        words: &[Word<Exact>],
        written: &str,
    ) -> Result<Vec<usize>, Reason> {
        let numbers = words.iter().filter_map(|word| match word {
            Word::Number(number) => Some(number),
            _ => None,
        });
        let taken = self.table.find(numbers).map_err(|mut missing| {
            missing.step = written.into();
            Reason::NotOnTable(missing)
        })?;
        let mut steps = Vec::new();
        let result = Referee(self.rules).work_out(words, |step| steps.push(step.clone()))?;
        if self.is_in_line {
            self.keep_in_line(words, taken[0], &steps)?;
        }
        let places = taken.iter().map(|&at| self.table.0[at].place).collect();
        self.table.replace(&taken, result);
        self.steps.extend(steps);
        Ok(places)
    }

    /// Fails unless the line starts from the last result, and goes on one number at a time.
    fn keep_in_line(
        &self,
        words: &[Word<Exact>],
        first: usize,
        steps: &[Step],
    ) -> Result<(), Reason> {
        let start = self.bound().unwrap_or(first);
        let goes_on = |pair: &[Word<Exact>]| matches!(pair, [Word::Number(_), Word::Op(_)]);
        if first == start && !steps.is_empty() && words[1..].chunks(2).all(goes_on) {
            return Ok(());
        }
        Err(Reason::OutOfLine(self.table.0[start].value.clone()))
    }

    /// The last number on the table, if it may stand as a whole answer.
    pub fn answer(&self) -> Result<&Exact, Reason> {
        let (last, others) = self.table.0.split_last().ok_or(Reason::Empty)?;
        if self.rules.use_all && !others.is_empty() {
            return Err(Reason::LeftOver(others.iter().map(|item| item.value.clone()).collect()));
        }
        Referee(self.rules).allow_tiles(&self.tiles, last.sources)?;
        Ok(&last.value)
    }

    /// Whether the target is on the table, made as the rules ask.
    pub fn is_won(&self) -> bool {
        let target = Exact::from(self.target);
        let is_allowed =
            |item: &Item| Referee(self.rules).allow_tiles(&self.tiles, item.sources).is_ok();
        self.table.0.iter().any(|item| item.value == target && is_allowed(item))
    }
}
