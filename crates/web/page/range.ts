// A range of targets, as people write it in any of the page's languages.
import { CATALOGUES } from "./language";
import type { Catalogue } from "./languages/en";
import { narrowed, numberIn } from "./numerals";

type Bound = keyof Catalogue["ranges"];

const SYMBOLS: Catalogue["ranges"] = {
  below: /<(?!=)/,
  upTo: /<=|≤|^\.\./,
  above: />(?!=)/,
  from: />=|≥|\+$/,
};

/** `over` is tried before `from`, and `upTo` last, since its words are the shortest. */
const BOUNDS: Bound[] = ["below", "above", "from", "upTo"];

/** The range as the engine reads it, as `10..99`. Any other text is left for it to refuse. */
export function rangeIn(typed = ""): string {
  const text = narrowed(typed).trim().toLowerCase();
  const numbers = (text.match(/\d+(?:[,.]\d+)*/g) ?? []).map(numberIn);
  if (numbers.some((number) => /\D/.test(number)) || text.startsWith("-")) return text;
  const [first, second, ...others] = numbers.map(BigInt);
  if (first === undefined || others.length > 0) return text;
  if (second !== undefined) return span(first, second);
  const phrases = [SYMBOLS, ...Array.from(CATALOGUES.values(), ({ ranges }) => ranges)];
  switch (BOUNDS.find((bound) => phrases.some((each) => each[bound].test(text)))) {
    case "below":
      return span(1n, first - 1n);
    case "upTo":
      // `10 to` is half typed, and does not mean `to 10`.
      return /^\d.*\b(to|a|à)$/.test(text) ? text : span(1n, first);
    case "above":
      return span(first + 1n, topFor(first + 1n));
    case "from":
      return span(first, topFor(first));
    default:
      return text;
  }
}

/** No target of 0 is dealt. */
function span(low: bigint, high: bigint): string {
  return `${low === 0n ? 1n : low}..${high}`;
}

/** An open range ends at 999, or with the numbers that are as long as its start. */
function topFor(low: bigint): bigint {
  return BigInt("9".repeat(Math.max(3, String(low).length)));
}
