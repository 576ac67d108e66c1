//! The process that tries the inputs. It gets each as a line of hexadecimal, and replies with a line
//! that is empty or says what is wrong.

use std::io::{self, BufRead, BufReader, Write};
use std::process::{Child, ChildStdin, Command, Stdio};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::time::Duration;

use anyhow::{Context, Result, bail, ensure};

use super::parser::Parser;
use super::trials;

/// An input that takes longer has hung. Most take well under a millisecond.
const PATIENCE: Duration = Duration::from_secs(60);

pub(super) struct Worker {
    child: Child,
    requests: Option<ChildStdin>,
    replies: Receiver<String>,
}

impl Worker {
    /// The `memory` is in MiB.
    pub(super) fn start(parser: Parser, memory: u64) -> Result<Self> {
        let mut command =
            if parser == Parser::Address { browser()? } else { capped(parser, memory)? };
        let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn()?;
        let mut lines = BufReader::new(child.stdout.take().context("no pipe")?).lines();
        let (sender, replies) = mpsc::channel();
        std::thread::spawn(move || lines.try_for_each(|line| sender.send(line.ok()?).ok()));
        Ok(Self { requests: child.stdin.take(), child, replies })
    }

    pub(super) fn try_input(&mut self, input: &[u8]) -> Result<()> {
        let digits = input.iter().flat_map(|byte| [byte >> 4, byte & 15]);
        let line = digits.map(|digit| b"0123456789abcdef"[usize::from(digit)]).chain([b'\n']);
        self.requests.as_mut().context("no pipe")?.write_all(&Vec::from_iter(line))?;
        match self.replies.recv_timeout(PATIENCE) {
            Ok(reply) if reply.is_empty() => Ok(()),
            Ok(fault) => bail!(fault),
            Err(RecvTimeoutError::Disconnected) => bail!("it crashed ({})", self.child.wait()?),
            Err(RecvTimeoutError::Timeout) => {
                self.child.kill()?;
                bail!("it hung")
            }
        }
    }
}

impl Drop for Worker {
    fn drop(&mut self) {
        // It ends at the end of its input.
        self.requests = None;
        let _ = self.child.wait();
    }
}

fn capped(parser: Parser, memory: u64) -> Result<Command> {
    let mut shell = Command::new("sh");
    shell.arg("-c").arg(format!("ulimit -v {} && exec \"$0\" fuzz --serve {parser}", memory << 10));
    shell.arg(std::env::current_exe()?);
    Ok(shell)
}

fn browser() -> Result<Command> {
    let page = crate::workspace::target_directory()?.join("web/countdown.html");
    ensure!(page.exists(), "the page is not built; run cargo xtask web");
    let mut node = Command::new("node");
    node.arg(concat!(env!("CARGO_MANIFEST_DIR"), "/../crates/web/tests/fuzz.js")).env("PAGE", page);
    Ok(node)
}

/// Is that process.
pub(super) fn serve(parser: Parser) -> Result<()> {
    let trial = match parser {
        Parser::Answers => trials::answer,
        Parser::Text => trials::text,
        Parser::Parquet | Parser::Arrow => trials::binary,
        Parser::Address => bail!("only a browser reads an address"),
    };
    for line in io::stdin().lines() {
        let line = line?;
        let byte = |at: usize| u8::from_str_radix(&line[at..at + 2], 16);
        let input = (0..line.len()).step_by(2).map(byte).collect::<Result<Vec<_>, _>>()?;
        let fault = trial(&input).err().map(|fault| fault.to_string()).unwrap_or_default();
        println!("{}", fault.replace('\n', " "));
    }
    Ok(())
}
