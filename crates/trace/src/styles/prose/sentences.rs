//! What the prose may say. Any sentence of a list is true wherever that list is used.
//!
//! `{t}` is the target, and `{all}` a table. `{s}` is a step, whose numbers are `{a}` and `{b}` and
//! whose result is `{c}`. `{k}` is another number, `{e}` an expression, and `{d}` a distance.

pub(super) type Sentences = &'static [&'static str];

pub(super) const OPENINGS: Sentences = &[
    "I need {t} from {all}.",
    "The target is {t}, and I have {all}.",
    "Let me see how to get {t} out of {all}.",
    "I have {all} to work with, and I want {t}.",
    "With {all} on the table, the goal is {t}.",
    "How can I turn {all} into {t}?",
    "So, {t} from {all}.",
    "I'm aiming for {t} with {all}.",
];
pub(super) const ALL_NEEDED: Sentences = &[
    "Every number has to be used once.",
    "None of them may be left over.",
    "I must use each of them exactly once.",
    "They all have to go in.",
];
pub(super) const SOME_NEEDED: Sentences = &[
    "I don't have to use them all.",
    "Each can be used once at most.",
    "Some may be left over.",
    "I can leave out any that I don't need.",
];

pub(super) const FIRST_STEPS: Sentences = &[
    "Try {s}.",
    "Let me try {s}.",
    "What about {s}?",
    "One option is {s}.",
    "Suppose I take {s}.",
    "I could do {s}.",
    "Let's see where {s} leads.",
];
pub(super) const LATER_STEPS: Sentences =
    &["Then {s}.", "Next, {s}.", "Now {s}.", "From there, {s}.", "After that, {s}.", "And {s}."];
pub(super) const WISHED_STEPS: Sentences = &["And {s}.", "I can make it: {s}.", "Here it is: {s}."];
pub(super) const SUMS: Sentences =
    &["Adding {a} and {b} gives {c}.", "{a} plus {b} is {c}.", "Together, {a} and {b} make {c}."];
pub(super) const DIFFERENCES: Sentences = &[
    "Taking {b} from {a} gives {c}.",
    "{a} minus {b} is {c}.",
    "If I subtract {b} from {a}, I get {c}.",
];
pub(super) const PRODUCTS: Sentences = &[
    "Multiplying {a} by {b} gives {c}.",
    "{a} times {b} is {c}.",
    "The product of {a} and {b} is {c}.",
];
pub(super) const QUOTIENTS: Sentences = &[
    "Dividing {a} by {b} gives {c}.",
    "{a} divided by {b} is {c}.",
    "If I divide {a} by {b}, I get {c}.",
];
pub(super) const TABLES: Sentences = &[
    "That leaves {all}.",
    "Now I have {all}.",
    "I'm left with {all}.",
    "The numbers are now {all}.",
    "So I'm down to {all}.",
];

/// The one step of two numbers that cannot win.
pub(super) const NEAREST: Sentences = &[
    "The nearest I can get is {s}.",
    "At best, {s}.",
    "The closest step is {s}.",
    "No step on those gets closer than {s}.",
];

// The reasons, in the order of the aims.
/// This one comes before its step, as a wish.
pub(super) const PARTNER: Sentences = &[
    "I have {k}, and {e} = {t}, so I want {c}.",
    "Since {e} = {t} and {k} is there, {c} would do.",
    "To get {t} with my {k}, I need {c}, as in {e}.",
    "Working backwards: {t} is {e}, and I already have {k}.",
];
pub(super) const FRACTION: Sentences = &[
    "That is a fraction, which whole steps could not give.",
    "A fraction gives me something new to work with.",
    "Whole steps had no such number.",
];
pub(super) const PRODUCT: Sentences = &[
    "That product is close to {t}.",
    "It lands near {t}, which is a good base.",
    "A product so close to {t} is worth a try.",
];
pub(super) const TOO_SOON: Sentences = &[
    "That is {t} itself, but the rest must be used up too.",
    "It hits {t}, if only I can use the rest without changing it.",
];
pub(super) const TOWARDS_A_PRODUCT: Sentences = &[
    "With my {k}, {s} would land near {t}.",
    "That looks good, since {s} is close to {t}.",
    "I have {k} too, and {s} is not far from {t}.",
];
pub(super) const TOWARDS_AN_EXACT_PRODUCT: Sentences = &[
    "With my {k}, {s}, though the rest must be used up too.",
    "That looks good, since {s}, if I can also use the rest.",
];
pub(super) const FACTOR: Sentences = &[
    "{c} is a factor of {t}: the other numbers would have to make {k}.",
    "Since {t} = {c} * {k}, the rest might give me {k}.",
    "{t} is {c} times {k}, so {k} from the rest would do it.",
];
pub(super) const EVEN_DIVISION: Sentences = &[
    "Few divisions come out whole, so it is worth a look.",
    "That division is exact, which is promising.",
    "It divides evenly, which is rare enough to try.",
];
pub(super) const DIVISOR: Sentences = &[
    "{c} goes into my {k}, so I could divide.",
    "That would let me divide {k} by {c}.",
    "I have {k}, which {c} divides.",
];
pub(super) const MULTIPLE: Sentences = &[
    "{c} is a multiple of my {k}, so I could divide.",
    "That would let me divide {c} by {k}.",
    "I have {k}, which divides {c}.",
];
pub(super) const CLOSER: Sentences = &[
    "That is closer to {t} than any number I had.",
    "It gets me nearer to {t} than before.",
    "None of my numbers was so near {t}.",
];
/// This one comes before the first such step of a table.
pub(super) const SMALL: Sentences = &[
    "No step stands out, so I go by the smallest result.",
    "With nothing to aim for, I will take small results first.",
    "I see no lead here, so small results come first.",
];
/// The same, after steps that had a reason.
pub(super) const SMALL_NOW: Sentences = &[
    "No other step stands out, so I go by the smallest result.",
    "I am out of leads, so I will take the rest, small results first.",
    "That was the last lead here. Now small results come first.",
];
pub(super) const IDLE: Sentences =
    &["That makes nothing new, but it uses up a number.", "It only gets rid of a number."];

pub(super) const TOO_LOW: Sentences = &[
    "That is {d} short of {t}.",
    "Too low, by {d}.",
    "That is still {d} below the target.",
    "It falls short of {t}.",
];
pub(super) const TOO_HIGH: Sentences = &[
    "That overshoots {t} by {d}.",
    "Too high, by {d}.",
    "That ends {d} above the target.",
    "It goes past {t}.",
];

// Why a table is left. `{n}` is a count of steps, with its noun.
pub(super) const FAILED: Sentences = &[
    "I took {n} from {all}, and got no nearer than {c}.",
    "After {n} from {all}, my best was {c}.",
    "So {all} will not do: {n} led no closer than {c}.",
];
/// Its branches all ran into tables that had failed.
pub(super) const FAILED_AGAIN: Sentences = &[
    "I took {n} from {all}, and found nothing new.",
    "After {n} from {all}, I have only met what failed before.",
];
pub(super) const REPEATS: Sentences = &[
    "Any other step there leaves numbers that have already failed.",
    "Whatever else I could do there, I have seen fail before.",
];
pub(super) const ONLY_REPEATS: Sentences = &[
    "Every useful step from {all} leaves numbers that have already failed.",
    "From {all}, I could only get back to what failed before.",
];
pub(super) const NO_STEP: Sentences =
    &["No step from {all} makes anything new.", "With {all}, there is no useful step to take."];
pub(super) const CUT: Sentences = &[
    "I went through the other ways on from {all} too, and each one fails.",
    "Skipping the details: no other step from {all} works either.",
    "The rest of my search from {all} fails as well.",
];
pub(super) const LEFT_OUT: Sentences = &[
    "I will skip over {n} from {all} that got me nowhere.",
    "Leaving out the details, I took {n} from {all} without success.",
];
pub(super) const FRACTIONS: Sentences = &[
    "Whole steps cannot make {t}, so now I allow fractions.",
    "Nothing works in whole numbers. Let me search again, with fractions.",
    "That rules out whole steps, but I may still use fractions.",
];

pub(super) const RESTARTS: Sentences = &[
    "Let me start again from {all}.",
    "Back to the beginning, with {all}.",
    "Starting over: {all}.",
    "So I have {all} again.",
];
pub(super) const RETURNS: Sentences = &[
    "Back to {all}.",
    "Let me return to {all}.",
    "I'll go back to where I had {all}.",
    "Is there another way on from {all}?",
    "I'll try something else with {all}.",
];

pub(super) const ALREADY_THERE: Sentences =
    &["{t} is already there, so no step is needed.", "I already have {t}, so I'm done."];
pub(super) const WINS: Sentences = &[
    "That's the target.",
    "That's it.",
    "There it is.",
    "That is exactly {t}.",
    "Good, that works.",
    "Got it.",
];
pub(super) const SUMMARIES: Sentences = &[
    "Putting it together: {e} = {t}.",
    "In one line, {e} = {t}.",
    "So {e} = {t}.",
    "Written out, that is {e} = {t}.",
];
pub(super) const NO_WAY: Sentences = &[
    "That was every way, so {t} cannot be made.",
    "I have tried everything, and nothing makes {t}.",
    "No way is left: {t} is out of reach.",
];
