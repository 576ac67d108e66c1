//! The line that shows how far the work has come.

use std::time::Duration;

use crate::layout::grouped;

const BAR_WIDTH: u64 = 20;

pub(crate) struct Progress {
    pub(crate) unit: &'static str,
    pub(crate) total: Option<u64>,
    pub(crate) done: Box<dyn Fn() -> u64 + Send>,
}

impl Progress {
    /// It is short, so that a `^C` echoed after it stays on the same line and is erased with it.
    pub(crate) fn line(&self, elapsed: Duration) -> String {
        let seconds = elapsed.as_secs();
        let done = (self.done)();
        let unit = self.unit;
        match self.total {
            Some(total) => {
                let filled = (done.saturating_mul(BAR_WIDTH) / total.max(1)).min(BAR_WIDTH);
                let bar = "█".repeat(filled as usize) + &"░".repeat((BAR_WIDTH - filled) as usize);
                format!("{seconds}s {bar} {}/{} {unit}", grouped(done), grouped(total))
            }
            None => {
                let spinner = ['|', '/', '-', '\\'][(elapsed.as_millis() / 125 % 4) as usize];
                format!("{seconds}s {spinner} {} {unit}", grouped(done))
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_known_total_is_a_bar() {
        let progress = Progress { unit: "puzzles", total: Some(4000), done: Box::new(|| 1000) };
        let line = progress.line(Duration::from_millis(2500));
        assert_eq!(line, "2s █████░░░░░░░░░░░░░░░ 1,000/4,000 puzzles");
    }
}
