//! What a person types: a whole answer, or steps that go on from the table.

use countdown_api::play::{self, Exact, Game, Step};
use countdown_api::{self as api, Options, Reason};

use crate::explaining::method_of;
use crate::form::Form;
use crate::playing::{replay, start};
use crate::problem::{Fault, Problem};
use crate::reply::{Judged, Reply, Tap};

/// One way to read what was typed.
struct Reading {
    /// The verdict on it as a whole answer.
    judged: Judged,
    method: Option<&'static str>,
    /// Where it leads as steps.
    onward: Result<Game, Reason>,
}

impl Reading {
    /// Reads the answer as it was typed. If that fails, it may read with its thousands regrouped.
    fn of(form: &Form, game: &Game) -> Result<Self, Fault> {
        let [typed, regrouped] = ["answer", "regrouped"].map(|name| form.text(name));
        let reading = Self::of_text(form, game, typed)?;
        if reading.is_legal() || regrouped.is_empty() || regrouped == typed {
            return Ok(reading);
        }
        let other = Self::of_text(form, game, regrouped)?;
        // A fault is told as the teacher meant it, and `7.500` is never meant as 7.5.
        let is_unreadable =
            matches!(other.judged, Judged::Illegal { problem: Problem::Unreadable });
        Ok(if is_unreadable { reading } else { other })
    }

    fn of_text(form: &Form, game: &Game, text: &str) -> Result<Self, Fault> {
        let mut options = form.options()?;
        let onward = play::written(game.clone(), &with_result(text, &options));
        // A slip must show, so the text is held to every result that it states.
        options.reading.true_results = true;
        options.details = true;
        let judgement = api::check(form.target()?.into(), &form.tiles()?, text, &options);
        let judgement = judgement.map_err(Fault::of("step"))?;
        let method = method_of(&judgement, &options);
        Ok(Self { judged: Judged::of_text(&judgement, text), method, onward })
    }

    fn is_legal(&self) -> bool {
        self.onward.is_ok() || matches!(self.judged, Judged::Legal { .. })
    }
}

/// Judges a whole answer. Legal steps that score nothing are unfinished while they can go on.
pub(crate) fn judge(form: &Form) -> Result<(), Fault> {
    let Reading { judged, method, onward } = Reading::of(form, &start(form)?)?;
    let scores_nothing = matches!(
        judged,
        Judged::Legal { points: 0, .. } | Judged::Illegal { problem: Problem::Unused { .. } }
    );
    let end = onward.ok().filter(|_| scores_nothing || matches!(judged, Judged::Legal { .. }));
    let steps = end.iter().flat_map(Game::steps).map(Step::to_string).collect();
    let table = end.map(|end| Vec::from_iter(end.table().map(Exact::to_string)));
    let table = table.filter(|table| scores_nothing && table.len() > 1);
    Reply::Verdict { judged, steps, table, method }.post();
    Ok(())
}

/// Reads the text as steps that go on after the `moves` if it can, and else as a whole answer.
pub(crate) fn submit(form: &Form, moves: &[Tap]) -> Result<(), Fault> {
    let (games, _) = replay(form, moves)?;
    let game = &games[games.len() - 1];
    let Reading { mut judged, onward, .. } = Reading::of(form, game)?;
    let taps = onward.as_ref().ok().and_then(|end| taps_between(game, end));
    // A number that is no tile may be a result, so the table has the better reason.
    if let Judged::Illegal { problem } = &mut judged
        && matches!(problem, Problem::NotATile { .. } | Problem::NotOnTable { .. })
        && let Err(reason) = onward
        && !moves.is_empty()
        && !matches!(reason, Reason::Empty | Reason::Unreadable(_))
    {
        *problem = reason.into();
    }
    Reply::Typed { taps: taps.unwrap_or_default(), judged }.post();
    Ok(())
}

/// Working must state its results, but a player may leave out that of a single line.
fn with_result(text: &str, options: &Options) -> String {
    let mut any_step = options.clone();
    any_step.rules.fractions = true;
    match api::work_out(text, &any_step) {
        Ok(value) => format!("{text} = {value}"),
        Err(_) => text.into(),
    }
}

/// The moves that lead from a game to its `end`, if moves alone do. A leading minus is no move.
fn taps_between(game: &Game, end: &Game) -> Option<Vec<Tap>> {
    let mut game = game.clone();
    let mut taps = Vec::new();
    for step in &end.steps()[game.steps().len()..] {
        let latest = taps.last().map(|tap: &Tap| tap.to);
        let from = place_of(&game, &step.left, latest, None)?;
        let to = place_of(&game, &step.right, latest, Some(from))?;
        game.play_places(from, step.op, to)?.ok()?;
        taps.push(Tap { from, sign: step.op.sign().chars().next()?, to });
    }
    (game.table().last() == end.table().last()).then_some(taps)
}

/// Where a number lies, but for the place that is `taken`. The `latest` result goes before its like.
fn place_of(
    game: &Game,
    number: &Exact,
    latest: Option<usize>,
    taken: Option<usize>,
) -> Option<usize> {
    let places = game.places();
    let mut candidates = latest.into_iter().chain(0..places.len());
    candidates.find(|&place| places[place] == Some(number) && Some(place) != taken)
}
