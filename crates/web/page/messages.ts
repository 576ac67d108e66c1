// Made from the Rust types and games by: UPDATE_MESSAGES=1 cargo test -p countdown-web

export type Job = "solve" | "cards" | "deal" | "play" | "hint" | "judge" | "submit";

export type Tap = { from: number, sign: string, to: number, };

export type Rating = { difficulty: number, 
/**
 * The chance that they solve it.
 */
chance: number, 
/**
 * Whether the name of the difficulty fits that.
 */
named: boolean, };

export type Story = { "kind": "near", start: string, value: number, gap: number, } | { "kind": "split", base: number, times: number, gap: number, shift: number, last: number, } | { "kind": "backwards", back: string, value: number, forth: string, };

export type Explanation = { method: Method, 
/**
 * There is none with a fraction, a 0 or a very large number.
 */
story: Story | null, 
/**
 * The numbers of the story that are no tiles, each with its expression.
 */
made: Array<[number, string]>, };

export type Answer = { target: string, numbers: Array<string>, value: string, distance: string, used: number, expression: string, steps: Array<string>, proven: boolean, rating: Rating | null, explanation: Explanation | null, 
/**
 * Its score, where signs score.
 */
points: number | null, };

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

export type Problem = { "kind": "notANumber", text: string, } | { "kind": "tooLarge", text: string, } | { "kind": "tooSmall", text: string, } | { "kind": "ambiguous", text: string, } | { "kind": "notACount", text: string, most: number, } | { "kind": "notAChoice", text: string, } | { "kind": "notARange" } | { "kind": "notAPool" } | { "kind": "tileCount", most: number, } | { "kind": "tooManyPuzzles", most: number, } | { "kind": "mostBelow", needed: number, most: number, } | { "kind": "fewestAbove", least: number, count: number, } | { "kind": "cannotRequire", tile: string, } | { "kind": "zeroClashes" } | { "kind": "onlySoMany", count: number, } | { "kind": "tooRare" } | { "kind": "poolTooSmall" } | { "kind": "noLine" } | { "kind": "outOfTime" } | { "kind": "outOfMemory" } | { "kind": "overflow" } | { "kind": "impossible" } | { "kind": "empty" } | { "kind": "unreadable" } | { "kind": "unpaired" } | { "kind": "noBrackets" } | { "kind": "notATile", number: string, } | { "kind": "overused", tile: string, used: number, given: number, } | { "kind": "notOnTable", number: string, isRepeat: boolean, table: Array<string>, } | { "kind": "unused", numbers: Array<string>, } | { "kind": "negative", step: string, } | { "kind": "fraction", step: string, } | { "kind": "byZero" } | { "kind": "falseResult", expression: string, value: string, claim: string, } | { "kind": "operation", sign: string, allowed: string, } | { "kind": "outOfLine", last: string, };

export type Fault = { field: string, problem: Problem, };

export type Reply = { "kind": "best", answer: Answer, 
/**
 * An answer that is as close with fewer tiles.
 */
shortest: Answer | null, doubt: Problem | null, searching: boolean, } | { "kind": "solutions", first: Array<Answer>, count: number, complete: boolean, } | { "kind": "map", low: string, needed: Array<number>, complete: boolean, } | { "kind": "line", line: Answer | null, } | { "kind": "dealt", puzzles: Array<Answer>, } | { "kind": "standing" } & Standing | { "kind": "advice", steps: Array<string>, spare: Array<string>, lostAt: number | null, 
/**
 * That of the solution that the steps finish.
 */
method: Method | null, } | { "kind": "verdict", judged: Verdict, 
/**
 * The steps that were read, if all are legal.
 */
steps: Array<string>, 
/**
 * What they leave, if the working is unfinished.
 */
table: Array<string> | null, method: Method | null, } | { "kind": "typed", taps: Array<Tap>, judged: Verdict, } | { "kind": "fault" } & Fault | { "kind": "done" };

export type Method = "adding" | "dividing" | "factors" | "split" | "multiplier" | "times";

export const NAMED_GAMES = {
  "countdown": {"fractions":false,"hasCards":false,"isInLine":false,"joinsDigits":false,"keys":["1","2","3","4","5","6","7","8","9","10","25","50","75","100"],"signPoints":null,"target":null,"tiles":6,"useAll":false},
  "24": {"fractions":true,"hasCards":true,"isInLine":false,"joinsDigits":false,"keys":["1","2","3","4","5","6","7","8","9","10","11","12","13"],"signPoints":null,"target":"24","tiles":4,"useAll":true},
  "make-10": {"fractions":true,"hasCards":false,"isInLine":false,"joinsDigits":true,"keys":["1","2","3","4","5","6","7","8","9","0"],"signPoints":null,"target":"10","tiles":4,"useAll":true},
  "krypto": {"fractions":false,"hasCards":false,"isInLine":false,"joinsDigits":false,"keys":["1","2","3","4","5","6","7","8","9","10","11","12","13","14","15","16","17","18","19","20","21","22","23","24","25"],"signPoints":null,"target":null,"tiles":5,"useAll":true},
  "training": {"fractions":true,"hasCards":false,"isInLine":false,"joinsDigits":false,"keys":["1","2","3","4","5","6","7","8","9","10","11","12","13","14","15","16","17","18","19","20","21","22","23","24","25","26","27","28","29","30","31","32","33","34","35","36","37","38","39","40","41","42","43","44","45","46","47","48","49","50","51","52","53","54","55","56","57","58","59","60","61","62","63","64","65","66","67","68","69","70","71","72","73","74","75","76","77","78","79","80","81","82","83","84","85","86","87","88","89","90","91","92","93","94","95","96","97","98","99"],"signPoints":null,"target":null,"tiles":3,"useAll":true},
  "mathador": {"fractions":false,"hasCards":false,"isInLine":false,"joinsDigits":false,"keys":["1","2","3","4","5","6","7","8","9","10","11","12","13","14","15","16","17","18","19","20"],"signPoints":{"*":1,"+":1,"-":2,"/":3},"target":null,"tiles":5,"useAll":false},
  "inspiration": {"fractions":true,"hasCards":true,"isInLine":true,"joinsDigits":false,"keys":["1","2","3","4","5","6","7","8","9","10","11","12","13"],"signPoints":null,"target":null,"tiles":4,"useAll":true},
};
