//! Random answers keep their verdict in every spelling, and no slip of the pen is paid for.

use countdown_core::{Request, Rules};
use countdown_grade::{Reading, Verdict, grade};
use num_rational::Ratio;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

type Value = Ratio<i128>;

#[derive(Clone, Debug)]
enum Tree {
    Tile(u64),
    Step(Box<Tree>, usize, Box<Tree>),
}

const SIGNS: [[&str; 4]; 5] = [
    ["+", "-", "*", "/"],
    [" + ", " − ", " × ", " ÷ "],
    [r"\,+\,", "-", r" \times ", r" \div "],
    ["+", "–", "·", ":"],
    ["+", "-", r"\cdot ", "/"],
];

fn apply(left: Value, op: usize, right: Value) -> Option<Value> {
    match op {
        0 => Some(left + right),
        1 => Some(left - right),
        2 => Some(left * right),
        _ => (right != 0.into()).then(|| left / right),
    }
}

impl Tree {
    fn tiles(&self) -> Vec<u64> {
        match self {
            Tree::Tile(tile) => vec![*tile],
            Tree::Step(left, _, right) => [left.tiles(), right.tiles()].concat(),
        }
    }

    /// The value, with each step added to `steps`.
    fn work(&self, steps: &mut Vec<String>) -> Option<Value> {
        let Tree::Step(left, op, right) = self else {
            return Some(i128::from(self.tiles()[0]).into());
        };
        let left = left.work(steps)?;
        let right = right.work(steps)?;
        let result = apply(left, *op, right)?;
        let [left, right] = [left, right].map(|v| {
            if v.is_integer() && v >= 0.into() { v.to_string() } else { format!("({v})") }
        });
        steps.push(format!("{left} {} {right} = {result}", SIGNS[0][*op]));
        Some(result)
    }

    fn spell(&self, style: usize) -> String {
        let (open, close) =
            [("(", ")"), ("[", "]"), (r"\left(", r"\right)"), ("{", "}"), ("(", ")")][style];
        match (self, style) {
            (Tree::Tile(tile), 3) => format!("{tile}.0"),
            (Tree::Tile(tile), _) => tile.to_string(),
            (Tree::Step(left, 3, right), 4) => {
                format!(r"\dfrac{{{}}}{{{}}}", left.spell(4), right.spell(4))
            }
            (Tree::Step(left, 2, right), 2) => format!("({}({}))", left.spell(2), right.spell(2)),
            (Tree::Step(left, op, right), _) => {
                format!(
                    "{open}{}{}{}{close}",
                    left.spell(style),
                    SIGNS[style][*op],
                    right.spell(style)
                )
            }
        }
    }
}

fn tree() -> impl Strategy<Value = Tree> {
    let step = |inner: BoxedStrategy<Tree>| {
        (inner.clone(), 0..4usize, inner).prop_map(|(a, op, b)| Tree::Step(a.into(), op, b.into()))
    };
    step((0..13u64).prop_map(Tree::Tile).prop_recursive(2, 4, 2, step).boxed())
}

/// An evaluator for fully bracketed text that shares nothing with the crate. It notes the numbers.
fn reference(text: &mut &str, numbers: &mut Vec<u64>) -> Option<Value> {
    if let Some(rest) = text.strip_prefix('(') {
        *text = rest;
        let left = reference(text, numbers)?;
        let op = SIGNS[0].iter().position(|sign| text.starts_with(sign))?;
        *text = &text[1..];
        let right = reference(text, numbers)?;
        *text = text.strip_prefix(')')?;
        return apply(left, op, right);
    }
    let digits;
    (digits, *text) = text.split_at(text.bytes().take_while(u8::is_ascii_digit).count());
    numbers.push(digits.parse().ok()?);
    Some(i128::from(*numbers.last()?).into())
}

/// Whether steps of the form `a + b = c` lead from all the tiles to the target.
fn reference_working(steps: &str, tiles: &[u64], target: Value) -> Option<bool> {
    let mut table = Vec::from_iter(tiles.iter().map(|&tile| Value::from(i128::from(tile))));
    let number = |word: &str| word.trim_matches(['(', ')']).parse::<Value>().ok();
    for step in steps.lines() {
        let [left, sign, right, _, result] = Vec::from_iter(step.split(' '))[..] else {
            return None;
        };
        let left = number(left)?;
        let right = number(right)?;
        let result = number(result)?;
        for operand in [left, right] {
            table.remove(table.iter().position(|&other| other == operand)?);
        }
        table.push(
            apply(left, SIGNS[0].iter().position(|&known| known == sign)?, right)
                .filter(|&value| value == result)?,
        );
    }
    Some(table == [target])
}

/// The text with one digit or sign changed for another.
fn slip(text: &str, place: prop::sample::Index, choice: usize) -> String {
    let is_sign = |at: usize| {
        "+-*/".contains(&text[at..=at]) && (!text.contains(' ') || text[at + 1..].starts_with(' '))
    };
    let places = Vec::from_iter(
        (0..text.len()).filter(|&at| is_sign(at) || text.as_bytes()[at].is_ascii_digit()),
    );
    let at = *place.get(&places);
    let new = if is_sign(at) { SIGNS[0][choice % 4].into() } else { choice.to_string() };
    format!("{}{new}{}", &text[..at], &text[at + 1..])
}

/// What may stand before step `#`, `@`, and after it.
const DRESSES: [&str; 12] = [
    "- @\n",
    "* @\n",
    "• @ ",
    "#. @\n",
    "#) @; ",
    "Step #: @\n",
    "- **Step #:** `@`\n",
    "$@$\n",
    "#. \\(@\\)\n",
    "@ then ",
    "@, and then ",
    "@ ",
];

/// Working, a step on each line, in each dress.
fn dressed(working: &str) -> Vec<String> {
    let wear = |dress: &str| {
        let step = |(step, number): (&str, u32)| {
            dress.replace('#', &number.to_string()).replace('@', step)
        };
        let all: String = working.lines().zip(1..).map(step).collect();
        all.trim_end_matches(|sign: char| sign.is_alphabetic() || " ,;".contains(sign)).to_owned()
    };
    let others = [
        working.replace('*', r"\*"),
        format!("\"\"\"\n{working}\n\"\"\""),
        format!("The answer is {working}<|im_end|>"),
    ];
    let grouped = with_thousands(working);
    let grouped =
        [grouped.replace('\n', ", "), grouped.replace(' ', "").replace('\n', ","), grouped];
    DRESSES.map(wear).into_iter().chain(others).chain(grouped).collect()
}

/// With `1,500` for 1500.
fn with_thousands(text: &str) -> String {
    let digits_from = |at: usize| text[at..].bytes().take_while(u8::is_ascii_digit).count();
    let mut grouped = String::new();
    for (at, sign) in text.char_indices() {
        grouped.push(sign);
        if digits_from(at) > 1 && digits_from(at) % 3 == 1 {
            grouped.push(',');
        }
    }
    grouped
}

fn verdict(request: &Request, text: &str) -> Verdict {
    grade(request, text, Reading::default()).verdict
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 3000,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn a_legal_answer_keeps_its_verdict(tree in tree(), error in 0..3i128, use_all: bool, fractions: bool) {
        let tiles = tree.tiles();
        let mut steps = Vec::new();
        let Some(value) = tree.work(&mut steps) else { return Ok(()) };
        let rules = Rules::default().with_use_all(use_all).with_fractions(fractions);
        let request = Request::new(value.to_integer() + error, &tiles[..])?.with_rules(rules);
        let wanted = strictly(&request, &tree.spell(0));
        let wide: String = tree.spell(0).chars().filter_map(|sign| char::from_u32(sign as u32 + 0xFEE0)).collect();
        let mut spellings = vec![wide, steps.join("\n"), steps.join(", "), steps.join(" (ok);")];
        if steps.len() > 1 {
            spellings.extend(dressed(&steps.join("\n")));
        }
        for text in (0..SIGNS.len()).map(|style| tree.spell(style)) {
            spellings.extend(value.is_integer().then(|| format!("{value} = {text}")));
            spellings.extend([format!("{text} = {} = {value}", tree.spell(0)), format!("{text} = {value} (correct)"), text]);
        }
        let wrappers = ["@", r"<answer> \boxed{@} </answer>", "$$@$$.", r"\(@\)", r"**\[ @ \]**", "`@.`", "```tex\n$@$\n```"];
        for text in spellings.iter().flat_map(|text| wrappers.map(|wrapper| wrapper.replace('@', text))) {
            let got = verdict(&request, &text);
            let are_illegal = matches!((&got, &wanted), (Verdict::Illegal(_), Verdict::Illegal(_)));
            prop_assert!(got == wanted || are_illegal, "{}: {:?}, not {:?}", text, got, wanted);
        }
    }

    #[test]
    fn a_slip_is_exact_only_if_the_reference_agrees(tree in tree(), place: prop::sample::Index, choice in 0..10usize) {
        let mut tiles = tree.tiles();
        let mut steps = Vec::new();
        let Some(value) = tree.work(&mut steps).filter(Value::is_integer) else { return Ok(()) };
        tiles.sort_unstable();
        let rules = Rules::default().with_use_all(true).with_fractions(true);
        let request = Request::new(value.to_integer(), &tiles[..]).unwrap().with_rules(rules);

        let text = slip(&tree.spell(0), place, choice);
        let mut numbers = Vec::new();
        let is_right = reference(&mut &text[..], &mut numbers) == Some(value);
        numbers.sort_unstable();
        let spelled = format!("{value} = {}", text.replace('*', r"\times "));
        prop_assert_eq!(verdict(&request, &spelled) == Verdict::Exact, is_right && numbers == tiles, "{}", spelled);

        let working = slip(&steps.join("\n"), place, choice);
        for text in dressed(&working).into_iter().chain([working.clone()]) {
            if steps.len() > 1 && verdict(&request, &text) == Verdict::Exact {
                prop_assert_eq!(reference_working(&working, &tiles, value), Some(true), "{}", text);
            }
        }
    }

    #[test]
    fn no_dress_makes_up_for_a_wrong_value_or_tile(tree in tree(), place: prop::sample::Index, use_all: bool) {
        let tiles = tree.tiles();
        let mut steps = Vec::new();
        let Some(value) = tree.work(&mut steps).filter(Value::is_integer) else { return Ok(()) };
        let value = value.to_integer();
        let rules = Rules::default().with_use_all(use_all).with_fractions(true);
        // No step makes so large a number, so it cannot stand in for the tile that it replaces.
        let mut others = tiles.clone();
        others[place.index(tiles.len())] = u64::MAX;
        // One step after a dash is a plain answer with a leading minus.
        let is_working = |text: &String| steps.len() > 1 || !text.starts_with("- ");
        for text in dressed(&steps.join("\n")).into_iter().filter(is_working) {
            let is_exact = |target, tiles: &[u64]| verdict(&Request::new(target, tiles).unwrap().with_rules(rules), &text) == Verdict::Exact;
            prop_assert!(is_exact(value, &tiles), "{}", text);
            prop_assert!(!is_exact(value + 1, &tiles) && !is_exact(value, &others), "{}", text);
        }
    }

    #[test]
    fn a_plain_answer_has_the_strict_verdict(text in "[-+*/x()\\[\\] \n=0-7]{1,9}", fractions: bool) {
        let request = Request::new(4, [1, 2, 3, 4, 7]).unwrap().with_rules(Rules::default().with_fractions(fractions));
        let strict = strictly(&request, &text);
        let lenient = verdict(&request, &text);
        prop_assert!(strict == lenient || matches!(strict, Verdict::Illegal(_)));
    }
}

fn strictly(request: &Request, text: &str) -> Verdict {
    let mut reading = Reading::default();
    reading.strict = true;
    grade(request, text, reading).verdict
}
