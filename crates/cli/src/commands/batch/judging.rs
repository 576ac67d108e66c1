//! `batch --check`: from a record's answer to its verdict, or to one for each sample.

use std::borrow::Cow;

use anyhow::{Result, bail};
use countdown_api::{Judgement, Options, Reading};
use countdown_records::{Record, Written};
use serde::Serialize;

use super::finding::Finding;
use super::reply::{Entry, Reply};
use super::tally::Outcome;

#[derive(Serialize)]
struct Attempt<'a> {
    #[serde(skip_serializing_if = "Option::is_none")]
    sample: Option<usize>,
    #[serde(flatten)]
    judgement: &'a Judgement,
}

/// The verdict on each attempt of a record, or the reply that says why there is none.
pub(super) fn judge(
    entry: Entry<'_>,
    has_samples: bool,
    finding: &Finding,
    options: &Options,
) -> Result<Vec<Judgement>, Reply> {
    let record = entry.record;
    let request = entry.request()?;
    let texts =
        attempts(record, has_samples, options.reading).map_err(|error| Reply::bad(entry, error))?;
    if texts.is_empty() {
        return Err(Reply::bad(entry, "the list of samples is empty"));
    }
    let judge = |text: &Cow<'_, str>| {
        let judgement = countdown_api::judge(request.clone(), text, options)
            .map_err(|error| Reply::failed(entry, error))?;
        finding.add(text, &judgement, options.reading);
        Ok(judgement)
    };
    texts.iter().map(judge).collect()
}

/// A record for each of the `judgements`.
pub(super) fn reply(entry: Entry<'_>, has_samples: bool, judgements: &[Judgement]) -> Reply {
    let one = |(place, judgement)| {
        let attempt = Attempt { sample: has_samples.then_some(place), judgement };
        Reply::one(entry, &attempt, Outcome::of_judgement(judgement))
    };
    judgements.iter().enumerate().map(one).reduce(Reply::followed_by).unwrap_or_default()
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
        Written::Chat(turns) => Ok(reading.chat(turns).into()),
        Written::List(items) => {
            let lines = items.iter().map(|item| text(item, reading, name));
            let lines = lines.collect::<Result<Vec<_>>>()?;
            let Ok(joined) = reading.list(&lines) else {
                bail!("{name} holds several answers; --samples judges each item of the outer list");
            };
            Ok(joined.into_owned().into())
        }
        _ if reading.extracts() => bail!(
            "the answer is neither text nor messages; say where its text is, as --field answer=tries.*.text"
        ),
        _ => Ok(written.text().into()),
    }
}
