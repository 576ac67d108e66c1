// What links of earlier releases say, in today's keys.

import { hasBothSwitches } from "./games";
import { narrowed, numberIn, words } from "./numerals";
import type { Fields } from "./protocol";

/** Links of version 3 hold a range as it was typed. The first of these that fits gave its one end. */
const OPEN_RANGES: [RegExp, (end: bigint) => string][] = [
  [
    /<(?!=)|under|below|less than|smaller than|moins de|inf[ée]rieur|dessous|plus petit|menos de|menor|debajo|inferior|(?<!不)[小低]于(?!等于)|不到/,
    (end) => `1..${end - 1n}`,
  ],
  [
    />(?!=)|over|above|more than|larger than|greater than|plus de|sup[ée]rieur|dessus|plus grand|m[aá]s de|mayor|encima|superior|(?<!不)([大高]于(?!等于)|超过)/,
    (end) => `${end + 1n}..`,
  ],
  [
    />=|≥|\+$|from|at least|min|or more|and up|partir|au moins|ou plus|et plus|dès|desde|partir|al menos|o m[aá]s|mín|以上|至少|不[小低]于|大于等于/,
    (end) => `${end}..`,
  ],
  [
    /<=|≤|to|at most|max|or less|within|jusqu|au plus|ou moins|hasta|como mucho|o menos|máx|以内|以下|不超过|不大于|最多|小于等于/,
    (end) => `1..${end}`,
  ],
];

function rangeInWords(typed: string): string {
  const text = narrowed(typed).trim().toLowerCase();
  const ends = (text.match(/\d+(?:[,.]\d+)*/g) ?? []).map(numberIn);
  if (text.startsWith("-") || !/^\d+( \d+)?$/.test(ends.join(" "))) return typed;
  if (ends.length === 2) return ends.join("..");
  return OPEN_RANGES.find(([phrase]) => phrase.test(text))?.[1](BigInt(ends.join())) ?? typed;
}

/** Links of version 1 name the 24 game by its two switches and its target. */
function withTwentyFour(state: Fields): Fields {
  if (state.game || !hasBothSwitches(state) || state.target !== "24") return state;
  const { "use-all": _all, fractions: _fractions, target, ...others } = state;
  // Without its target, a short hand would be half a hand.
  const isShort = state.numbers && words(state.numbers).length < 4;
  return { ...others, ...(isShort && { target }), game: "24" };
}

export function migrated(link: Fields): Fields {
  const state = withTwentyFour(link);
  const { range } = state;
  return range && !/^\d*\.\.\d*$/.test(range) ? { ...state, range: rangeInWords(range) } : state;
}
