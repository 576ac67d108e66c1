// A round as it is stored. Later releases must read this form: add fields, and change none.

/** One step. The result takes the place of its second number. */
export interface Move {
  from: number;
  to: number;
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
  hints: number;
  /** What is in the text box. */
  typed: string;
  /** When the time is up, in milliseconds since 1970, once the clock has started. */
  deadline: number | null;
  isOver: boolean;
}

export const NEW_ROUND: Round = {
  moves: [],
  closest: null,
  hints: 0,
  typed: "",
  deadline: null,
  isOver: false,
};

export function isWon(round: Round | undefined): boolean {
  return round?.closest?.distance === 0;
}

export function pointsOf(round: Round | undefined): number {
  return round?.isOver ? (round.closest?.points ?? 0) : 0;
}

/** What is in each place of the table. One whose number was used is `null`. */
export function placesOf(numbers: string[], { moves }: Round): (string | null)[] {
  const places: (string | null)[] = [...numbers];
  for (const { from, to, value } of moves) {
    if (from in places && to in places) {
      places[from] = null;
      places[to] = value;
    }
  }
  return places;
}

function hasTypes(value: unknown, types: Record<string, string>): boolean {
  const fields: Record<string, unknown> = Object(value);
  return Object.entries(types).every(([name, type]) => typeof fields[name] === type);
}

function isAttempt(value: unknown): boolean {
  const { working } = Object(value);
  const hasLines = Array.isArray(working) && working.every((line) => typeof line === "string");
  return hasLines && hasTypes(value, { value: "string", distance: "number", points: "number" });
}

/** Whether something that was stored is a round. */
export function isRound(value: unknown): value is Round {
  const { moves, closest, deadline } = Object(value);
  const moveTypes = { from: "number", to: "number", step: "string", value: "string" };
  return (
    hasTypes(value, { hints: "number", typed: "string", isOver: "boolean" }) &&
    Array.isArray(moves) &&
    moves.every((move) => hasTypes(move, moveTypes)) &&
    (closest === null || isAttempt(closest)) &&
    (deadline === null || typeof deadline === "number")
  );
}
