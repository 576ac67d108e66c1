//! `batch --check`: from a record's answer to its verdict, or to one for each sample.

use std::borrow::Cow;

use anyhow::{Result, bail};
use countdown_api::{Error, Judgement, Options, Reading, check};
use countdown_records::{Record, Written};
use serde::Serialize;

use super::finding::Finding;
use super::reply::{Entry, Reply};
use super::tally::Outcome;
use crate::report::error_record;

#[derive(Serialize)]
struct Attempt<'a> {
    #[serde(skip_serializing_if = "Option::is_none")]
    sample: Option<usize>,
    #[serde(flatten)]
    judgement: &'a Judgement,
}

pub(super) fn judge(
    entry: Entry<'_>,
    has_samples: bool,
    finding: &Finding,
    options: &Options,
) -> Reply {
    let record = entry.record;
    let (target, tiles) = match record.numbers() {
        Ok(numbers) => numbers,
        Err(error) => return Reply::bad(entry, error),
    };
    let texts = match attempts(record, has_samples, options.reading) {
        Ok(texts) => texts,
        Err(error) => return Reply::bad(entry, error),
    };
    let mut replies = Vec::new();
    for (place, text) in texts.iter().enumerate() {
        let judgement = match check(target, tiles, text, options) {
            Ok(judgement) => judgement,
            Err(error @ Error::Stopped(_)) => {
                return Reply::one(entry, &error_record(error), Outcome::Halted);
            }
            Err(error) => return Reply::bad(entry, error),
        };
        finding.add(text, &judgement, options.reading);
        let attempt = Attempt { sample: has_samples.then_some(place), judgement: &judgement };
        replies.push(Reply::one(entry, &attempt, Outcome::of_judgement(&judgement)));
    }
    let all = replies.into_iter().reduce(Reply::followed_by);
    all.unwrap_or_else(|| Reply::bad(entry, "the list of samples is empty"))
}

/// The texts to judge.
fn attempts(record: &Record, has_samples: bool, reading: Reading) -> Result<Vec<Cow<'_, str>>> {
    match &record.written {
        None => Ok(vec![record.answer.as_deref().unwrap_or_default().into()]),
        Some(Written::List(samples)) if has_samples => {
            samples.iter().map(|sample| text(sample, reading, "a sample")).collect()
        }
        Some(written) => Ok(vec![text(written, reading, "the list")?]),
    }
}

/// The text of one attempt. `name` is what a message calls it.
fn text<'a>(written: &'a Written, reading: Reading, name: &str) -> Result<Cow<'a, str>> {
    match written {
        Written::Text(text) => Ok(text.into()),
        Written::Chat(turns) => Ok(reading.chat(turns)),
        Written::List(items) => {
            let lines = items.iter().map(|item| text(item, reading, name));
            let lines = lines.collect::<Result<Vec<_>>>()?;
            let Ok(joined) = reading.list(&lines) else {
                bail!("{name} holds several answers; --samples judges each item of the outer list");
            };
            Ok(joined.into_owned().into())
        }
        _ if reading.extract => bail!(
            "the answer is neither text nor messages; say where its text is, as --field answer=tries.*.text"
        ),
        _ => Ok(written.text().into()),
    }
}
