//! Exit codes.

/// How a run ended. Of several outcomes, the greatest is reported.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Status {
    /// An exact answer was found, or the job is done.
    Done,
    NoExactAnswer,
    /// By `--timeout` or `--max-memory`.
    Stopped,
    BadInput,
    Interrupted,
    Terminated,
    CannotWrite,
}

impl Status {
    pub(crate) fn exact(is_exact: bool) -> Self {
        if is_exact { Status::Done } else { Status::NoExactAnswer }
    }

    pub(crate) fn code(self) -> u8 {
        match self {
            Status::Done => 0,
            Status::NoExactAnswer => 1,
            Status::BadInput => 2,
            Status::Stopped => 3,
            Status::CannotWrite => 4,
            Status::Interrupted => 130,
            Status::Terminated => 143,
        }
    }
}
