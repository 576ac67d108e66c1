//! Where a record is in a data set, as one number, even if the set is a folder of files.

/// The files of a data set, whose lines are numbered on from one to the next.
#[derive(Clone, Default)]
pub(super) struct Places {
    /// Each file's name, and how many places come before its first.
    files: Vec<(String, u64)>,
    last: u64,
}

impl Places {
    /// The place of a line. The files must come one after another.
    pub(super) fn number(&mut self, file: Option<&str>, line: u64) -> u64 {
        if let Some(file) = file
            && self.files.last().is_none_or(|(name, _)| name != file)
        {
            self.files.push((file.to_owned(), self.last));
        }
        let place = self.files.last().map_or(0, |&(_, before)| before) + line;
        self.last = self.last.max(place);
        place
    }

    /// `line 3`, or `line 3 of train/part-2.csv`.
    pub(super) fn name(&self, place: u64) -> String {
        match self.files.iter().rfind(|&&(_, before)| before < place) {
            Some((file, before)) => format!("line {} of {file}", place - before),
            None => format!("line {place}"),
        }
    }
}
