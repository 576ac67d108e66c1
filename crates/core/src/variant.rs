//! The interface of a game that is played differently: it scores in its own way, or allows only
//! some answers.

use crate::{Budget, Halt, Op, Request, Solution, Step, Tiles, Words};

/// A game with a search of its own. It gives one best answer, and takes no conditions.
///
/// Only [`Variant::profile`] and [`Variant::solve`] are required.
pub trait Variant: Sync {
    /// What sets it apart.
    fn profile(&self) -> Profile;

    /// The best answer, if any is legal. The target is not negative.
    fn solve(&self, request: &Request, budget: &Budget) -> Result<Option<Scored>, Halt>;

    /// If it [keeps score](Profile::keeps_score), what an exact answer from these `tiles` is worth.
    /// That has one of the `lines` for each step of working, and the last gives the result.
    fn points(&self, _tiles: &[u64], _lines: &[Words]) -> u8 {
        0
    }

    /// What one sign adds to the score, if signs do.
    fn sign_points(&self, _op: Op) -> Option<u8> {
        None
    }

    /// The best steps that win after those that were `made`. Without any, a player gets the usual
    /// advice, unless the game [is in line](Profile::is_in_line) and so is lost.
    fn finish(
        &self,
        _request: &Request,
        _made: &[Step],
        _budget: &Budget,
    ) -> Result<Option<Vec<Step>>, Halt> {
        Ok(None)
    }

    /// Whether a puzzle with this exact answer is dealt.
    fn is_worth_dealing(&self, _best: &Scored) -> bool {
        true
    }
}

/// What sets a [`Variant`] apart.
#[derive(Clone, Copy, Debug)]
pub struct Profile {
    /// Its name in a message.
    pub title: &'static str,
    /// The most tiles that it can be played with.
    pub most_tiles: usize,
    /// The most that [`Variant::finish`] takes.
    pub most_tiles_advised: usize,
    /// The fewest that the answer to a dealt puzzle uses.
    pub fewest_tiles_dealt: usize,
    /// Its answers have points of its own, in place of television's.
    pub keeps_score: bool,
    /// Each step goes on from the last result.
    pub is_in_line: bool,
}

impl Profile {
    /// That of a game which differs in none of these ways.
    pub const fn titled(title: &'static str) -> Self {
        Self {
            title,
            most_tiles: Tiles::MAX,
            most_tiles_advised: Tiles::MAX,
            fewest_tiles_dealt: 1,
            keeps_score: false,
            is_in_line: false,
        }
    }
}

/// A best answer.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Scored {
    /// Its value may be 0.
    pub solution: Solution,
    /// What it scores, in a game that keeps score.
    pub points: Option<u8>,
}
