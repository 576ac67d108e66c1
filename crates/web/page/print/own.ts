// The teacher's own puzzles, one to a line.
import { targetOf, tilesOf, traitsOf } from "../games";
import { narrowed, words } from "../numerals";
import type { Fields } from "../protocol";

/** `3 4 5 = 12`, `12: 3 4 5`, or as the command reads it, `12 3 4 5`. A game's own target needs no saying. */
function parts(line: string, state: Fields): Fields {
  const [before = "", sign, ...rest] = line.split(/([=:])/);
  const after = rest.join("");
  if (sign)
    return sign === "=" ? { numbers: before, target: after } : { numbers: after, target: before };
  if (traitsOf(state).target) return { numbers: line, target: "" };
  const [target = "", ...numbers] = words(line);
  return { numbers: numbers.join(" "), target };
}

/** A line for each, with its target and its tiles parted by a tab. It is empty if there are none. */
export function ownPuzzles(state: Fields): string {
  const lines = narrowed(state.own ?? "")
    .replaceAll("\t", " ")
    .split("\n");
  const puzzles = lines
    .filter((line) => line.trim())
    .map((line) => ({ ...state, ...parts(line, state) }));
  return puzzles
    .map((puzzle) => `${targetOf(puzzle) || "?"}\t${tilesOf(puzzle).join(" ")}`)
    .join("\n");
}
