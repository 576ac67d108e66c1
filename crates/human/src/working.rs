//! The order in which a chain is easiest to work out.

use countdown_core::{Expr, Fraction, Op, Rules, Token};

use crate::chains::{Chains, Term};
use crate::effort;

/// The search costs 3^terms. A longer chain keeps its order.
const MOST_TERMS: usize = 8;

/// What it costs to put a running total aside, and start on another.
const DETOUR: u32 = 12;

/// The same solution, with each chain in the legal order that is easiest in the head.
///
/// ```
/// use countdown_core::{Expr, Op, Rules};
///
/// let product = Expr::join(&Expr::tile(103), Op::Mul, &Expr::tile(75));
/// let expr = Expr::join(&product, Op::Div, &Expr::tile(25));
/// let easier = countdown_human::easiest_order(&expr, Rules::default());
/// assert_eq!(easier.to_string(), "75 / 25 * 103");
/// ```
pub fn easiest_order(expr: &Expr, rules: Rules) -> Expr {
    let Some(chains) = Chains::new(expr.postfix()) else { return expr.clone() };
    let mut writer = Writer { chains: &chains, given: expr.postfix(), rules, tokens: Vec::new() };
    writer.term(chains.whole());
    Expr::from_postfix(writer.tokens).expect("every term is written once")
}

/// Some of the terms of a chain, and whether each is turned around: the `4 - 1` of `9 - (4 - 1)`.
#[derive(Clone, Copy)]
struct Group {
    terms: usize,
    is_turned: bool,
}

/// The easiest way to work out a group.
#[derive(Clone, Copy)]
struct Way {
    value: Fraction,
    effort: u32,
    /// `None` for one term.
    last_step: Option<(Group, Op, Group)>,
}

/// The easiest way, if any is legal, for each group of one chain.
struct Ways(Vec<[Option<Way>; 2]>);

impl Ways {
    fn new(chain: Op, terms: &[Term], rules: Rules) -> Self {
        let mut ways = Self(vec![[None; 2]; 1 << terms.len()]);
        for (at, term) in terms.iter().enumerate() {
            let alone = Way { value: term.value, effort: 0, last_step: None };
            ways.0[1 << at][usize::from(term.is_inverted)] = Some(alone);
        }
        for terms in (1..ways.0.len()).filter(|set| !set.is_power_of_two()) {
            ways.0[terms] = [false, true]
                .map(|is_turned| ways.easiest(chain, Group { terms, is_turned }, rules));
        }
        ways
    }

    fn get(&self, group: Group) -> Option<&Way> {
        self.0[group.terms][usize::from(group.is_turned)].as_ref()
    }

    fn easiest(&self, chain: Op, group: Group, rules: Rules) -> Option<Way> {
        let mut easiest: Option<Way> = None;
        for part in (1..group.terms).filter(|part| part & !group.terms == 0) {
            for op in [chain, chain.opposite()] {
                let left = Group { terms: part, ..group };
                let is_turned = group.is_turned != op.is_inverse();
                let right = Group { terms: group.terms ^ part, is_turned };
                if let Some(way) = self.join(left, op, right)
                    && (rules.fractions || way.value.whole().is_some())
                    && easiest.as_ref().is_none_or(|other| way.effort < other.effort)
                {
                    easiest = Some(way);
                }
            }
        }
        easiest
    }

    fn join(&self, left: Group, op: Op, right: Group) -> Option<Way> {
        let first = self.get(left)?;
        let second = self.get(right)?;
        // People start from the large term, and add the small ones to it.
        if op == Op::Add && first.value < second.value {
            return None;
        }
        let value = first.value.apply(op, second.value)?;
        let mut effort = first.effort + second.effort;
        effort += effort::of_step(first.value, op, second.value, value);
        if second.last_step.is_some() {
            effort += DETOUR;
        }
        Some(Way { value, effort, last_step: Some((left, op, right)) })
    }
}

struct Writer<'a> {
    chains: &'a Chains,
    given: &'a [Token],
    rules: Rules,
    tokens: Vec<Token>,
}

impl Writer<'_> {
    fn term(&mut self, term: &Term) {
        let terms = self.chains.terms(term);
        if let Some(chain) = term.chain.filter(|_| terms.len() <= MOST_TERMS) {
            let ways = Ways::new(chain, terms, self.rules);
            let all = Group { terms: (1 << terms.len()) - 1, is_turned: false };
            if ways.get(all).is_some() {
                return self.group(all, &ways, terms);
            }
        }
        self.tokens.extend_from_slice(&self.given[term.tokens()]);
    }

    fn group(&mut self, group: Group, ways: &Ways, terms: &[Term]) {
        match ways.get(group).and_then(|way| way.last_step) {
            Some((left, op, right)) => {
                self.group(left, ways, terms);
                self.group(right, ways, terms);
                self.tokens.push(Token::Op(op));
            }
            None => self.term(&terms[group.terms.trailing_zeros() as usize]),
        }
    }
}
