//! What an audit found in one data set, as a table.

use countdown_api::audit::{Example, Finding, Report};

use super::places::Places;
use crate::layout::{grouped, heading, printable};

/// `all_places` has those of every set, and `set` says which is the report's own.
pub(super) fn table(report: &Report, set: usize, all_places: &[Places]) -> String {
    let places = &all_places[set];
    let extent = if report.is_complete { "" } else { " so far" };
    let mut lines = vec![
        heading(&printable(&report.file)),
        format!("{:>11}  records{extent}", grouped(report.records)),
    ];
    let mut add_row = |name: &str, finding: &Finding, describe: &dyn Fn(&Example) -> String| {
        lines.push(format!("{:>11}  {}", grouped(finding.count), printable(name)));
        for example in &finding.examples {
            let remark = format!("{}: {}", places.name(example.place), describe(example));
            lines.push(format!("{:15}{}", "", printable(&remark)));
        }
    };

    let with_twin = |example: &Example| match example.twin {
        Some(twin) => format!("{}, as on {}", example.text, places.name(twin)),
        None => example.text.clone(),
    };
    add_row("bad", &report.bad, &with_twin);
    add_row("repeats", &report.repeats, &with_twin);
    add_row("unsolvable", &report.unsolvable, &with_twin);
    if report.undecided.count > 0 {
        add_row("undecided", &report.undecided, &with_twin);
    }
    let others = all_places[..set].iter().chain(&all_places[set + 1..]);
    for ((file, finding), other) in report.shared.iter().zip(others) {
        let in_other = |example: &Example| format!("its {}", other.name(example.twin.unwrap_or(0)));
        add_row(&format!("also in {file}"), finding, &in_other);
    }
    lines.join("\n")
}
