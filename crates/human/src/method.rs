//! The methods by which players learn to find a solution.

use std::fmt;
use std::str::FromStr;

use countdown_core::{Expr, Op, Shape};

/// How a solution is found, as told by its [main product](main_product). It is the first that fits.
///
/// ```
/// use countdown_core::{Expr, Op};
/// use countdown_human::Method;
///
/// let product = Expr::join(&Expr::tile(100), Op::Mul, &Expr::tile(6));
/// let adjusted = Expr::join(&product, Op::Add, &Expr::tile(2));
/// assert_eq!(Method::of_expr(&product), Some(Method::Factors));
/// assert_eq!(Method::of_expr(&adjusted), Some(Method::Times));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Method {
    /// There is no main product: `100 + 75 - 4`.
    Adding,
    /// It divides: `(100 + 3) * 75 * 6 / 50 + 25`.
    Dividing,
    /// It is the whole solution: `(50 + 3) * 9`.
    Factors,
    /// Its largest factor is a sum: `(75 + 3) * 9 + 2`.
    Split,
    /// Another factor is a sum, or it has more than two: `100 * (4 + 3) + 8`.
    Multiplier,
    /// It is two tiles: `100 * 6 + 2`.
    Times,
}

/// Not the name of a method.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("the methods are {}", Method::ALL.map(Method::name).join(", "))]
#[non_exhaustive]
pub struct NotAMethod;

impl Method {
    /// Every method, in the order in which they are tried.
    pub const ALL: [Self; 6] =
        [Self::Adding, Self::Dividing, Self::Factors, Self::Split, Self::Multiplier, Self::Times];

    /// That of a solution.
    pub fn of(solution: &Shape) -> Self {
        main_product(solution).map_or(Self::Adding, |main| Self::of_product(main, solution))
    }

    /// The same from any spelling. `None` if it divides by zero.
    pub fn of_expr(solution: &Expr) -> Option<Self> {
        Shape::of(solution).as_ref().map(Self::of)
    }

    fn of_product(product: &Shape, whole: &Shape) -> Self {
        let factors = product.terms();
        let mut sums = factors.iter().filter(|(_, factor)| factor.chain().is_some());
        if factors.iter().any(|(is_divisor, _)| *is_divisor) {
            return Self::Dividing;
        }
        match sums.next() {
            _ if product == whole => Self::Factors,
            Some((_, sum)) if sum.value() == factors[0].1.value() => Self::Split,
            None if factors.len() == 2 => Self::Times,
            _ => Self::Multiplier,
        }
    }

    /// As records and options spell it.
    pub fn name(self) -> &'static str {
        match self {
            Self::Adding => "adding",
            Self::Dividing => "dividing",
            Self::Factors => "factors",
            Self::Split => "split",
            Self::Multiplier => "multiplier",
            Self::Times => "times",
        }
    }

    /// The operations without which no solution has it. `+` stands for `-` too.
    pub fn needs(self) -> &'static [Op] {
        match self {
            Self::Adding => &[],
            Self::Dividing => &[Op::Div],
            Self::Factors => &[Op::Mul],
            Self::Split | Self::Multiplier | Self::Times => &[Op::Add, Op::Mul],
        }
    }

    /// The fewest tiles of a solution that has it.
    pub fn fewest_tiles(self) -> usize {
        match self {
            Self::Adding => 1,
            Self::Dividing | Self::Factors => 2,
            Self::Times => 3,
            Self::Split | Self::Multiplier => 4,
        }
    }
}

/// The whole solution if that is a product, and else the largest product in its last sum. Of
/// equals it is the one whose method comes first.
pub fn main_product(solution: &Shape) -> Option<&Shape> {
    if solution.chain() == Some(Op::Mul) {
        return Some(solution);
    }
    let products = solution.terms().iter().map(|(_, term)| term);
    products.filter(|term| term.chain().is_some()).min_by_key(|product| {
        (std::cmp::Reverse(product.value()), Method::of_product(product, solution))
    })
}

impl fmt::Display for Method {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}

impl FromStr for Method {
    type Err = NotAMethod;

    fn from_str(text: &str) -> Result<Self, NotAMethod> {
        let is_named = |method: &Self| method.name().eq_ignore_ascii_case(text.trim());
        Self::ALL.into_iter().find(is_named).ok_or(NotAMethod)
    }
}
