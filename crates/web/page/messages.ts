// Made from the Rust types by: UPDATE_MESSAGES=1 cargo test -p countdown-web

export type Job = "solve" | "cards" | "deal" | "play" | "hint" | "judge" | "submit";

export type Tap = { from: number, sign: string, to: number, };

export type Rating = { difficulty: number, 
/**
 * How many times in a hundred they solve it.
 */
percent: number, };

export type Answer = { target: string, numbers: Array<string>, value: string, distance: string, used: number, expression: string, steps: Array<string>, proven: boolean, rating: Rating | null, };

export type Verdict = { "verdict": "legal", value: string, 
/**
 * Near enough to say which of two misses is closer. It is 0 for the target alone.
 */
distance: number, points: number, } | { "verdict": "illegal", problem: Problem, };

export type Played = { from: number, sign: string, to: number, step: string, value: string, };

export type Standing = { 
/**
 * Those that were legal.
 */
moves: Array<Played>, 
/**
 * Why the next was not, if there was one.
 */
refusal: Problem | null, 
/**
 * What lies in each place of the table.
 */
places: Array<string | null>, 
/**
 * The place that the next move must start from, if there is no choice.
 */
bound: number | null, canMove: boolean, 
/**
 * The verdict if the game ended here.
 */
judged: Verdict, };

export type Problem = { "kind": "notANumber", text: string, } | { "kind": "tooLarge", text: string, } | { "kind": "tooSmall", text: string, } | { "kind": "ambiguous", text: string, } | { "kind": "notACount", text: string, most: number, } | { "kind": "notAChoice", text: string, } | { "kind": "notARange" } | { "kind": "tileCount", most: number, } | { "kind": "mostBelow", needed: number, most: number, } | { "kind": "fewestAbove", least: number, count: number, } | { "kind": "cannotRequire", tile: string, } | { "kind": "onlyZeros" } | { "kind": "zeroClashes" } | { "kind": "onlySoMany", count: number, } | { "kind": "tooRare" } | { "kind": "noLine" } | { "kind": "outOfTime" } | { "kind": "outOfMemory" } | { "kind": "overflow" } | { "kind": "impossible" } | { "kind": "empty" } | { "kind": "unreadable" } | { "kind": "unpaired" } | { "kind": "noBrackets" } | { "kind": "notATile", number: string, } | { "kind": "overused", tile: string, used: number, given: number, } | { "kind": "notOnTable", number: string, isRepeat: boolean, table: Array<string>, } | { "kind": "unused", numbers: Array<string>, } | { "kind": "negative", step: string, } | { "kind": "fraction", step: string, } | { "kind": "byZero" } | { "kind": "falseResult", expression: string, value: string, claim: string, } | { "kind": "operation", sign: string, allowed: string, } | { "kind": "outOfLine", last: string, };

export type Fault = { field: string, problem: Problem, };

export type Reply = { "kind": "best", answer: Answer, 
/**
 * An answer that is as close with fewer tiles.
 */
shortest: Answer | null, doubt: Problem | null, searching: boolean, } | { "kind": "solutions", first: Array<Answer>, count: number, complete: boolean, } | { "kind": "map", low: string, needed: Array<number>, complete: boolean, } | { "kind": "line", line: Answer | null, } | { "kind": "dealt", puzzles: Array<Answer>, } | { "kind": "standing" } & Standing | { "kind": "advice", steps: Array<string>, spare: Array<string>, lostAt: number | null, } | { "kind": "verdict", judged: Verdict, } | { "kind": "typed", taps: Array<Tap>, judged: Verdict, } | { "kind": "fault" } & Fault | { "kind": "done" };
