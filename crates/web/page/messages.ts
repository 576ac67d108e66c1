// Made from the Rust types by: UPDATE_MESSAGES=1 cargo test -p countdown-web

export type Job = "solve" | "cards" | "deal" | "play" | "hint" | "judge";

export type Tap = { from: number, sign: string, to: number, };

export type Answer = { target: string, numbers: Array<string>, value: string, distance: string, used: number, expression: string, steps: Array<string>, proven: boolean, 
/**
 * How hard people find it, as a sentence.
 */
rating: string | null, };

export type Verdict = { verdict: "exact" | "miss" | "illegal", points: number, value: string | null, 
/**
 * Near enough to say which of two misses is closer.
 */
distance: number, reason: string | null, };

export type Played = { from: number, sign: string, to: number, step: string, value: string, };

export type Standing = { 
/**
 * Those that were legal.
 */
moves: Array<Played>, 
/**
 * Why the next was not, if there was one.
 */
refusal: string | null, 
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

export type Fault = { field: string, message: string, };

export type Reply = { "kind": "best", answer: Answer, 
/**
 * An answer that is as close with fewer tiles.
 */
shortest: Answer | null, doubt: string | null, searching: boolean, } | { "kind": "solutions", first: Array<Answer>, count: number, complete: boolean, } | { "kind": "map", low: string, needed: Array<number>, complete: boolean, } | { "kind": "line", line: Answer | null, } | { "kind": "dealt", puzzles: Array<Answer>, } | { "kind": "standing" } & Standing | { "kind": "advice", steps: Array<string>, spare: Array<string>, lostAt: number | null, } | { "kind": "verdict" } & Verdict | { "kind": "fault" } & Fault | { "kind": "done" };
