//! Options that several subcommands share.

mod common;
mod draw;
mod fields;
mod numbers;
mod rules;

use clap::Args;
use clap::builder::{PossibleValuesParser, TypedValueParser};
use countdown_api::{
    DEFAULT_ENGINE, EngineFactory, Forms, Notation, Order, Reading, engine_named, engines,
};

pub(crate) use common::{Common, Threads};
pub(crate) use draw::{DrawArgs, tile_count, tile_counts};
pub(crate) use fields::{FieldArgs, flag};
pub(crate) use numbers::{NumberArgs, plain, target_then_tiles, tiles};
pub(crate) use rules::{ArithmeticArgs, RuleArgs, SwitchArgs};

#[derive(Args)]
pub(crate) struct EngineArgs {
    /// What searches
    #[arg(long, value_name = "NAME", default_value = DEFAULT_ENGINE.name(), value_parser = engine())]
    pub(crate) algorithm: EngineFactory,
}

fn engine() -> impl TypedValueParser<Value = EngineFactory> {
    let names = PossibleValuesParser::new(engines().map(EngineFactory::name));
    names.try_map(|name| engine_named(&name))
}

/// What `--simplest` and `--natural` ask for. They cannot both be given.
pub(crate) fn order(simplest: bool, natural: bool) -> Order {
    match (simplest, natural) {
        (true, _) => Order::Simplest,
        (_, true) => Order::Natural,
        _ => Order::Any,
    }
}

#[derive(Args)]
#[command(next_help_heading = "Reading answers")]
pub(crate) struct ReadingArgs {
    /// Read only a plain expression: no wrappers, LaTeX or working
    #[arg(long)]
    strict: bool,
    /// Judge the last answer outside the reasoning of a longer text: in tags, a box, or after a label
    #[arg(long, visible_alias = "final")]
    extract: bool,
    /// Extract only these forms, of tag, boxed, label, line and sos [default: tag,boxed,label]
    #[arg(long, value_name = "LIST")]
    find: Option<Forms>,
    /// Like --extract, for a text that starts inside reasoning, as when the prompt opens the think tag
    #[arg(long)]
    thinking: bool,
    /// Take 'no solution' and the like for an answer, which is exact if there is none
    #[arg(long)]
    accept_none: bool,
    /// Add the form in which the answer was found, and one spelling of an exact answer's solution
    #[arg(long)]
    pub(crate) details: bool,
}

impl ReadingArgs {
    pub(crate) fn get(&self) -> Reading {
        let mut reading = Reading::default();
        reading.strict = self.strict;
        reading.extract = self.extract || self.find.is_some();
        reading.forms = self.find.unwrap_or_default();
        reading.starts_thinking = self.thinking;
        reading.accept_none = self.accept_none;
        reading
    }
}

#[derive(Args)]
#[command(next_help_heading = "Notation")]
#[group(multiple = false)]
pub(crate) struct NotationArgs {
    /// Only the brackets needed (default)
    #[arg(short, long)]
    expr: bool,
    /// Every inner step in brackets
    #[arg(short, long)]
    paren: bool,
    /// Postfix
    #[arg(short, long)]
    rpn: bool,
    /// One step a line, as on the board
    #[arg(long)]
    steps: bool,
}

impl NotationArgs {
    pub(crate) fn is_given(&self) -> bool {
        self.expr || self.get() != Notation::Expr
    }

    pub(crate) fn get(&self) -> Notation {
        match self {
            Self { paren: true, .. } => Notation::Paren,
            Self { rpn: true, .. } => Notation::Rpn,
            Self { steps: true, .. } => Notation::Steps,
            _ => Notation::Expr,
        }
    }
}

/// The value of `--limit`.
pub(crate) fn limit(text: &str) -> Result<u64, &'static str> {
    text.parse().ok().filter(|&limit| limit > 0).ok_or("expected a whole number, 1 or more")
}
