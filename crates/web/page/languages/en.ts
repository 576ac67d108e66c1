// All that the page says, in English. Its type is that of every other language.
import { grammarOf } from "../grammar";
import type { Rating, Wordings } from "../protocol";

const { counted, listed, date } = grammarOf("en-GB");

const tiles = (count: number): string => counted(count, { one: "# tile", other: "# tiles" });
const points = (count: number): string => counted(count, { one: "# point", other: "# points" });
const pieces = (count: number, areCards: boolean): string =>
  areCards ? counted(count, { one: "# card", other: "# cards" }) : tiles(count);

const DIFFICULTIES = ["very easy", "easy", "medium", "hard", "very hard"];

function howOften(chance: number): string {
  const percent = Math.round(100 * chance);
  if (percent === 0) return "less than 1 time in 100";
  if (percent === 100) return "almost every time";
  return `about ${counted(percent, { one: "# time", other: "# times" })} in 100`;
}

const off = (gap: number): string => (gap > 0 ? `${gap} short` : `${-gap} too many`);
const mend = (by: number): string => (by > 0 ? `add the ${by}` : `take away the ${-by}`);

const problems: Wordings = {
  notANumber: ({ text }) => `'${text}' is not a whole number.`,
  tooLarge: ({ text }) => `'${text}' is too large.`,
  tooSmall: ({ text }) => `'${text}' is too small.`,
  ambiguous: ({ text }) => `Is '${text}' one number or two? Put only spaces between numbers.`,
  notACount: ({ text, most }) => `'${text}' is not a whole number from 0 to ${most}.`,
  notAChoice: ({ text }) => `'${text}' is not one of the choices.`,
  notADate: ({ text }) => `'${text}' is not a date such as 2030-01-31.`,
  notARange: () => "The targets must be whole numbers, the smaller first.",
  tooManyPuzzles: ({ most }) => `A sheet has at most ${most} puzzles.`,
  notAPool: () => "Write the numbers to draw from as 1..10, 25, 50.",
  poolTooSmall: () => "There are too few numbers to draw from.",
  tileCount: ({ most }) => `Give 1 to ${most} numbers.`,
  mostBelow: ({ needed, most }) => `${tiles(needed)} must be used, but “Most tiles” is ${most}.`,
  fewestAbove: ({ least, count }) => `“Fewest tiles” is ${least}, but you have ${tiles(count)}.`,
  cannotRequire: ({ tile }) => `“Must use” asks for a ${tile} that the numbers do not have.`,
  zeroClashes: () => "These conditions cannot be used with a 0.",
  onlySoMany: ({ count }) =>
    `${count === 0 ? "There is no such puzzle" : `Only ${count} can be made`}: try other targets, operations or difficulties.`,
  tooRare: () => "Such puzzles are too rare: try other targets, operations or difficulties.",
  noLine: () => "No line of these cards makes the target.",
  outOfTime: () => "The search took too long.",
  outOfMemory: () => "The search ran out of memory.",
  overflow: () => "Some steps were too large to work out.",
  impossible: () => "These choices do not go together.",
  engineStopped: () => "The engine stopped. Reload the page.",
  empty: () => "Write an answer first.",
  unreadable: () => "That cannot be read. Write (7 + 3) × 5, or 7 + 3 = 10, 10 × 5 = 50.",
  unpaired: () => "A bracket has no partner.",
  noBrackets: () => "This game has no brackets: work from left to right.",
  notATile: ({ number }) => `${number} is not one of the numbers.`,
  overused: ({ tile, used, given }) =>
    `${tile} is used ${used === 2 ? "twice" : `${used} times`}, but you have only ${given}.`,
  notOnTable: ({ number, isRepeat, table }) =>
    `There is no ${isRepeat ? "other " : ""}${number} to use: the table has ${listed(table)}.`,
  unused: ({ numbers }) => `Every number must be used. Left over: ${listed(numbers)}.`,
  negative: ({ step }) => `${step} is negative.`,
  fraction: ({ step }) => `${step} is not a whole number.`,
  byZero: () => "You cannot divide by zero.",
  falseResult: ({ expression, value, claim }) => `${expression} is ${value}, not ${claim}.`,
  operation: ({ sign, allowed }) => `${sign} is used, but the operations allowed are ${allowed}.`,
  outOfLine: ({ last }) => `Each step must go on from the last result, ${last}.`,
};

const en = {
  language: { tag: "en", name: "English", short: "EN", label: "Language" },
  title: ["Countdown", "numbers"],
  date,
  points,
  problems,
  rating: ({ difficulty, named, chance }: Rating) =>
    `Difficulty ${difficulty} of 5${named ? `, ${DIFFICULTIES[difficulty - 1]}` : ""}: people solve it ${howOften(chance)}.`,
  views: { label: "Views", solve: "Solve", play: "Play", board: "Board", print: "Print" },
  games: {
    countdown: "Countdown",
    "24": "24 game",
    "make-10": "Make 10",
    mathador: "Mathador",
    inspiration: "Inspiration",
  },
  signs: { "+": "plus", "-": "minus", "*": "times", "/": "divided by" },
  rules: {
    joiner: "; ",
    inLine: "Every card once, left to right",
    all: "Every number once",
    some: "Each number at most once",
    fractions: "fractions allowed",
    whole: "whole steps",
    signsScore: "signs score",
    only: (signs: string) => `only ${signs}`,
    required: (numbers: string[]) => `must use ${listed(numbers)}`,
    atLeast: (count: string) => `at least ${count} tiles`,
    atMost: (count: string) => `at most ${count} tiles`,
  },
  form: {
    game: "Game",
    difficulty: "Difficulty",
    difficulties: DIFFICULTIES,
    any: "Any",
    large: "Large numbers",
    span: (low: string, high: string) => `${low} to ${high}`,
    operations: "Operations",
    clock: "Clock",
    seconds: (count: number) => counted(count, { one: "# second", other: "# seconds" }),
    minutes: (count: number) => counted(count, { one: "# minute", other: "# minutes" }),
    off: "Off",
    dealing: "Dealing",
    lowest: "Targets from",
    highest: "Targets up to",
    presets: "Numbers to deal",
    television: "As on television",
    custom: "Your choice",
    preset: (count: number, largest: number) =>
      `${["Three", "Four", "Five"][count - 3]} numbers up to ${largest}`,
    tiles: "How many",
    pool: "Drawn from",
  },
  /** The words between steps, and what parts the thousands of a number beside a comma. */
  working: { joiner: /\b(and )?then\b/gi, thousands: /(?<=\d)[\u00a0\u202f](?=\d{3}\b)/g },
  share: { label: "Share", copied: "Link copied", select: "Copy this link:" },
  scoring: {
    sum: (sum: string, score: number) => `Target and signs: ${sum} = ${points(score)}.`,
    coup: (score: number) => `Each sign once is a Mathador: ${points(score)}.`,
    stray: "A step that does not lead to the target earns nothing.",
  },
  puzzle: {
    label: "Puzzle",
    numbers: "Numbers",
    make: "Make",
    secondsLeft: "Seconds left",
    start: "Start",
    solution: "A solution",
    nothingCloser: "Nothing comes closer.",
    nothingCloserFound: "Nothing closer was found.",
    mostPoints: (score: number) => `It scores ${points(score)}, and no answer scores more.`,
    timeIsUp: "Time is up",
  },
  entry: {
    target: "Target",
    numberKeys: "Keys for the numbers",
    targetKeys: "Keys for the target",
    delete: "Delete",
    clear: "Clear",
    tapHand: (count: number, areCards: boolean) => `Tap ${pieces(count, areCards)}.`,
    tapPuzzle: (count: number, areCards: boolean) =>
      `Tap ${pieces(count, areCards)}, then the target.`,
    tapMoreOrTarget: (count: number) => `Tap ${count} more, or go on to the target.`,
    tapTarget: "Now tap the target.",
    nextHand: "Another key starts the next puzzle.",
    tiles: "Tiles",
    tile: (place: number, tile: string) => `Tile ${place}: ${tile}`,
    aimed: (target: string) => `Target: ${target}`,
    empty: "empty",
    type: "Type",
    goOn: "Go on",
    tapMore: (count: number) => `Tap ${count} more.`,
    replace: "The next key replaces this tile.",
  },
  solve: {
    answer: "Answer",
    steps: "Steps",
    exact: "Exact",
    away: (distance: string) => `${distance} away`,
    noSolution: "No solution",
    leftToRight: "Worked strictly left to right, with no brackets.",
    stop: "Stop",
    searching: "The best so far, not yet proven best.",
    stopped: "Stopped. This is the best so far, not proven best.",
    stoppedEarly: "Stopped before anything was found.",
    unproven: "Not proven best.",
    fewestTiles: "With the fewest tiles",
    solutions: (count: number) =>
      counted(count, { one: "# distinct solution", other: "# distinct solutions" }),
    nearMisses: (count: number) =>
      counted(count, { one: "# way to come this close", other: "# ways to come this close" }),
    atLeast: (amount: string) => `At least ${amount}`,
    naturalFirst: "The most natural come first.",
    showFirst: (count: number) => `Show the first ${count}`,
    showAll: "Show them all",
    working: "Searching…",
    closest: (distance: string) => `This is the closest, ${distance} away.`,
  },
  conditions: {
    title: "Rules and conditions",
    useAll: "Use every number",
    fractions: "Allow fractions and negative steps",
    require: "Must use",
    fewest: "Fewest tiles",
    most: "Most tiles",
  },
  map: {
    title: "Every target",
    reach: (count: number, isComplete: boolean, span: string) =>
      `These numbers reach ${isComplete ? "" : "at least "}${counted(count, { one: "# target", other: "# targets" })} from ${span}.`,
    key: "The small digit is how many tiles a target needs.",
    hundreds: "Hundreds",
    hundred: (start: string, reached: number, all: number) =>
      `${start} and up: ${reached} of ${all} reached`,
    cells: "Targets; use the arrow keys",
    tiles,
    outOfReach: "out of reach",
    notFound: "not found yet",
  },
  round: {
    label: "Round",
    table: "Numbers on the table",
    signs: "Signs",
    closest: (value: string) => `Closest so far: ${value}`,
    forSigns: (score: number) => `Signs so far: ${points(score)}.`,
    best: (score: number) => `Your best: ${points(score)}.`,
    undo: "Undo",
    hint: "Hint",
    finish: "Finish",
    finishForGood: "Finish for good",
    keepPlaying: "Keep playing",
    working: "Your working",
    typed: "Or type an answer",
    typedForm: "Typed answer",
    submit: "Submit",
    keyboard:
      "On a keyboard, type numbers and + − * /, then Enter. Keys work from left to right. Backspace takes back.",
    setup: "New round",
    another: "Another round",
    choice: "Or a round of your choice",
    scoring: "As on Countdown: 10 points for the target, 7 within five of it, and 5 within ten.",
    signScoring:
      "5 points for the target, and 1 for each + or ×, 2 for − and 3 for ÷. All four signs make 18.",
    next: "Next round",
    again: "Try again",
    unsaved: "This browser is not saving your results. They last until you close the page.",
  },
  coach: {
    howTo: "Tap a number, a sign and another number.",
    numberFirst: "Tap a number first.",
    goOn: "Go on from the last result: tap a sign, then a card.",
    stuck: "Nothing is left: undo, or finish.",
    notAllUsed: "That is the target, but every number must be used.",
    couldBeMore: (score: number) => `That scores ${points(score)}. Try for more, or finish.`,
    tookBack: (step: string) => `Took back ${step}.`,
    makes: (value: string) => `That makes ${value}.`,
    notThere: (number: string) => `There is no ${number} on the table.`,
    bracket: "Brackets go in the box below, with the rest of the line.",
    lastChance: "This puzzle cannot be played again.",
    otherTab: "This puzzle was played in another tab too.",
    endWith: (step: string) => `Aim to end with ${step}.`,
    useEvery: "Use every number that is on the table.",
    leave: (numbers: string[]) => `Leave ${listed(numbers)} aside.`,
    tryStep: (step: string) => `Try ${step}.`,
    isOnTable: (target: string) => `${target} is on the table.`,
    cannotBeMade: (target: string, closest: string) =>
      `${target} cannot be made. The closest is ${closest}.`,
    lost: (target: string, step: number, back: number) =>
      `${target} went out of reach at step ${step}. Undo ${counted(back, { one: "# step", other: "# steps" })}.`,
    mendFirst: "Mend it or empty the box, then finish.",
    leftToRight: "Keys work from left to right. For another order, use the box.",
  },
  result: {
    label: "Result",
    timeRanOut: "Time ran out.",
    noAnswer: (target: string) => `The target was ${target}. You had no answer.`,
    notAllUsed: (target: string) => `You made ${target}, but with numbers left over.`,
    won: (target: string) => `You made ${target}!`,
    near: (value: string, distance: number, target: string) =>
      `You made ${value}, which is ${distance} away from ${target}.`,
    missed: (value: string, target: string) => `You made ${value}, which is not ${target}.`,
    hints: (count: number) =>
      `You played with ${counted(count, { one: "# hint", other: "# hints" })}.`,
    lostAt: (target: string, at: number, step: string) =>
      `${target} went out of reach at step ${at}, ${step}.`,
    inReach: (steps: string[]) => `It was still in reach: ${steps.join(", then ")}.`,
    yours: "Yours",
    lastSteps: "Your steps at the end",
    natural: "A natural way",
    better: (score: number) => `A better way: ${points(score)}`,
    asGood: (score: number) => `A way to ${points(score)}`,
    closest: (value: string) => `The closest: ${value}`,
    closestFound: (value: string) => `The closest found: ${value}`,
    from: (numbers: string[]) => `From ${numbers.join(", ")}.`,
    openInSolve: "Open in Solve",
  },
  methods: {
    names: {
      adding: "Adding up",
      times: "Multiply and adjust",
      multiplier: "Build a multiplier",
      factors: "Factors",
      split: "Split multiplication",
      dividing: "Dividing",
    },
    about: {
      adding: "Add and take away. There is no need to multiply.",
      times: "Multiply two tiles to get near, then mend the rest.",
      multiplier: "Make the number to multiply by, then mend the rest.",
      factors: "Find a number that divides the target.",
      split: "Add or take away before you multiply, and again after.",
      dividing: "A division gives a number that you need.",
    },
    /** What parts two sentences. */
    space: " ",
    titled: (name: string) => `${name}.`,
    method: (name: string) => `Method: ${name}.`,
    used: (name: string) => `Your method: ${name}.`,
    natural: (name: string) => `The most natural: ${name}.`,
    missed: (name: string) => `The method you missed: ${name}.`,
    /** With no `start`, the value is a tile. A gap, a shift and a last are below 0 if they are taken away. */
    near: (start: string | undefined, value: number, gap: number, isTile: boolean) =>
      `${start ? `${start} is` : "Start from"} ${value}, which is ${off(gap)}${isTile ? `, so ${mend(gap)}` : ""}.`,
    split: (step: string, worth: number, base: number, shift: number, last: number) =>
      `${step} is ${worth}, so ${shift > 0 ? `add the ${shift} to` : `take the ${-shift} from`} ${base} before you multiply, then ${last > 0 ? `add ${last}` : `take away ${-last}`}.`,
    backwards: (back: string, value: number, forth: string) =>
      `Work backwards: ${back} is ${value}, so aim for ${forth}.`,
    make: (parts: [number, string][]) =>
      `Make ${listed(parts.map(([value, expression]) => `${value} as ${expression}`))}.`,
  },
  progress: {
    title: "Your progress",
    columns: ["Method", "Played", "Won", "Expected"],
    key: "Only a first try counts, and only a win without hints. Expected, the upright mark, is how many would be solved on television. Tap a method to practise it.",
    bestStreak: (days: number) =>
      `Best streak: ${counted(days, { one: "# day", other: "# days" })}.`,
    practise: (name: string) => `Practise: ${name}`,
    why: {
      weakest: "So far this is your weakest method.",
      missed: "You missed this one last.",
      unpractised: "You have played this one least.",
    },
  },
  daily: {
    title: "The daily five",
    about: "From very easy to very hard, with no clock, and the same for everyone.",
    streak: (days: number) => `Streak: ${counted(days, { one: "# day", other: "# days" })}.`,
    inARow: (days: number) => `${days} days in a row`,
    today: "Today's puzzles",
    next: "Next puzzle",
    playRound: "Play a round",
    elsewhere: "Other rounds and games",
    levels: "The day's puzzles",
    level: (level: number, outcome: string) => `Puzzle ${level}: ${outcome}`,
    unfinished: "not finished",
    helped: (score: string) => `${score} with hints`,
    stillCounts: "A new day has begun. This puzzle still counts.",
    isPast: "This day is over, and no longer counts for your streak.",
    history: "History",
    inSum: "Your day",
    share: "Share the day",
    copied: "Copied",
    selectToCopy: "Select the lines to copy them",
  },
  file: {
    title: "Keep your results",
    why: "A browser may clear what it stores. A file keeps your daily results and your progress, and takes them elsewhere.",
    save: "Save to a file",
    load: "Load a file",
    refused: "This is not a file of results, or it is damaged. Nothing was changed.",
    tooNew: "This file is from a later version of the page. Nothing was changed.",
    added: (count: number) =>
      counted(count, { one: "# result was added.", other: "# results were added." }),
    improved: (count: number) =>
      counted(count, {
        one: "# better result replaced yours.",
        other: "# better results replaced yours.",
      }),
    kept: (count: number) =>
      counted(count, {
        one: "# of yours was better, and was kept.",
        other: "# of yours were better, and were kept.",
      }),
    nothingNew: "You already had all of these results.",
  },
  board: {
    form: "Choose the puzzle",
    deal: "Deal",
    ownNumbers: "Your own numbers",
    ownTarget: "Your target",
    needsTarget: "Enter a target for these numbers, or deal.",
    pause: "Pause",
    reveal: "Reveal a step",
    hide: "Hide the steps",
    methodForm: "Check a method",
    method: "A pupil's method",
    example: (method: string) => `A pupil's method, as ${method}`,
    check: "Check",
    exact: (score: number) => `Exact: ${points(score)}.`,
    near: (value: string, distance: number, score: number) =>
      `That makes ${value}, ${distance} away: ${points(score)}.`,
    missed: (value: string, score: number) => `That makes ${value}: ${points(score)}.`,
    own: "Your own puzzle",
    putUp: "Put up",
    toApply: "with the new settings",
    pupilSteps: "The pupil's steps",
    unfinished: (table: string[]) => `Right so far, with ${listed(table)} left.`,
    whoseScoring: "(As Countdown scores.)",
  },
  print: {
    form: "Worksheet",
    count: "Puzzles",
    seed: "Seed",
    withAnswers: "Include the answers",
    print: "Print",
    others: "Other puzzles",
    command: "The same puzzles come from",
    problems: (game: string) => `${game}: reach the target`,
    answers: (game: string) => `${game}: answers`,
    name: "Name",
    sheet: (seed: string) => `Sheet ${seed}`,
    difficulty: (span: string) => `difficulty ${span}`,
    used: (span: string) => `${span} tiles`,
    targets: (span: string) => `targets ${span}`,
    large: (count: string) => `${count} large`,
    page: (page: number, pages: number) => `page ${page} of ${pages}`,
    own: "Or your own puzzles, one to a line",
    largeType: "Large type",
    puzzle: (place: number) => `Puzzle ${place}: `,
    from: (pool: string) => `from ${pool}`,
  },
};

export type Catalogue = typeof en;

export default en;
