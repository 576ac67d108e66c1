// The messages of `src/lib.rs` and `src/reply.rs`. The game's numbers are text, and so stay exact.

export type Job = "solve" | "cards" | "deal" | "step" | "hint" | "judge";

/** Named values, as typed. */
export type Fields = Record<string, string>;

export interface Answer {
  target: string;
  numbers: string[];
  value: string;
  distance: string;
  used: number;
  expression: string;
  steps: string[];
  proven: boolean;
  /** How hard people find the puzzle, as a sentence. */
  rating: string | null;
}

export interface Verdict {
  verdict: "exact" | "miss" | "illegal";
  points: number;
  value: string | null;
  distance: number;
  reason: string | null;
}

export interface Fault {
  field: string;
  message: string;
}

export interface Replies {
  best: { answer: Answer; shortest: Answer | null; doubt: string | null; searching: boolean };
  solutions: { first: Answer[]; count: number; complete: boolean };
  map: { low: string; needed: number[]; complete: boolean };
  line: { line: Answer | null };
  dealt: { puzzles: Answer[] };
  stepped: { step: string; value: string; judged: Verdict };
  advice: { steps: string[]; spare: string[]; lostAt: number | null };
  verdict: Verdict;
  fault: Fault;
  done: object;
}

export type Listeners = { [Kind in keyof Replies]?: (reply: Replies[Kind]) => void };
