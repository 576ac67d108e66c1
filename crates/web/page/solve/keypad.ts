// What the keys of the Solve view do to a puzzle.
import type { Changes } from "../address";
import { targetOf, tilesOf, traitsOf } from "../games";
import { say } from "../language";
import type { Fields } from "../protocol";

/**
 * Where the next key goes, if not on its usual course: a tile to replace, the target to replace, the
 * end of the target, or the end of a hand that is not yet whole.
 */
export type Focus = number | "target" | "digits" | "hand" | undefined;

export interface Outcome {
  changes: Changes;
  focus?: Focus;
  /** It puts a whole puzzle away, so Back must bring that back. */
  startsNext?: boolean;
}

function isFull(state: Fields): boolean {
  return tilesOf(state).length >= traitsOf(state).tiles;
}

export function isTargetChosen(focus: Focus): boolean {
  return focus === "target" || focus === "digits";
}

/** After the last tile comes the target, if one is needed. */
export function isOnTarget(state: Fields, focus: Focus): boolean {
  if (isTargetChosen(focus)) return true;
  return typeof focus !== "number" && isFull(state) && !traitsOf(state).target;
}

/** In a card game the target is a card, unless it was chosen. */
export function hasDigits(state: Fields, focus: Focus): boolean {
  return isOnTarget(state, focus) && (isTargetChosen(focus) || !traitsOf(state).hasCards);
}

/** Whether a key puts a whole hand away, and is the first of the next. */
export function startsNext(state: Fields, focus: Focus): boolean {
  return typeof focus !== "number" && isFull(state) && !isOnTarget(state, focus);
}

/** What a puzzle still needs, if anything. A short hand is whole once it is given a target. */
export function promptFor(state: Fields, focus: Focus): string | undefined {
  const { tiles, hasCards } = traitsOf(state);
  const missing = tiles - tilesOf(state).length;
  const hasTarget = Boolean(targetOf(state));
  if (isOnTarget(state, focus) && !hasTarget) return say.entry.tapTarget;
  if (missing === tiles)
    return (hasTarget ? say.entry.tapHand : say.entry.tapPuzzle)(tiles, hasCards);
  if (!hasTarget) return missing > 0 ? say.entry.tapMoreOrTarget(missing) : say.entry.replace;
  return missing > 0 && (focus === "hand" || !state.target)
    ? say.entry.tapMore(missing)
    : undefined;
}

export function afterKey(state: Fields, focus: Focus, key: string): Outcome {
  const tiles = tilesOf(state);
  if (typeof focus === "number") return withTiles(tiles.with(focus, key));
  if (hasDigits(state, focus))
    return withTarget(focus, (focus === "target" ? "" : targetOf(state)) + key);
  if (isOnTarget(state, focus)) return { changes: { target: key } };
  if (!startsNext(state, focus)) return { ...withTiles([...tiles, key]), focus: "hand" };
  return { changes: { numbers: key, target: undefined }, focus: "hand", startsNext: true };
}

export function afterDelete(state: Fields, focus: Focus): Outcome {
  if (isOnTarget(state, focus) && state.target) {
    const isByDigit = hasDigits(state, focus) && focus !== "target";
    return withTarget(focus, isByDigit ? targetOf(state).slice(0, -1) : "");
  }
  const at = typeof focus === "number" ? focus : -1;
  return { ...withTiles(tilesOf(state).toSpliced(at, 1)), focus: "hand" };
}

function withTiles(tiles: string[]): Outcome {
  return { changes: { numbers: tiles.join(" ") } };
}

function withTarget(focus: Focus, target: string): Outcome {
  return {
    changes: { target },
    focus: isTargetChosen(focus) ? "digits" : undefined,
  };
}
