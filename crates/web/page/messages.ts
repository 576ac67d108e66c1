// Made from the Rust types by: UPDATE_MESSAGES=1 cargo test -p countdown-web

export type Job = "solve" | "cards" | "deal" | "step" | "hint" | "judge";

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

export type Fault = { field: string, message: string, };

export type Reply = { "kind": "best", answer: Answer, 
/**
 * An answer that is as close with fewer tiles.
 */
shortest: Answer | null, doubt: string | null, searching: boolean, } | { "kind": "solutions", first: Array<Answer>, count: number, complete: boolean, } | { "kind": "map", low: string, needed: Array<number>, complete: boolean, } | { "kind": "line", line: Answer | null, } | { "kind": "dealt", puzzles: Array<Answer>, } | { "kind": "stepped", step: string, value: string, judged: Verdict, } | { "kind": "advice", steps: Array<string>, spare: Array<string>, lostAt: number | null, } | { "kind": "verdict" } & Verdict | { "kind": "fault" } & Fault | { "kind": "done" };
