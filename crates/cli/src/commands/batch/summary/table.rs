//! The totals of a run, laid out for a terminal.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use countdown_api::{Kind, Totals};
use unicode_width::UnicodeWidthStr;

use crate::layout::{WIDTH, grouped, heading, printable};

/// A longer name of a group is cut in the middle, since names tend to differ at their ends.
const LONGEST_LABEL: usize = 32;

const GAP: &str = "  ";

/// A title, and a cell for each row.
type Column = (String, Vec<String>);

/// The verdicts, then pass@k where there are several attempts, then the kinds of illegal answer.
pub(super) fn tables(by: &str, rows: &[(String, &Totals)]) -> String {
    let column = |title: &str, cell: &dyn Fn(&Totals) -> String| -> Column {
        (title.into(), rows.iter().map(|(_, totals)| cell(totals)).collect())
    };
    let share = |count: u64, totals: &Totals| percent(count as f64 / totals.answers as f64);
    let verdicts = [
        column("puzzles", &|totals| grouped(totals.puzzles)),
        column("answers", &|totals| grouped(totals.answers)),
        column("exact", &|totals| share(totals.exact, totals)),
        column("miss", &|totals| share(totals.miss, totals)),
        column("illegal", &|totals| share(totals.illegal.values().sum(), totals)),
    ];
    let most_estimates = rows.iter().map(|(_, totals)| totals.passes.estimates().len()).max();
    let pass = |place: usize| {
        let estimate = |totals: &Totals| {
            totals.passes.estimates().get(place).map(|&(_, share)| percent(share))
        };
        column(&format!("pass@{}", 1 << place), &|totals| estimate(totals).unwrap_or("-".into()))
    };
    let mut passes = Vec::from_iter((0..most_estimates.unwrap_or(0)).map(pass));
    passes.push(column("solutions", &|totals| {
        totals.solutions().map_or("-".into(), |mean| format!("{mean:.2}"))
    }));
    let kind = |kind: Kind| {
        column(kind.name(), &|totals| {
            totals.illegal.get(&kind).map_or("-".into(), |&count| share(count, totals))
        })
    };
    let kinds = Vec::from_iter(commonest_kinds(rows).into_iter().map(kind));

    let labels = (label(by), rows.iter().map(|(name, _)| label(name)).collect());
    let mut sections = vec![section("Verdicts", &labels, &verdicts)];
    if rows.iter().any(|(_, totals)| totals.answers > totals.puzzles) {
        let title = "Exact within k samples, and distinct solutions for each puzzle solved";
        sections.push(section(title, &labels, &passes));
    }
    if !kinds.is_empty() {
        sections.push(section(
            "Why answers are illegal, as a share of all answers",
            &labels,
            &kinds,
        ));
    }
    sections.join("\n\n")
}

fn commonest_kinds(rows: &[(String, &Totals)]) -> Vec<Kind> {
    let mut counts = BTreeMap::<Kind, u64>::new();
    for (&kind, count) in rows.iter().flat_map(|(_, totals)| &totals.illegal) {
        *counts.entry(kind).or_default() += count;
    }
    let mut kinds = Vec::from_iter(counts.keys().copied());
    kinds.sort_by_key(|kind| Reverse(counts[kind]));
    kinds
}

/// Columns that do not fit beside the others go on in a table below.
fn section(title: &str, labels: &Column, columns: &[Column]) -> String {
    let label_width = width(labels);
    let first_cells = || {
        Vec::from_iter(
            cells(labels).map(|cell| format!("{cell}{}", " ".repeat(label_width - cell.width()))),
        )
    };
    let mut tables = vec![first_cells()];
    let mut used = label_width;
    for column in columns {
        let own = width(column);
        if used + GAP.len() + own > WIDTH {
            tables.push(first_cells());
            used = label_width;
        }
        used += GAP.len() + own;
        for (line, cell) in tables.last_mut().into_iter().flatten().zip(cells(column)) {
            *line += &format!("{GAP}{cell:>own$}");
        }
    }
    let tables = Vec::from_iter(tables.iter().map(|lines| lines.join("\n")));
    format!("{}\n{}", heading(title), tables.join("\n\n"))
}

fn cells((title, cells): &Column) -> impl Iterator<Item = &String> {
    std::iter::once(title).chain(cells)
}

fn width(column: &Column) -> usize {
    cells(column).map(|cell| cell.width()).max().unwrap_or(0)
}

fn percent(share: f64) -> String {
    format!("{:.1}%", 100.0 * share)
}

fn label(name: &str) -> String {
    let signs = Vec::from_iter(printable(name).chars());
    if signs.len() <= LONGEST_LABEL {
        return signs.into_iter().collect();
    }
    let end = &signs[signs.len() - LONGEST_LABEL / 2..];
    signs[..LONGEST_LABEL / 2 - 1].iter().chain(&['…']).chain(end).collect()
}
