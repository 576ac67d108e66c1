// How well a player does, beside the contestants whom the model describes.
//
// Their log-odds of a win are the model's, plus a shift of their own, plus a smaller one for each
// method. The shifts are the likeliest, given their rounds and a belief that shifts are small.
import type { Method } from "../protocol";

/** In the order in which they are learned. */
export const METHODS: Method[] = ["adding", "times", "multiplier", "factors", "split", "dividing"];

/** The first try at a puzzle. Later releases must read this form: add fields, and change none. */
export interface Outcome {
  /** That of the puzzle's most natural solution. */
  method: Method;
  /** The model's, for that puzzle. */
  chance: number;
  /** It was exact, with no hint. */
  won: boolean;
  /** When, in milliseconds since 1970. */
  at: number;
}

/** How often practice should be won. */
const WIN_RATE = 0.7;

/** A new player is taken to be somewhat weaker than the better of two contestants. */
const OVERALL = { usual: -1, spread: 2.5 };
const OF_METHOD = { usual: 0, spread: 1 };

/** Players improve, so a round counts half as much after so many more. */
const HALF_LIFE = 60;
const MOST_WEIGHED = 5 * HALF_LIFE;
const PASSES = 40;

/** A method is not called weak on fewer rounds than this, or by less than this in log-odds. */
const ENOUGH_ROUNDS = 5;
const CLEAR_GAP = 0.5;

/** A miss is remembered for so many rounds. */
const RECENT = 10;

const logOdds = (chance: number): number => Math.log(chance / (1 - chance));
const chanceOf = (odds: number): number => 1 / (1 + Math.exp(-odds));
const uncertain = (chance: number): number => Math.min(0.999, Math.max(0.001, chance));

type Shifts = Record<Method | "overall", number>;

/** Fits one shift at a time by Newton's method. The `outcomes` have the latest last. */
function shiftsOf(outcomes: Outcome[]): Shifts {
  const shifts = Object.fromEntries(METHODS.map((method) => [method, 0])) as Shifts;
  shifts.overall = OVERALL.usual;
  const latestFirst = outcomes.slice(-MOST_WEIGHED).toReversed();
  const improve = (name: keyof Shifts): void => {
    const { usual, spread } = name === "overall" ? OVERALL : OF_METHOD;
    let slope = (usual - shifts[name]) / spread ** 2;
    let bend = 1 / spread ** 2;
    for (const [age, { method, chance, won }] of latestFirst.entries()) {
      if (name !== "overall" && name !== method) continue;
      const expected = chanceOf(logOdds(uncertain(chance)) + shifts.overall + shifts[method]);
      const weight = 0.5 ** (age / HALF_LIFE);
      slope += weight * (Number(won) - expected);
      bend += weight * expected * (1 - expected);
    }
    // Far from the fit, a whole step overshoots.
    shifts[name] += Math.max(-1, Math.min(1, slope / bend));
  };
  for (let pass = 0; pass < PASSES; pass += 1) ["overall" as const, ...METHODS].forEach(improve);
  return shifts;
}

/** The model's chance for a puzzle of this method that the player should win seven times in ten. */
export function fittingChance(outcomes: Outcome[], method: Method): number {
  const shifts = shiftsOf(outcomes);
  return uncertain(chanceOf(logOdds(WIN_RATE) - shifts.overall - shifts[method]));
}

export interface Tally {
  played: number;
  won: number;
  /** The wins that the model expects. */
  expected: number;
}

export function tallyOf(outcomes: Outcome[], method: Method): Tally {
  const own = outcomes.filter((outcome) => outcome.method === method);
  const expected = own.reduce((sum, { chance }) => sum + chance, 0);
  return { played: own.length, won: own.filter(({ won }) => won).length, expected };
}

export interface Suggestion {
  method: Method;
  why: "weakest" | "missed" | "unpractised";
}

/** The weakest method if that is clear, or else the one that was last missed, or least played. */
export function suggestionFor(outcomes: Outcome[]): Suggestion {
  const shifts = shiftsOf(outcomes);
  const played = (method: Method): number => tallyOf(outcomes, method).played;
  const known = METHODS.filter((method) => played(method) >= ENOUGH_ROUNDS);
  const [weakest, ...others] = known.toSorted((a, b) => shifts[a] - shifts[b]);
  const usual = others.reduce((sum, method) => sum + shifts[method], 0) / others.length;
  if (weakest && shifts[weakest] < usual - CLEAR_GAP) return { method: weakest, why: "weakest" };
  const missed = outcomes.slice(-RECENT).findLast(({ won }) => !won);
  if (missed) return { method: missed.method, why: "missed" };
  // Nobody who misses nothing needs practice in adding.
  const [method = "times"] = METHODS.slice(1).toSorted((a, b) => played(a) - played(b));
  return { method, why: "unpractised" };
}
