//! Judging written answers.

use countdown_core::{Exact, Request};
use countdown_game::{Form, Game, Reason, Referee, Unreadable};
use countdown_grade::{
    Graded, History, Reading, Scores, Verdict, grade, lines, parse, slips, solution,
};
use countdown_human::Method;

use crate::engines::Need;
use crate::error::MOST_TILES_PROVED;
use crate::solvable::has_exact_answer;
use crate::{Error, Judgement, Options};

/// Judges an answer, exactly. A tile or the target may be 0, and with fractions the target may be
/// negative. An unreadable answer is no error, but [`Verdict::Illegal`].
pub fn check(
    target: i128,
    numbers: &[u64],
    answer: &str,
    options: &Options,
) -> Result<Judgement, Error> {
    judge(Request::new(target, numbers)?, answer, options)
}

/// The same for a request, whose own rules give way to the options.
pub fn judge(request: Request, text: &str, options: &Options) -> Result<Judgement, Error> {
    let request = options.apply(request)?;
    let (graded, unsolvable) = grade_in_game(&request, text, options)?;
    let reading = reading(options);
    let exact = graded.answer.as_deref().filter(|_| graded.verdict == Verdict::Exact);
    let scoring = options.game().variant.filter(|variant| variant.profile().keeps_score);
    let counts_slips = options.details && reading.extracts() && reading.forms.has(Form::Sos);
    let identity =
        exact.filter(|_| options.details).and_then(|answer| solution(&request, answer, reading));
    Ok(Judgement {
        score: scoring.map(|variant| {
            let lines = exact.and_then(|answer| lines(&request, answer, reading));
            lines.map_or(0, |lines| variant.points(request.tiles(), &lines))
        }),
        method: identity.as_ref().map(|identity| Method::of(&identity.shape)),
        solution: identity.map(|identity| identity.to_string()),
        slips: counts_slips.then(|| slips(text)),
        form: graded.form.filter(|_| options.details),
        answer: graded.answer.filter(|_| reading.extracts()).map(String::from),
        verdict: graded.verdict,
        unsolvable,
        request,
    })
}

/// What [`check`] makes of a completion, as one number.
pub fn reward(
    target: i128,
    numbers: &[u64],
    completion: &str,
    options: &Options,
    scores: Scores,
) -> Result<f64, Error> {
    let request = options.apply(Request::new(target, numbers)?)?;
    Ok(scores.of(&grade_in_game(&request, completion, options)?.0.verdict))
}

/// The value of some plain arithmetic, if the rules allow each step of it. Its numbers need not be
/// tiles.
///
/// ```
/// let options = countdown_api::Options::default();
/// assert_eq!(countdown_api::work_out("75 * 6", &options).unwrap().to_string(), "450");
/// assert!(countdown_api::work_out("7 / 2", &options).is_err());
/// ```
pub fn work_out(arithmetic: &str, options: &Options) -> Result<Exact, Reason> {
    let words = parse(arithmetic, options.rules.fractions)?;
    Referee(options.rules.with_only_ops(options.conditions.ops)).value(&words)
}

fn reading(options: &Options) -> Reading {
    let mut reading = options.reading;
    reading.spelling = options.game().spelling;
    reading
}

/// Grades a text, and says whether it is rightly that there is no solution. Only a search can tell.
fn grade_in_game<'a>(
    request: &Request,
    text: &'a str,
    options: &Options,
) -> Result<(Graded<'a>, bool), Error> {
    let tiles = request.tiles().len();
    if options.reading.accept_none && tiles > MOST_TILES_PROVED {
        return Err(Error::TooManyToProve(tiles));
    }
    if options.game().profile().is_in_line {
        let verdict = judge_line(request, text, reading(options));
        return Ok((Graded { verdict, answer: None, form: None }, false));
    }
    let mut graded = grade(request, text, reading(options));
    let mut is_unsolvable = false;
    if graded.verdict.reason() == Some(&Reason::Solvable) {
        let engine = &mut *options.new_engine(Need::Distance)?;
        is_unsolvable = !has_exact_answer(request, engine, &options.start().alone())?;
    }
    if is_unsolvable {
        graded.verdict = Verdict::Exact;
    }
    Ok((graded, is_unsolvable))
}

/// The verdict on a line that is worked from left to right, as `4 / 6 * 3 = 2` is, or on its steps.
fn judge_line(request: &Request, text: &str, reading: Reading) -> Verdict {
    if text.matches('=').count() > 1 {
        let History { games, fault, .. } = History::of(Game::from(request).in_line(), text);
        let value = fault.map_or_else(|| games[games.len() - 1].answer().cloned(), Err);
        return Verdict::on(value, request.target());
    }
    if text.contains(['(', '[', '{']) {
        return Verdict::Illegal(Unreadable::NotOneLine.into());
    }
    let text = text.replace('\n', " ");
    let (line, claim) = text.split_at(text.find('=').unwrap_or(text.len()));
    let mut verdict = grade(request, &(bracketed(line) + claim), reading).verdict;
    if let Verdict::Illegal(Reason::FalseResult(fault)) = &mut verdict {
        fault.expression = line.trim().into();
    }
    verdict
}

/// `4 / 6 * 3` as `(((4) / 6) * 3)`.
fn bracketed(line: &str) -> String {
    let mut closed = String::new();
    let mut cards = 0;
    let mut characters = line.chars().peekable();
    while let Some(character) = characters.next() {
        closed.push(character);
        if character.is_ascii_digit() && !characters.peek().is_some_and(char::is_ascii_digit) {
            closed.push(')');
            cards += 1;
        }
    }
    "(".repeat(cards) + &closed
}
