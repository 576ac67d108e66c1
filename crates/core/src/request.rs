//! What somebody asks, which may have a 0. No search sees one: this is where it is taken out.
//!
//! A 0 adds nothing, and swallows whatever it multiplies. So the other tiles are solved alone, and
//! where every tile must be used, their answer is completed: `7 + 3 + 0 * (2 + 1)`.

use crate::{Expr, InputError, Op, Puzzle, Role, Rules, Solution, Tiles, Token};

/// A target, 1 to 64 tiles and the rules. Any of the numbers may be 0, and the target negative.
///
/// ```
/// use countdown_core::{Expr, Request, Rules, Solution};
///
/// let request = Request::new(7, [0, 7, 3])?.with_rules(Rules::default().with_use_all(true));
/// assert_eq!(request.puzzle().unwrap().tiles()[..], [7, 3]);
/// assert_eq!(request.complete(Solution::new(Expr::tile(7), 7)).to_string(), "7 + 0 * 3 = 7");
/// # Ok::<(), countdown_core::InputError>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Request {
    target: i128,
    tiles: Vec<u64>,
    rules: Rules,
}

impl From<Puzzle> for Request {
    fn from(Puzzle { target, tiles, rules }: Puzzle) -> Self {
        Self { target: target.into(), tiles: tiles.0, rules }
    }
}

impl Request {
    /// A request under the television rules.
    pub fn new(target: impl Into<i128>, tiles: impl Into<Vec<u64>>) -> Result<Self, InputError> {
        let (target, tiles) = (target.into(), tiles.into());
        if !(1..=Tiles::MAX).contains(&tiles.len()) {
            Err(InputError::TileCount(tiles.len()))
        } else if target.unsigned_abs() > u64::MAX.into() {
            Err(InputError::NotANumber(target.to_string()))
        } else {
            Ok(Self { target, tiles, rules: Rules::default() })
        }
    }

    /// The same numbers under other rules. If those do not [fit](Rules::fit) the tiles, no answer
    /// is legal.
    #[must_use]
    pub fn with_rules(self, rules: Rules) -> Self {
        Self { rules: rules.for_tiles(&self.tiles), ..self }
    }

    /// The same tiles and rules with another target.
    #[must_use]
    pub fn aimed_at(&self, target: u64) -> Self {
        Self { target: target.into(), ..self.clone() }
    }

    /// The number to reach.
    pub fn target(&self) -> i128 {
        self.target
    }

    /// The same, unless it is negative. Only an answer can be judged against such a target.
    pub fn unsigned_target(&self) -> Result<u64, InputError> {
        let refusal = |_| InputError::NotANumber(self.target.to_string()).of(Role::Target);
        self.target.try_into().map_err(refusal)
    }

    /// The numbers to reach it with, as they were given.
    pub fn tiles(&self) -> &[u64] {
        &self.tiles
    }

    /// The rules that apply.
    pub fn rules(&self) -> Rules {
        self.rules
    }

    /// The puzzle that has the same answers above 0, but for their zeros. A target below 1 is 1
    /// there, to which the smallest answer is closest. `None` if every answer is 0.
    ///
    /// With a tile of 0, the rules must not [force some tiles](Rules::forces_tiles).
    pub fn puzzle(&self) -> Option<Puzzle> {
        let tiles = Vec::from_iter(self.tiles.iter().copied().filter(|&tile| tile > 0));
        let mut rules = self.rules;
        if rules.use_all && tiles.len() < self.tiles.len() {
            if !rules.ops().has(Op::Add) {
                return None;
            }
            rules.use_all = !rules.ops().has(Op::Mul);
        }
        let target = u64::try_from(self.target).unwrap_or(0).max(1);
        (!tiles.is_empty()).then_some(Puzzle { target, tiles: Tiles(tiles), rules })
    }

    /// Whether an answer to the [puzzle](Request::puzzle) lacks tiles that must be used.
    pub fn needs_completing(&self) -> bool {
        self.rules.use_all && self.tiles.contains(&0)
    }

    /// An answer to the [puzzle](Request::puzzle), as one to this.
    pub fn complete(&self, solution: Solution) -> Solution {
        if !self.needs_completing() {
            return solution;
        }
        let spare = self.unused(solution.expr());
        let (others, zeros) = spare.split_at(spare.partition_point(|&tile| tile > 0));
        let with_others = Expr::join(solution.expr(), Op::Add, &self.times(Expr::tile(0), others));
        Solution::new(chain(with_others, Op::Add, &zeros[1..]), solution.value())
    }

    /// An expression that is worth 0, with the other tiles too if they must all be used.
    pub fn complete_zero(&self, zero: Expr) -> Solution {
        let spare = if self.rules.use_all { self.unused(&zero) } else { Vec::new() };
        let adds_zeros = self.tiles.iter().all(|&tile| tile == 0) && self.rules.ops().has(Op::Add);
        Solution::new(
            if adds_zeros { chain(zero, Op::Add, &spare) } else { self.times(zero, &spare) },
            0,
        )
    }

    /// The tiles that an expression leaves, from large to small.
    fn unused(&self, expr: &Expr) -> Vec<u64> {
        let mut spare = self.tiles.clone();
        spare.sort_unstable_by(|a, b| b.cmp(a));
        for token in expr.postfix() {
            if let Some(at) = spare.iter().position(|&tile| Token::Tile(tile) == *token) {
                spare.remove(at);
            }
        }
        spare
    }

    /// A `zero` times the sum of the `rest`, or times each of them where they cannot be added.
    fn times(&self, zero: Expr, rest: &[u64]) -> Expr {
        match rest.split_first() {
            Some((&first, others)) if self.rules.ops().has(Op::Add) => {
                Expr::join(&zero, Op::Mul, &chain(Expr::tile(first), Op::Add, others))
            }
            _ => chain(zero, Op::Mul, rest),
        }
    }
}

fn chain(first: Expr, op: Op, tiles: &[u64]) -> Expr {
    tiles.iter().fold(first, |so_far, &tile| Expr::join(&so_far, op, &Expr::tile(tile)))
}
