//! Recognising the header of a table.

use crate::cells::Cells;

const DELIMITERS: [u8; 4] = *b"\t;,|";

/// Which column holds what.
#[derive(Clone, Debug)]
pub(crate) struct Header {
    pub(crate) delimiter: u8,
    pub(crate) width: usize,
    pub(crate) target: usize,
    pub(crate) tiles: TileColumns,
    pub(crate) id: Option<usize>,
    pub(crate) answer: Option<usize>,
}

#[derive(Clone, Debug)]
pub(crate) enum TileColumns {
    /// One cell holds them all.
    Together(usize),
    /// `n1`, `n2` and so on, in that order.
    Apart(Vec<usize>),
}

impl Header {
    /// `None` if no cell is a known name. An error says why the known names make no header.
    pub(crate) fn read(line: &str) -> Option<Result<Self, String>> {
        // Every bad line comes here, and making a CSV parser is slow.
        let text = plain(line);
        ["target", "num", "n1"].iter().find(|&name| text.contains(name))?;
        let delimiters =
            DELIMITERS.into_iter().filter(|delimiter| line.as_bytes().contains(delimiter));
        let headers = delimiters.filter_map(|delimiter| Self::read_with(line, delimiter));
        // Titles have spaces too, so spaces only count between the names of a full header.
        let spaced = || {
            Self::read_with(line, b' ')?
                .ok()
                .filter(|header| matches!(header.tiles, TileColumns::Apart(_)))
                .map(Ok)
        };
        headers.min_by_key(Result::is_err).or_else(spaced)
    }

    fn read_with(line: &str, delimiter: u8) -> Option<Result<Self, String>> {
        let mut cells = Cells::new(delimiter);
        cells.read(line);
        let names: Vec<String> = cells.iter().map(plain).collect();
        let columns = |wanted: &[&str]| -> Vec<usize> {
            (0..names.len()).filter(|&column| wanted.contains(&names[column].as_str())).collect()
        };
        let (target, together) = (columns(&["target"]), columns(&["numbers", "nums"]));
        let (id, answer) = (columns(&["id"]), columns(&["answer"]));
        let rank =
            |column: usize| Some((names[column].strip_prefix('n')?.parse::<u32>().ok()?, column));
        let mut apart: Vec<_> = (0..names.len()).filter_map(rank).collect();
        apart.sort_unstable();
        let fault = |problem: &str| Some(Err(problem.to_owned()));
        let tiles = match (&target[..], &together[..], &apart[..]) {
            ([], [], []) => return None,
            ([], ..) => return fault("has no column 'target'"),
            (_, [], []) => return fault("has no column 'numbers', 'nums' or 'n1'"),
            ([_, _, ..], ..) => return fault("has two columns 'target'"),
            _ if id.len() > 1 || answer.len() > 1 => {
                return fault("has two columns 'id' or 'answer'");
            }
            (_, &[column], []) => TileColumns::Together(column),
            (_, [], _) if apart.windows(2).all(|pair| pair[0].0 != pair[1].0) => {
                TileColumns::Apart(apart.iter().map(|&(_, column)| column).collect())
            }
            _ => return fault("gives the numbers twice"),
        };
        let (id, answer) = (id.first().copied(), answer.first().copied());
        Some(Ok(Self { delimiter, width: names.len(), target: target[0], tiles, id, answer }))
    }
}

/// Without letter case or spacing.
fn plain(text: &str) -> String {
    text.replace(|c: char| c.is_whitespace() || c == '_', "").to_lowercase()
}
