//! The options that say where a file keeps its puzzles.

use anyhow::{Result, ensure};
use clap::Args;
use countdown_api::NamedGame;
use countdown_core::parse_integer;
use countdown_records::{Answers, Encoding, Field, Fields, Pattern, Setting, Target};

#[derive(Args)]
#[command(next_help_heading = "Reading files")]
pub(crate) struct FieldArgs {
    /// Where 'target', 'numbers', 'answer', 'prompt' or 'id' is: a column, or a path such as info.tiles
    #[arg(long = "field", value_name = "NAME=PATH", value_parser = field)]
    fields: Vec<(Field, String)>,
    /// The target of every record, or 'last' for the last of its numbers
    #[arg(long, value_name = "N|last", value_parser = target, allow_negative_numbers = true)]
    target: Option<Target>,
    /// The file is one JSON object, and the records are the array at PATH
    #[arg(long, value_name = "PATH")]
    records: Option<String>,
    /// The words around a puzzle that is only in the prompt, as 'get {target} from {numbers}'
    #[arg(long, value_name = "TEXT", allow_hyphen_values = true)]
    pattern: Option<Pattern>,
    /// The table has no header; its columns are A, B, C and so on
    #[arg(long)]
    no_header: bool,
    /// The sheet of a workbook [default: the first]
    #[arg(long, value_name = "NAME")]
    sheet: Option<String>,
    /// The encoding of text that is not UTF-8, as windows-1252, gbk or utf-16le
    #[arg(long, value_name = "LABEL", value_parser = encoding)]
    encoding: Option<&'static Encoding>,
}

impl FieldArgs {
    pub(crate) fn get(&self, answers: Answers, game: &NamedGame) -> Result<Fields> {
        let mut fields = Fields::default()
            .with_setting_names(flag)
            .with_answers(answers)
            .for_game(game.spelling, game.target());
        if let Some(target) = self.target {
            fields = fields.with_target(target);
        }
        for (at, (field, path)) in self.fields.iter().enumerate() {
            ensure!(
                self.fields[..at].iter().all(|(earlier, _)| earlier != field),
                "--field {field} is given twice"
            );
            ensure!(
                *field != Field::Target || self.target.is_none(),
                "--field target and --target both say what the target is"
            );
            fields = fields.with_path(*field, path);
        }
        if let Some(path) = &self.records {
            fields = fields.with_records(path);
        }
        if let Some(pattern) = &self.pattern {
            fields = fields.with_pattern(pattern.clone());
        }
        if let Some(name) = &self.sheet {
            fields = fields.with_sheet(name);
        }
        if let Some(encoding) = self.encoding {
            fields = fields.with_encoding(encoding);
        }
        Ok(if self.no_header { fields.without_header() } else { fields })
    }
}

/// What the messages about a file call each setting.
pub(crate) fn flag(setting: Setting) -> String {
    match setting {
        Setting::Path(Field::Group) => "--by FIELD".into(),
        Setting::Path(field) => format!("--field {field}=PATH"),
        Setting::FixedTarget => "--target N".into(),
        Setting::LastTarget => "--target last".into(),
        Setting::Records => "--records".into(),
        Setting::RecordsPath => "--records PATH".into(),
        Setting::NoHeader => "--no-header".into(),
        Setting::Encoding => "--encoding".into(),
        Setting::Pattern => "--pattern".into(),
        Setting::Sheet => "--sheet NAME".into(),
        other => other.method(),
    }
}

fn field(text: &str) -> Result<(Field, String), &'static str> {
    let (name, path) = text.split_once('=').unwrap_or_default();
    let name = if name == "nums" { "numbers" } else { name };
    let mut named = Field::ALL.iter().filter(|&&field| field != Field::Group);
    let field = named.find(|field| field.name().eq_ignore_ascii_case(name) && !path.is_empty());
    field.map(|&field| (field, path.to_owned())).ok_or(
        "expected target, numbers, answer, prompt or id, then '=' and a path, as numbers=cards",
    )
}

fn target(text: &str) -> Result<Target, &'static str> {
    match parse_integer(text) {
        Ok(target) => Ok(Target::Fixed(target)),
        _ if text.eq_ignore_ascii_case("last") => Ok(Target::Last),
        _ => Err("expected a whole number, or 'last'"),
    }
}

fn encoding(label: &str) -> Result<&'static Encoding, &'static str> {
    Encoding::for_label_no_replacement(label.as_bytes())
        .ok_or("expected an encoding, such as windows-1252, gbk, shift_jis or utf-16le")
}
