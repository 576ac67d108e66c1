// The games, as the options that the engine is given. A person chooses one; it is never guessed.
import { say } from "./language";
import { NAMED_GAMES } from "./messages";
import { narrowed, numberIn, words } from "./numerals";
import type { Fields } from "./protocol";
import { signs } from "./text";

export const GAMES = ["countdown", "24", "make-10", "mathador", "inspiration"] as const;

export type Game = (typeof GAMES)[number];

export interface Traits {
  useAll: boolean;
  fractions: boolean;
  /** What each sign scores, if they do. Then there is no natural answer, no rating and no condition. */
  signPoints: Record<string, number> | null;
  /** Each step goes on from the last result, so an answer is one line with no brackets. */
  isInLine: boolean;
  /** The target that every puzzle has, if there is one. */
  target: string | null;
  /** How many numbers a puzzle has. */
  tiles: number;
  /** The numbers that it may have. */
  keys: string[];
  hasCards: boolean;
  /** Its tiles are digits, and may be written together. */
  joinsDigits: boolean;
}

/** The large numbers have the top row, as on television. */
function largeFirst({ keys }: Traits): string[] {
  const firstLarge = keys.findIndex((key) => Number(key) > 10);
  return [...keys.slice(firstLarge), ...keys.slice(0, firstLarge)];
}

const TRAITS: Record<Game, Traits> = {
  ...NAMED_GAMES,
  countdown: { ...NAMED_GAMES.countdown, keys: largeFirst(NAMED_GAMES.countdown) },
};

const FACES = new Map([
  ["1", "A"],
  ["11", "J"],
  ["12", "Q"],
  ["13", "K"],
]);

function isOn(value: string | undefined): boolean {
  return value === "1" || value === "true";
}

export function hasBothSwitches(state: Fields): boolean {
  return isOn(state["use-all"]) && isOn(state.fractions);
}

export function gameOf(state: Fields): Game {
  return GAMES.find((game) => game === state.game) ?? "countdown";
}

export function traitsOf(state: Fields): Traits {
  return TRAITS[gameOf(state)];
}

/** A state whose link cannot be taken for an old one of the 24 game. */
export function withGameNamed(state: Fields): Fields {
  return hasBothSwitches(state) ? { ...state, game: gameOf(state) } : state;
}

/** What an address says for a game. It says nothing for Countdown. */
export function gameKey(game: Game): string {
  return game === "countdown" ? "" : game;
}

/** Whether the game can be played under conditions, and dealt by difficulty. */
export function isAdjustable(state: Fields): boolean {
  const { isInLine, signPoints } = traitsOf(state);
  return !isInLine && !signPoints;
}

/** The tiles of a hand that is written as one word, as `3388`. A ticket may have lost its first 0. */
function joinedTiles(state: Fields): string[] | undefined {
  const { joinsDigits, hasCards, tiles } = traitsOf(state);
  const word = narrowed(state.numbers ?? "").trim();
  if (joinsDigits && /^\d+$/.test(word))
    return [...(word.length === tiles - 1 ? `0${word}` : word)];
  const cards = word.match(/10|[1-9ajqk]/gi);
  const isHand = hasCards && cards?.length === tiles && cards.join("") === word;
  return isHand ? cards.map((card) => withoutFaces(card)) : undefined;
}

/** The tiles of a state, as the engine reads them. */
export function tilesOf(state: Fields): string[] {
  return joinedTiles(state) ?? words(withoutFaces(state.numbers));
}

/** The target that was given, or else the game's own. It is empty if there is neither. */
export function targetOf(state: Fields): string {
  return numberIn(withoutFaces(state.target)) || (traitsOf(state).target ?? "");
}

/** The rules in force, whatever the tiles. */
export function rulesOf(state: Fields): Fields {
  const game = gameOf(state);
  const { useAll, fractions } = TRAITS[game];
  const chosen = isAdjustable(state) ? state : {};
  const flag = (isOwn: boolean, name: string): string => (isOwn || isOn(chosen[name]) ? "1" : "");
  const ops = chosen.ops ?? "";
  return { game, "use-all": flag(useAll, "use-all"), fractions: flag(fractions, "fractions"), ops };
}

/** Whether these are the rules of the television game, which the coach is for. */
export function isUsual(rules: Fields): boolean {
  return JSON.stringify(rulesOf(rules)) === JSON.stringify(rulesOf({}));
}

/** The rules in a few words. */
export function describe(rules: Fields): string {
  const use = rules["use-all"] ? say.rules.all : say.rules.some;
  return [
    traitsOf(rules).isInLine ? say.rules.inLine : use,
    rules.fractions ? say.rules.fractions : say.rules.whole,
    traitsOf(rules).signPoints && say.rules.signsScore,
    rules.ops && say.rules.only(signs(rules.ops)),
    rules.require && say.rules.required(words(rules.require)),
    rules["min-tiles"] && say.rules.atLeast(rules["min-tiles"]),
    rules["max-tiles"] && say.rules.atMost(rules["max-tiles"]),
  ]
    .filter(Boolean)
    .join(say.rules.joiner);
}

/** The letter on a card, if it has one. */
export function faceOf(number: string): string | undefined {
  return FACES.get(number);
}

/** A text with A, J, Q and K as their numbers. An `x` beside one is a sign. */
export function withoutFaces(text = ""): string {
  const numberOf = (letter: string): string =>
    [...FACES].find(([, face]) => face === letter.toUpperCase())?.[0] ?? letter;
  return text.replace(/(?<![0-9a-wyz])[AJQK](?![0-9a-wyz])/gi, numberOf);
}
