//! Lists and dicts as Python and NumPy print them, as pandas does into a cell.

use std::iter::Peekable;
use std::str::Chars;

/// The same value as JSON, if `text` has only literals. The result may yet be bad JSON.
pub(crate) fn to_json(text: &str) -> Option<String> {
    let mut writer = Writer::default();
    let mut signs = text.chars().peekable();
    while let Some(sign) = signs.next() {
        match sign {
            '\'' | '"' => writer.value(&serde_json::to_string(&string(&mut signs, sign)?).ok()?),
            '[' | '(' => writer.open("[", "]"),
            '{' => writer.open("{", "}"),
            ']' | ')' | '}' => writer.close()?,
            ':' => writer.colon(),
            _ if sign == ',' || sign.is_whitespace() => {}
            _ => writer.word(&word(&mut signs, sign), &mut signs)?,
        }
    }
    writer.closers.is_empty().then_some(writer.json)
}

/// It puts in its own commas, because NumPy prints none.
#[derive(Default)]
struct Writer {
    json: String,
    /// What ends each open bracket.
    closers: Vec<&'static str>,
    is_after_value: bool,
}

impl Writer {
    fn value(&mut self, json: &str) {
        if self.is_after_value {
            self.json.push(',');
        }
        self.json.push_str(json);
        self.is_after_value = true;
    }

    fn open(&mut self, opener: &str, closer: &'static str) {
        self.value(opener);
        self.closers.push(closer);
        self.is_after_value = false;
    }

    fn close(&mut self) -> Option<()> {
        self.json.push_str(self.closers.pop()?);
        self.is_after_value = true;
        Some(())
    }

    fn colon(&mut self) {
        self.json.push(':');
        self.is_after_value = false;
    }

    fn word(&mut self, word: &str, signs: &mut Peekable<Chars<'_>>) -> Option<()> {
        let is_wrapper = word == "array" || word.starts_with("np.") || word.starts_with("numpy.");
        match word {
            // `np.int64(5)` and `array([5, 2])` are what they hold.
            _ if is_wrapper && signs.next_if_eq(&'(').is_some() => self.open("", ""),
            "None" | "nan" | "NaN" | "null" => self.value("null"),
            "True" | "true" => self.value("true"),
            "False" | "false" => self.value("false"),
            _ if word.starts_with("dtype=") => {}
            _ if word.parse::<f64>().is_ok() => self.value(word.trim_end_matches('.')),
            _ => return None,
        }
        Some(())
    }
}

fn word(signs: &mut Peekable<Chars<'_>>, first: char) -> String {
    let mut word = String::from(first);
    while let Some(sign) = signs.next_if(|&sign| sign.is_alphanumeric() || "._=+-".contains(sign)) {
        word.push(sign);
    }
    word
}

/// The rest of a string that `quote` has opened.
fn string(signs: &mut Peekable<Chars<'_>>, quote: char) -> Option<String> {
    let mut text = String::new();
    loop {
        match signs.next()? {
            '\\' => text.push(escaped(signs)?),
            sign if sign == quote => return Some(text),
            sign => text.push(sign),
        }
    }
}

fn escaped(signs: &mut Peekable<Chars<'_>>) -> Option<char> {
    let digits = match signs.next()? {
        'n' => return Some('\n'),
        'r' => return Some('\r'),
        't' => return Some('\t'),
        'x' => 2,
        'u' => 4,
        'U' => 8,
        sign @ ('\\' | '\'' | '"') => return Some(sign),
        _ => return None,
    };
    let code = u32::from_str_radix(&String::from_iter(signs.take(digits)), 16).ok()?;
    Some(char::from_u32(code).unwrap_or(char::REPLACEMENT_CHARACTER))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn literals_become_json_and_anything_else_does_not() {
        for (python, json) in [
            (r#"[{'a': "it's", 'b': None}]"#, r#"[{"a":"it's","b":null}]"#),
            ("[{'a': 'x\\n\\xd7\\'\"'}\n {'a': True}]", r#"[{"a":"x\n×'\""},{"a":true}]"#),
            ("{'n': array([5., 2.], dtype=float32), 't': (1,)}", r#"{"n":[5,2],"t":[1]}"#),
            ("[np.int64(5), np.float64(2.0)]", "[5,2.0]"),
        ] {
            assert_eq!(to_json(python).as_deref(), Some(json));
        }
        for text in ["[7+3]", "['a]", "[five]", "[1", "1]", "[1, ..., 9]"] {
            assert_eq!(to_json(text), None, "{text}");
        }
    }
}
