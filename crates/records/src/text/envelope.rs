//! The JSON around an array of records that a path names.

use std::io;

use super::buffer::Text;
use super::json::{Extent, extent, is_gap, pass_long};
use crate::pick::{MOST_NAMES, Path};
use crate::watched::patiently;
use crate::{Fields, RecordError, Setting};

/// Takes whatever stands outside the JSON, such as a title or a code fence, and says whether any follows.
pub(super) fn find(text: &mut Text) -> io::Result<bool> {
    while text.peek()?.is_some() {
        let opener = memchr::memchr2(b'{', b'[', text.rest());
        text.take(opener.unwrap_or(text.rest().len()));
        if opener.is_some() {
            return Ok(true);
        }
    }
    Ok(false)
}

/// Takes the text up to the first item of the array at `path`. If there is none, it gives the names
/// in the last object on the way.
pub(super) fn enter(text: &mut Text, path: &Path) -> io::Result<Result<(), Vec<String>>> {
    let mut names = Vec::new();
    for depth in 0..path.depth() {
        let Some(opener @ (b'{' | b'[')) = patiently(|| next_sign(text))? else {
            return Ok(Err(names));
        };
        text.take(1);
        if opener == b'{' {
            names.clear();
        }
        for place in 0_u64.. {
            let name = if opener == b'[' { Some(place.to_string()) } else { next_name(text)? };
            let Some(name) = name else { return Ok(Err(names)) };
            if opener == b'{' && names.len() < MOST_NAMES {
                names.push(format!("'{name:.40}'"));
            }
            if path.has_step(depth, &name) {
                break;
            }
            if !patiently(|| pass_value(text))? {
                return Ok(Err(names));
            }
        }
    }
    if patiently(|| next_sign(text))? != Some(b'[') {
        return Ok(Err(names));
    }
    text.take(1);
    Ok(Ok(()))
}

/// Takes one name, value or bracket after the array, where so many brackets are `open`. It says how
/// many are then, unless that was no JSON.
pub(super) fn leave(text: &mut Text, open: usize) -> io::Result<Option<usize>> {
    if let Some(b'}' | b']') = next_sign(text)? {
        text.take(1);
        return Ok(Some(open - 1));
    }
    Ok(pass_value(text)?.then_some(open))
}

/// Takes the spaces and the punctuation before a value, and gives its first byte.
fn next_sign(text: &mut Text) -> io::Result<Option<u8>> {
    loop {
        match text.peek()? {
            Some(byte) if is_gap(byte) || byte == b':' => _ = text.take(1),
            other => return Ok(other),
        }
    }
}

/// Takes a value of any length, and says whether it was JSON.
fn pass_value(text: &mut Text) -> io::Result<bool> {
    next_sign(text)?;
    match extent(text)? {
        Extent::Whole(length) => _ = text.take(length),
        Extent::TooLong => return pass_long(text),
        Extent::Broken(_) => return Ok(false),
    }
    Ok(true)
}

fn next_name(text: &mut Text) -> io::Result<Option<String>> {
    patiently(|| next_sign(text))?;
    let Extent::Whole(length) = patiently(|| extent(text))? else { return Ok(None) };
    Ok(serde_json::from_str(&String::from_utf8_lossy(text.take(length))).ok())
}

/// Says that there is no array at `path`, but only these `names`.
pub(super) fn no_array(path: &Path, names: &[String], fields: &Fields) -> RecordError {
    let found = match names {
        [] => "the file is not one JSON object".into(),
        names => format!("the nearest fields are {}", names.join(", ")),
    };
    let setting = fields.name_of(Setting::Records);
    RecordError::Fields(format!("there is no array at '{path}' for {setting}: {found}"))
}
