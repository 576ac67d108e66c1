// A round as it is stored. Later releases must read this form: add fields, and change none.
import type { Tap } from "../protocol";

/** One step, by the places of its two numbers. */
export interface Move {
  from: number;
  to: number;
  sign?: string;
  /** As `100 * 6 = 600`. */
  step: string;
  value: string;
}

/** A legal answer. */
export interface Attempt {
  working: string[];
  value: string;
  distance: number;
  points: number;
}

export interface Round {
  moves: Move[];
  /** The closest number that was made, even if it was then used up or undone. */
  closest: Attempt | null;
  /** The best of the tries before this one. */
  earlier?: Attempt | null;
  hints: number;
  /** The names of those hints. Rounds of earlier releases have none. */
  hinted?: string[];
  /** What is in the text box. */
  typed: string;
  /** When the time is up, in milliseconds since 1970, once the clock has started. */
  deadline: number | null;
  isOver: boolean;
  /** The clock ended it. */
  isTimeUp?: boolean;
}

export const NEW_ROUND: Round = {
  moves: [],
  closest: null,
  hints: 0,
  hinted: [],
  typed: "",
  deadline: null,
  isOver: false,
  isTimeUp: false,
};

export function isWon(round: Round | undefined): boolean {
  return round?.closest?.distance === 0;
}

/** Whether an answer is closer than another, or as close and worth more. */
export function isBetter(attempt: Attempt, other: Attempt | null): boolean {
  if (!other || attempt.distance < other.distance) return true;
  return attempt.distance === other.distance && attempt.points > other.points;
}

/** What an earlier try scored, if that beats this one. */
export function earlierBest({ earlier, closest }: Round): number | undefined {
  return earlier && earlier.points > (closest?.points ?? 0) ? earlier.points : undefined;
}

export function workingOf({ moves }: Round): string[] {
  return moves.map(({ step }) => step);
}

export function pointsOf(round: Round | undefined): number {
  return round?.isOver ? (round.closest?.points ?? 0) : 0;
}

/** The moves of a round, for the engine. One that was stored without its sign has it in its step. */
export function tapsOf({ moves }: Round): Tap[] {
  const signIn = (step: string): string => step.split(" ")[1] ?? "";
  return moves.map(({ from, to, sign, step }) => ({ from, to, sign: sign ?? signIn(step) }));
}

function hasTypes(value: unknown, types: Record<string, string>): boolean {
  const fields: Record<string, unknown> = Object(value);
  return Object.entries(types).every(([name, type]) => typeof fields[name] === type);
}

function isTexts(value: unknown): boolean {
  return Array.isArray(value) && value.every((item) => typeof item === "string");
}

function isAttempt(value: unknown): boolean {
  const types = { value: "string", distance: "number", points: "number" };
  return isTexts(Object(value).working) && hasTypes(value, types);
}

/** Whether something that was stored is a round. */
export function isRound(value: unknown): value is Round {
  const { moves, closest, deadline, hinted = [], earlier = null } = Object(value);
  const moveTypes = { from: "number", to: "number", step: "string", value: "string" };
  return (
    hasTypes(value, { hints: "number", typed: "string", isOver: "boolean" }) &&
    isTexts(hinted) &&
    Array.isArray(moves) &&
    moves.every((move) => hasTypes(move, moveTypes)) &&
    [closest, earlier].every((attempt) => attempt === null || isAttempt(attempt)) &&
    (deadline === null || typeof deadline === "number")
  );
}
