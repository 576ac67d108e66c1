//! The jobs that are another game where signs score.

use countdown_core::written::{Exact, Word, Words};
use countdown_core::{Question, Step};
use countdown_game::Game;
use countdown_grade::{Graded, Reading};
use countdown_mathador as mathador;

use crate::{Answer, Error, Options, zeros};

/// The best answer.
pub(crate) fn solve(target: u64, numbers: &[u64], options: &Options) -> Result<Answer, Error> {
    options.question(target.into(), numbers)?;
    options.refuse_beyond_mathador(options.need())?;
    let best = mathador::solve(target, numbers, options.rules.use_all)
        .ok_or_else(|| options.conditions.ops.always_overflow())?;
    let answer = zeros::answer(target, numbers, best.solution, options)?;
    Ok(Answer { points: Some(best.points), ..answer })
}

/// The best answer to a draw, if it is worth 18.
pub(crate) fn worth_most(target: u64, numbers: &[u64], options: &Options) -> Option<Answer> {
    solve(target, numbers, options).ok().filter(|best| best.points == Some(mathador::MOST_POINTS))
}

/// The score of an answer that is exact.
pub(crate) fn score(question: &Question<'_>, graded: &Graded<'_>, reading: Reading) -> u8 {
    let lines = graded.judged().and_then(|text| countdown_grade::lines(question, text, reading));
    lines.and_then(|lines| mathador::points(question.tiles(), &lines)).unwrap_or(0)
}

/// The score of a game whose last result is the target.
pub(crate) fn score_game(game: &Game) -> u8 {
    let score = || {
        let mut lines = lines_of(game)?;
        lines.push(Words::from_slice(&[Word::Number(game.target())]));
        mathador::points(&tiles_of(game)?, &lines)
    };
    score().unwrap_or(0)
}

/// The steps that make the target with the highest score, if any make it.
pub(crate) fn finish(game: &Game) -> Option<Vec<Step>> {
    let target = u64::try_from(game.target()).ok()?;
    let best = mathador::finish(target, &tiles_of(game)?, &lines_of(game)?, game.rules().use_all)?;
    (best.points > 0).then(|| Step::all_of(best.solution.expr()))
}

fn lines_of(game: &Game) -> Option<Vec<Words>> {
    let number = |value: &Exact| Some(Word::Number(value.as_tile()?.into()));
    let line = |step: &Step| {
        Some(Words::from_slice(&[number(&step.left)?, number(&step.right)?, Word::Op(step.op)]))
    };
    game.steps().iter().map(line).collect()
}

/// The table as it was before the first step.
fn tiles_of(game: &Game) -> Option<Vec<u64>> {
    let mut table = Vec::from_iter(game.table());
    for step in game.steps().iter().rev() {
        table.remove(table.iter().rposition(|&number| *number == step.result)?);
        table.extend([&step.left, &step.right]);
    }
    table.into_iter().map(Exact::as_tile).collect()
}
