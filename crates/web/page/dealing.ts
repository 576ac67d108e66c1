// From an address to puzzles. Play, Board and Print share its keys.
import { useLayoutEffect, useState } from "preact/hooks";
import { NEXT } from "./address";
import { isDate } from "./calendar";
import { Engine } from "./engine";
import { gameOf, isAdjustable, rulesOf, targetOf, tilesOf } from "./games";
import { narrowed } from "./numerals";
import type { Answer, Fault, Fields } from "./protocol";
import { rangeOf } from "./targets";

/** The levels that old links name: what they deal, and the nearest measured difficulty. */
const LEVELS = new Map<string, { deals: Fields; difficulty: string }>([
  ["easy", { deals: { "max-used": "3" }, difficulty: "1" }],
  ["medium", { deals: { "min-used": "4", "max-used": "4" }, difficulty: "2" }],
  ["hard", { deals: { "min-used": "5" }, difficulty: "4" }],
  ["fiendish", { deals: { "min-used": "6" }, difficulty: "5" }],
]);

/** The keys that name a puzzle, or say how far its lesson has come. */
const OF_ONE_PUZZLE = [
  ...["numbers", "target", "aim", "day", "daily", "puzzle", "level", "chance"],
  ...["revealed", "method", "checked", "until", "left"],
];

/** What the engine is asked to deal, or why it cannot be asked. */
export type Order = { recipe: Fields } | { fault: Fault };

/** The difficulty for the next puzzles, which is never a level. */
export function difficultyOf(state: Fields): string {
  return state.difficulty || LEVELS.get(state.level ?? "")?.difficulty || "1..5";
}

/** The same kind of puzzle from a new seed, which is short enough to read out. */
export function redealt(state: Fields): Fields {
  const difficulty = difficultyOf(state);
  const seed = String(Math.floor(Math.random() * 1e6));
  const kind = Object.entries(state).filter(([name]) => !name.startsWith(NEXT));
  const forgotten = Object.fromEntries(OF_ONE_PUZZLE.map((name) => [name, ""]));
  return { ...Object.fromEntries(kind), ...forgotten, difficulty, seed };
}

/** Whether the teacher has said how many tiles there are, or which. */
export function hasOwnTiles(state: Fields): boolean {
  return gameOf(state) === "countdown" && Boolean(state.tiles || state.pool?.trim());
}

/** The five levels are cut for television. Of other tiles, each is a fifth of their own deal. */
function hardnessOf(state: Fields): Fields {
  const { difficulty = "" } = state;
  const [, easiest, hardest = easiest] = /^([1-5])(?:\.\.([1-5]))?$/.exec(difficulty) ?? [];
  if (!easiest || !hasOwnTiles(state)) return { difficulty };
  return { percentile: `${20 * (Number(easiest) - 1)}..${20 * Number(hardest)}` };
}

/** What the tiles and the target are drawn from. Only Countdown's can be chosen. */
function drawOf(state: Fields): Fields {
  const aimed: Fields = state.aim ? { aim: state.aim } : {};
  if (gameOf(state) !== "countdown") return aimed;
  const pool =
    narrowed(state.pool ?? "")
      .replace(/\s*(\.\.|[-–])\s*/g, "..")
      .match(/[^\s,;]+/g)
      ?.join(",") ?? "";
  const large = pool ? "" : (state.large ?? "");
  return {
    tiles: state.tiles ?? "",
    pool,
    range: state.aim ? "" : rangeOf(state),
    large,
    ...aimed,
  };
}

/** What the seed of a state deals. The fields are named as the options of `countdown generate`. */
export function seeded(state: Fields): Order {
  const level = LEVELS.get(state.level ?? "");
  if (state.level && !level) return refusal("difficulty", "notAChoice", state.level);
  const rules = rulesOf(state);
  const asked = level?.deals ?? hardnessOf(state);
  const hardness = isAdjustable(state) ? asked : {};
  return { recipe: { seed: state.seed || "0", ...drawOf(state), ...rules, ...hardness } };
}

/** The one puzzle that a state names, if it names one. */
export function single(state: Fields): Order | undefined {
  const numbers = tilesOf(state).join(" ");
  if (numbers) {
    const target = targetOf(state);
    return target ? { recipe: { numbers, target, ...rulesOf(state) } } : undefined;
  }
  if (state.day) return dated(state.day, { "min-used": "5" });
  return state.seed ? seeded(state) : undefined;
}

/** The rules of that puzzle. A day's are always the usual ones. */
export function rulesOfSingle(state: Fields): Fields {
  return rulesOf(state.day && !state.numbers ? {} : state);
}

/** A puzzle whose seed is a date. */
export function dated(date: string, hardness: Fields): Order {
  if (!isDate(date)) return refusal("day", "notADate", date);
  return { recipe: { seed: date.replaceAll("-", ""), ...rulesOf({}), ...hardness } };
}

function refusal(field: string, kind: "notAChoice" | "notADate", value: string): Order {
  return { fault: { field, problem: { kind, text: value.slice(0, 24) } } };
}

export interface Dealt {
  puzzles: Answer[];
  fault?: Fault;
  isBusy: boolean;
}

const dealer = new Engine();

/** The puzzles of an order. Those of an earlier one are never given. */
export function useDealt(order: Order | undefined): Dealt {
  const key = JSON.stringify(order);
  const [last, setLast] = useState<Dealt & { key?: string }>({ puzzles: [], isBusy: false });
  useLayoutEffect(() => {
    if (!order || "fault" in order) return;
    const dealt: Dealt = { puzzles: [], isBusy: false };
    dealer.ask("deal", order.recipe, {
      dealt: ({ puzzles }) => Object.assign(dealt, { puzzles }),
      fault: (fault) => Object.assign(dealt, { fault }),
      done: () => setLast({ ...dealt, key }),
    });
    return () => dealer.stop();
  }, [key]);
  if (!order || "fault" in order) return { puzzles: [], fault: order?.fault, isBusy: false };
  return last.key === key ? last : { puzzles: [], isBusy: true };
}
