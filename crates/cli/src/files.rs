//! The records of the files and folders that were named, one file after another.

use std::collections::VecDeque;
use std::io::{self, IsTerminal, Read};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use countdown_records::{
    Fields, Folder, Guard, Input, Limits, Record, RecordError, Snapshot, Source,
};

use crate::console::Console;
use crate::job::Job;
use crate::system;

/// Some records of one file.
pub(crate) struct Block<'a> {
    /// Its name, if a folder or several files were named.
    pub(crate) file: Option<&'a str>,
    pub(crate) records: Vec<Record>,
}

pub(crate) struct Files {
    waiting: VecDeque<Snapshot>,
    /// A file that is open, and not yet read.
    opened: Option<Input>,
    present: Option<Source>,
    /// The path of the file that is being read, or was last.
    name: String,
    /// Whether that file has had any.
    has_records: bool,
    fields: Fields,
    guard: Guard,
    /// Then a file that cannot be read is a bad record, and the others go on.
    are_many: bool,
}

impl Files {
    /// `-` is standard input. One file alone is opened at once, and fails here if it cannot be.
    pub(crate) fn open(paths: &[PathBuf], fields: Fields, console: &Console) -> Result<Self> {
        let are_many = paths.len() > 1 || paths.iter().any(|path| is_folder(path));
        let mut waiting = VecDeque::new();
        for path in paths {
            if !is_folder(path) {
                waiting.push_back(Snapshot::of(path));
                continue;
            }
            match data_files(path, console) {
                Ok(files) => waiting.extend(files.into_iter().map(Snapshot::of)),
                Err(error) if paths.len() == 1 => return Err(error),
                // It fails again when its turn comes, and is then a bad record.
                Err(_) => waiting.push_back(Snapshot::of(path)),
            }
        }
        let mut files = Self {
            waiting,
            opened: None,
            present: None,
            name: String::new(),
            has_records: false,
            fields,
            guard: Guard::default(),
            are_many,
        };
        if !are_many {
            files.open_next()?;
        }
        Ok(files)
    }

    /// Whether somebody is typing the records.
    pub(crate) fn are_typed(&self) -> bool {
        self.name == "-" && std::io::stdin().is_terminal()
    }

    /// The next records, perhaps none. `None` is the end, or that the job was cancelled.
    pub(crate) fn next(&mut self, job: &Job<'_>) -> Result<Option<Block<'_>>> {
        let records = match self.read(job) {
            Ok(None) => return Ok(None),
            // The last of what was read may be only the trace of that.
            _ if job.untimed.check().is_err() => return Ok(None),
            Ok(Some(records)) => records,
            Err(error) if self.are_many => {
                self.present = None;
                vec![Record::bad(1, RecordError::Malformed(format!("{error:#}")))]
            }
            Err(error) => return Err(error),
        };
        Ok(Some(Block { file: self.are_many.then_some(&self.name), records }))
    }

    fn read(&mut self, job: &Job<'_>) -> Result<Option<Vec<Record>>> {
        while job.untimed.check().is_ok() {
            if let Some(input) = self.opened.take() {
                let mut limits = limits(job);
                limits.guard = Some(self.guard.clone());
                self.present = Some(Source::new(input, self.fields.clone(), limits));
            }
            if let Some(source) = &mut self.present {
                if let Some(records) = source.next().transpose()? {
                    self.has_records |= !records.is_empty();
                    return Ok(Some(records));
                }
                if !self.has_records {
                    job.console.say(format_args!("note: {} has no records", source.name()));
                }
                self.present = None;
            }
            if self.waiting.is_empty() {
                break;
            }
            self.open_next()?;
        }
        Ok(None)
    }

    fn open_next(&mut self) -> Result<()> {
        if let Some(file) = self.waiting.pop_front() {
            self.name = file.path().display().to_string();
            self.has_records = false;
            self.opened =
                Some(if self.name == "-" { standard_input() } else { Input::open(&file)? });
        }
        Ok(())
    }
}

pub(crate) fn standard_input() -> Input {
    Input::new(io::stdin().take(system::length_of_standard_input()), "standard input")
}

pub(crate) fn limits(job: &Job<'_>) -> Limits {
    let mut limits = Limits::default();
    limits.budget = job.untimed.clone();
    limits.max_memory = job.common.memory();
    limits
}

pub(crate) fn check_exists(path: &Path) -> Result<()> {
    if path.as_os_str() != "-" {
        path.metadata().with_context(|| format!("cannot open '{}'", path.display()))?;
    }
    Ok(())
}

fn is_folder(path: &Path) -> bool {
    path.as_os_str() != "-" && path.is_dir()
}

fn data_files(path: &Path, console: &Console) -> Result<Vec<PathBuf>> {
    let name = path.display();
    let mut folder = Folder::list(path).with_context(|| format!("cannot list '{name}'"))?;
    // The file of results is no data, even if it has those of an earlier run.
    folder.data.retain(|file| !system::is_standard_output(file));
    if let [first, others @ ..] = &folder.others[..] {
        let more =
            if others.is_empty() { String::new() } else { format!(" and {} more", others.len()) };
        console.say(format_args!(
            "note: passed over for not being named as data: '{}'{more}",
            first.display()
        ));
    }
    if folder.data.is_empty() {
        console.say(format_args!("note: '{name}' has no data files"));
    }
    Ok(folder.data)
}
