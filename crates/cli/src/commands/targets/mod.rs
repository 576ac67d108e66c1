//! `countdown targets`.

mod grid;

use anyhow::{Result, ensure};
use clap::Args;
use countdown_core::{Budget, Goal, Halt, Puzzle, Rules, Tiles, parse_numbers};
use countdown_meet::Engine;

use super::Subcommand;
use crate::args::{Common, NotationArgs, RuleArgs};
use crate::console::Console;
use crate::job::{Job, Measure};
use crate::report::{Answer, Printer};
use crate::status::Status;
use grid::Grid;

const MOST_RECORDS: u64 = 1_000_000;
const MOST_CELLS: u64 = 100_000;

#[derive(Args)]
pub(crate) struct Options {
    /// 1 to 64 tiles, separated by spaces or commas
    #[arg(required = true, value_name = "NUMBER", allow_negative_numbers = true)]
    numbers: Vec<String>,
    /// The targets, both ends included
    #[arg(long, default_value_t = Goal::TELEVISION, value_name = "A..B")]
    range: Goal,
    #[command(flatten)]
    rules: RuleArgs,
    #[command(flatten)]
    notation: NotationArgs,
}

impl Subcommand for Options {
    const NAME: &str = "targets";
    const ABOUT: &str = "Show which targets a selection reaches";
    const EXAMPLE: &str = "countdown targets 25 50 75 100 3 6";

    fn run(self, common: &Common, console: &Console) -> Result<Status> {
        let (tiles, range) = (Tiles::new(parse_numbers(&self.numbers.join(" "))?)?, self.range);
        ensure!(
            range.count() <= if common.json { MOST_RECORDS } else { MOST_CELLS },
            "the range {range} is too wide: {MOST_CELLS} targets are allowed, or {MOST_RECORDS} with --json"
        );
        let job = Job::new(common, console, Measure::Work("operands tried"), Some(tiles.len()))?;
        job.watch(common.json);
        let rules = self.rules.get();
        let mut selection =
            Selection { tiles: &tiles, rules, engine: Engine::new(), budget: job.budget() };
        let (has_misses, halt) = if common.json {
            selection.print_records(
                range,
                Printer { console, notation: self.notation.get(), as_json: true },
            )?
        } else {
            selection.print_grid(range, console)?
        };
        if has_misses && halt.is_none() {
            job.mention_overflow(&tiles, rules);
        }
        Ok(job.finish(Status::Done, halt))
    }
}

/// One engine serves every target, so the tables are built once.
struct Selection<'a> {
    tiles: &'a Tiles,
    rules: Rules,
    engine: Engine,
    budget: Budget,
}

/// Whether some target was missed, and what stopped the search, if anything.
type Outcome = Result<(bool, Option<Halt>)>;

impl Selection<'_> {
    fn puzzle(&self, target: u64) -> Result<Puzzle> {
        Ok(Puzzle::new(target, &self.tiles[..])?.with_rules(self.rules))
    }

    fn print_records(&mut self, range: Goal, printer: Printer<'_>) -> Outcome {
        let mut has_misses = false;
        for target in range.values() {
            let puzzle = self.puzzle(target)?;
            let best = self.engine.solve(&puzzle, &self.budget);
            has_misses |= best.solution.value() != target;
            printer.answer(Answer::to(&puzzle, &best.solution, best.halt));
            let is_late = if target < range.high() { self.budget.check().err() } else { None };
            if let Some(halt) = best.halt.or(is_late) {
                return Ok((has_misses, Some(halt)));
            }
        }
        Ok((has_misses, None))
    }

    fn print_grid(&mut self, range: Goal, console: &Console) -> Outcome {
        let found = self.engine.reachable(self.tiles, self.rules, range, &self.budget);
        let (mut fewest, mut halt) = (found.fewest_tiles, found.halt);
        let has_misses = (fewest.len() as u64) < range.count();
        // The closest value to a miss near either end may lie outside the range.
        for end in [range.low(), range.high()] {
            if halt.is_none() && !fewest.contains_key(&end) {
                let best = self.engine.solve(&self.puzzle(end)?, &self.budget);
                fewest.entry(best.solution.value()).or_insert(best.solution.expr().tile_count());
                halt = best.halt;
            }
        }
        let grid = Grid { tiles: self.tiles, range, fewest: &fewest, is_complete: halt.is_none() };
        console.print_styled(&grid.to_string());
        Ok((has_misses, halt))
    }
}
