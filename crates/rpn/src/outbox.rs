//! Solutions on their way to the sink.
//!
//! A range has millions, and passing each on alone costs more than finding it. So they go in
//! bundles, whose memory is used again.

use countdown_core::{Expr, Goal, Halt, Sink, Solution, Token};

const BUNDLE: usize = 64;

/// With more tiles, even the last few may take long to search, so nothing is held back.
const MOST_TILES_BUNDLED: usize = 10;

pub(crate) struct Outbox<'a> {
    sink: &'a dyn Sink,
    /// As the sink last gave it.
    pub(crate) goal: Goal,
    /// Room for one bundle, of which so many are `waiting`.
    room: Vec<Solution>,
    waiting: usize,
}

impl<'a> Outbox<'a> {
    pub(crate) fn new(sink: &'a dyn Sink, tiles: usize) -> Self {
        let goal = sink.goal();
        let size = if goal.single().is_none() && tiles <= MOST_TILES_BUNDLED { BUNDLE } else { 1 };
        Self { sink, goal, room: vec![Solution::new(Expr::tile(0), 0); size], waiting: 0 }
    }

    #[inline]
    pub(crate) fn add(&mut self, postfix: &[Token], value: u64) -> Result<(), Halt> {
        self.room[self.waiting].overwrite(postfix, value);
        self.waiting += 1;
        if self.waiting == self.room.len() { self.deliver() } else { Ok(()) }
    }

    /// Passes on what is waiting, and asks what is wanted now.
    pub(crate) fn deliver(&mut self) -> Result<(), Halt> {
        let waiting = std::mem::take(&mut self.waiting);
        if waiting > 0 {
            self.sink.accept_all(&self.room[..waiting])?;
        }
        self.goal = self.sink.goal();
        Ok(())
    }
}
