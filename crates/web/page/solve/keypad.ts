// What the keys of the Solve view do to a puzzle. They act at the cursor, or else at the end.
import type { Changes } from "../address";
import { targetOf, tileSpans, tilesOf, traitsOf } from "../games";
import { say } from "../language";
import type { Fields } from "../protocol";

export type Field = "numbers" | "target";

/** The selection in the field that a person has chosen. */
export interface Cursor {
  field: Field;
  start: number;
  end: number;
}

/** What a key changes, and where the cursor is then. With none, the keys take their usual course. */
export interface Outcome {
  changes: Changes;
  cursor?: Cursor;
  /** It puts a whole puzzle away, so Back must bring that back. */
  startsNext?: boolean;
}

function isFull(state: Fields): boolean {
  return tilesOf(state).length >= traitsOf(state).tiles;
}

function isAtEnd({ numbers = "" }: Fields, cursor: Cursor): boolean {
  return cursor.start >= numbers.trimEnd().length;
}

/** The field that the keys are for. After the last tile comes the target, if one is needed. */
export function fieldFor(state: Fields, cursor: Cursor | undefined): Field {
  if (!cursor) return isFull(state) && !traitsOf(state).target ? "target" : "numbers";
  if (cursor.field === "target") return "target";
  return isFull(state) && !targetOf(state) && isAtEnd(state, cursor) ? "target" : "numbers";
}

/** Whether the keys are digits. In a card game the target is a card, unless its field is chosen. */
export function hasDigits(state: Fields, cursor: Cursor | undefined): boolean {
  const isCard = traitsOf(state).hasCards && cursor?.field !== "target";
  return fieldFor(state, cursor) === "target" && !isCard;
}

/** Whether a key puts a whole hand away, and is the first of the next. */
export function startsNext(state: Fields, cursor: Cursor | undefined): boolean {
  return !cursor && isFull(state) && fieldFor(state, cursor) === "numbers";
}

/** What a puzzle still needs, if anything. */
export function promptFor(state: Fields, cursor: Cursor | undefined): string | undefined {
  const { tiles, target, hasCards } = traitsOf(state);
  const missing = tiles - tilesOf(state).length;
  const isOnTarget = fieldFor(state, cursor) === "target";
  if (isOnTarget && !targetOf(state)) return say.entry.tapTarget;
  if (missing === tiles) {
    const isTargetKnown = Boolean(target || targetOf(state));
    return (isTargetKnown ? say.entry.tapHand : say.entry.tapPuzzle)(tiles, hasCards);
  }
  if (targetOf(state)) return undefined;
  return missing > 0 ? say.entry.tapMore(missing) : say.entry.mend;
}

export function afterKey(state: Fields, cursor: Cursor | undefined, key: string): Outcome {
  if (hasDigits(state, cursor)) return inTarget(state, cursor, key);
  if (fieldFor(state, cursor) === "target") return { changes: { target: key } };
  if (startsNext(state, cursor)) {
    return { changes: { numbers: key, target: undefined }, startsNext: true };
  }
  const outcome = inNumbers(state, cursor, key);
  const next = { ...state, numbers: outcome.changes.numbers ?? "" };
  const isDone = outcome.cursor && (!targetOf(next) || isAtEnd(next, outcome.cursor));
  return isFull(next) && isDone ? { changes: outcome.changes } : outcome;
}

export function afterDelete(state: Fields, cursor: Cursor | undefined): Outcome {
  if (fieldFor(state, cursor) === "numbers") return inNumbers(state, cursor);
  if (!shownTarget(state))
    return inNumbers(state, cursor?.field === "numbers" ? cursor : undefined);
  return hasDigits(state, cursor) ? inTarget(state, cursor) : { changes: { target: "" } };
}

/** What the target's field holds. */
export function shownTarget(state: Fields): string {
  return state.target ?? traitsOf(state).target ?? "";
}

/** Puts a `digit` in place of the selection. With none, takes out that or the digit before it. */
function inTarget(state: Fields, cursor: Cursor | undefined, digit = ""): Outcome {
  const text = shownTarget(state);
  const own = cursor?.field === "target" ? cursor : undefined;
  const { start, end } = own ?? { start: text.length, end: text.length };
  const from = digit || start < end ? start : Math.max(0, start - 1);
  const before = text.slice(0, from) + digit;
  return {
    changes: { target: before + text.slice(end) },
    cursor: own && { ...own, start: before.length, end: before.length },
  };
}

/** The same for whole tiles. A cursor inside a tile counts as after it. */
function inNumbers(state: Fields, cursor: Cursor | undefined, tile?: string): Outcome {
  const tiles = tileSpans(state);
  const { start, end } = cursor ?? { start: Infinity, end: Infinity };
  const to = tiles.filter((span) => span.start < end).length;
  const firstSelected = tiles.filter((span) => span.end <= start).length;
  const beforeCursor = tile ? to : Math.max(0, to - 1);
  const from = start < end && firstSelected < to ? firstSelected : beforeCursor;
  const words = tiles.map(({ word }) => word);
  const before = [...words.slice(0, from), ...(tile ? [tile] : [])];
  const place = before.join(" ").length;
  return {
    changes: { numbers: [...before, ...words.slice(to)].join(" ") },
    cursor: cursor && { ...cursor, start: place, end: place },
  };
}
