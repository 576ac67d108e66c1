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
}

export interface Replies {
  best: { answer: Answer; doubt: string | null; searching: boolean };
  solutions: { first: Answer[]; count: number; complete: boolean };
  map: { low: string; needed: number[]; complete: boolean };
  line: { line: string | null };
  dealt: { puzzles: Answer[] };
  value: { value: string };
  verdict: {
    verdict: "exact" | "miss" | "illegal";
    points: number;
    value: string | null;
    reason: string | null;
  };
  fault: { field: string; message: string };
  done: object;
}

export type Listeners = { [Kind in keyof Replies]?: (reply: Replies[Kind]) => void };
