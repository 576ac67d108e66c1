// What Play and Print share: the levels of difficulty, and seeds.
import type { Fields } from "./protocol";

/** Each level, as the options of `countdown generate`. */
export const LEVELS: Record<string, Fields> = {
  easy: { "max-used": "3" },
  medium: { "min-used": "4", "max-used": "4" },
  hard: { "min-used": "5" },
  fiendish: { "min-used": "6" },
};

/** A seed that is short enough to read out. */
export function freshSeed(): string {
  return String(Math.floor(Math.random() * 1e6));
}
