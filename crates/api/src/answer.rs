//! A solution, and what it is a solution to.

use std::borrow::Cow;
use std::fmt;

use countdown_core::{Clash, Expr, Found, Halt, Notation, Request, Scored, Solution};
use countdown_human::{Method, Rating, easiest_order};
use serde::ser::{Serialize, SerializeStruct, Serializer};

use crate::{Error, Options};

/// The record of a solution. It prints as `EXPRESSION = VALUE`, with ` (N away)` if it is inexact.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Answer {
    /// What was asked.
    pub request: Request,
    /// What was found.
    pub solution: Solution,
    /// How the expression is printed.
    pub notation: Notation,
    /// The number of distinct solutions, if they were counted.
    pub solutions: Option<u64>,
    /// The limit that stopped the search. With `None` a best answer is proven best.
    pub halt: Option<Halt>,
    /// How hard people find the puzzle, if that was asked and no limit came first.
    pub rating: Option<Rating>,
    /// What it scores, in a game that keeps its own score.
    pub points: Option<u8>,
    /// Its steps are worked in the easiest order.
    pub(crate) is_natural: bool,
}

impl Answer {
    /// The record of a solution that needs no proof.
    pub fn new(request: Request, solution: Solution, notation: Notation) -> Self {
        Self {
            request,
            solution,
            notation,
            solutions: None,
            halt: None,
            rating: None,
            points: None,
            is_natural: false,
        }
    }

    /// The same, to be printed as the options say.
    pub(crate) fn styled(request: Request, solution: Solution, options: &Options) -> Self {
        Self { is_natural: options.natural, ..Self::new(request, solution, options.notation) }
    }

    /// The record of what an engine found, unless that is no legal answer.
    pub(crate) fn of_found(
        request: Request,
        found: Found,
        options: &Options,
    ) -> Result<Self, Error> {
        match (found.solution, found.halt) {
            (Some(solution), halt) => Ok(Self { halt, ..Self::styled(request, solution, options) }),
            (None, Some(halt)) => Err(halt.into()),
            (None, None) => Err(Clash::Overflow(request.rules().ops()).into()),
        }
    }

    /// The record of what a game with a search of its own found.
    pub(crate) fn of_variant(request: Request, best: Scored, options: &Options) -> Self {
        let notation =
            if options.game().profile().is_in_line { Notation::Line } else { options.notation };
        Self { points: best.points, ..Self::new(request, best.solution, notation) }
    }

    /// The same with any zeros that an engine did not see, and that must be used.
    pub(crate) fn completed(self) -> Self {
        Self { solution: self.request.complete(self.solution), ..self }
    }

    /// The solution, with its chains in the order that a notation shows them.
    fn ordered(&self, notation: Notation) -> Cow<'_, Solution> {
        if !self.is_natural || notation != Notation::Steps {
            return Cow::Borrowed(&self.solution);
        }
        let expr = easiest_order(self.solution.expr(), self.request.rules());
        Cow::Owned(Solution::new(expr, self.value()))
    }

    /// The number to reach.
    pub fn target(&self) -> u64 {
        self.request.unsigned_target().unwrap_or(0)
    }

    /// The tiles, as they were given.
    pub fn numbers(&self) -> &[u64] {
        self.request.tiles()
    }

    /// The value reached.
    pub fn value(&self) -> u64 {
        self.solution.value()
    }

    /// How far that is from the target.
    pub fn distance(&self) -> u64 {
        self.solution.distance(self.target())
    }

    /// How many tiles are used.
    pub fn used(&self) -> usize {
        self.solution.expr().tile_count()
    }

    /// The expression, without its value.
    pub fn expression(&self) -> String {
        self.ordered(self.notation).expr().display(self.notation).to_string()
    }

    /// How it is found, if the [natural](Options::natural) answer was asked for.
    pub fn method(&self) -> Option<Method> {
        self.is_natural.then(|| Method::of_expr(self.solution.expr())).flatten()
    }

    /// The working, one step an item.
    pub fn steps(&self) -> Vec<String> {
        let working = self.ordered(Notation::Steps).display(Notation::Steps).to_string();
        working.lines().map(str::to_owned).collect()
    }
}

impl fmt::Display for Answer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.ordered(self.notation).display(self.notation).fmt(f)?;
        match self.distance() {
            0 => Ok(()),
            distance => write!(f, " ({distance} away)"),
        }
    }
}

struct Spelled<'a>(&'a Expr, Notation);

impl Serialize for Spelled<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(&self.0.display(self.1))
    }
}

impl Serialize for Answer {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let method = self.method();
        let fields = 6
            + usize::from(method.is_some())
            + usize::from(self.solutions.is_some())
            + 2 * usize::from(self.rating.is_some())
            + usize::from(self.points.is_some())
            + usize::from(self.halt.is_some());
        let solution = self.ordered(self.notation);
        let mut record = serializer.serialize_struct("Answer", fields)?;
        record.serialize_field("target", &self.target())?;
        record.serialize_field("numbers", self.numbers())?;
        record.serialize_field("value", &self.value())?;
        record.serialize_field("distance", &self.distance())?;
        record.serialize_field("used", &self.used())?;
        record.serialize_field("expression", &Spelled(solution.expr(), self.notation))?;
        if let Some(method) = method {
            record.serialize_field("method", method.name())?;
        }
        if let Some(points) = self.points {
            record.serialize_field("points", &points)?;
        }
        if let Some(solutions) = self.solutions {
            record.serialize_field("solutions", &solutions)?;
        }
        if let Some(rating) = self.rating {
            record.serialize_field("chance", &rating.chance())?;
            record.serialize_field("difficulty", &rating.difficulty())?;
        }
        if self.halt.is_some() {
            record.serialize_field("proven", &false)?;
        }
        record.end()
    }
}
