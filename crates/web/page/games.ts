// The games, as the options that the engine is given. A person chooses one; it is never guessed.
import { say } from "./language";
import { numberIn, words } from "./numerals";
import type { Fields } from "./protocol";
import { signs } from "./text";

export type Game = "countdown" | "24" | "inspiration";

export const GAMES: Game[] = ["countdown", "24", "inspiration"];

export interface Traits {
  useAll: boolean;
  fractions: boolean;
  /** The target that every puzzle has, if there is one. */
  target: string | null;
  /** How many numbers a puzzle has. */
  tiles: number;
  /** The numbers that it may have. */
  keys: string[];
  hasCards: boolean;
}

const CARDS = { useAll: true, fractions: true, tiles: 4, hasCards: true };
const RANKS = words("1 2 3 4 5 6 7 8 9 10 11 12 13");

export const TRAITS: Record<Game, Traits> = {
  countdown: {
    useAll: false,
    fractions: false,
    target: null,
    tiles: 6,
    keys: words("25 50 75 100 1 2 3 4 5 6 7 8 9 10"),
    hasCards: false,
  },
  "24": { ...CARDS, target: "24", keys: RANKS },
  inspiration: { ...CARDS, target: null, keys: RANKS },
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

function hasBothSwitches(state: Fields): boolean {
  return isOn(state["use-all"]) && isOn(state.fractions);
}

export function gameOf(state: Fields): Game {
  return GAMES.find((game) => game === state.game) ?? "countdown";
}

export function traitsOf(state: Fields): Traits {
  return TRAITS[gameOf(state)];
}

/** The state of a link. Old links name the 24 game by its two switches and its target. */
export function linkedGame(state: Fields): Fields {
  if (state.game || !hasBothSwitches(state) || state.target !== "24") return state;
  const { "use-all": _all, fractions: _fractions, target: _target, ...others } = state;
  return { ...others, game: "24" };
}

/** A state whose link cannot be taken for such an old one. */
export function withGameNamed(state: Fields): Fields {
  return hasBothSwitches(state) ? { ...state, game: gameOf(state) } : state;
}

/** What an address says for a game. It says nothing for Countdown. */
export function gameKey(game: Game): string {
  return game === "countdown" ? "" : game;
}

/** The tiles of a state, as the engine reads them. */
export function tilesOf(state: Fields): string[] {
  return words(withoutFaces(state.numbers));
}

/** The target that was given, or else the game's own. It is empty if there is neither. */
export function targetOf(state: Fields): string {
  return numberIn(withoutFaces(state.target)) || (traitsOf(state).target ?? "");
}

/** The rules in force, whatever the tiles. */
export function rulesOf(state: Fields): Fields {
  const game = gameOf(state);
  const { useAll, fractions } = TRAITS[game];
  const flag = (isOwn: boolean, name: string): string => (isOwn || isOn(state[name]) ? "1" : "");
  const ops = game === "inspiration" ? "" : (state.ops ?? "");
  return { game, "use-all": flag(useAll, "use-all"), fractions: flag(fractions, "fractions"), ops };
}

/** The rules in a few words. */
export function describe(rules: Fields): string {
  const use = rules["use-all"] ? say.rules.all : say.rules.some;
  return [
    rules.game === "inspiration" ? say.rules.inLine : use,
    rules.fractions ? say.rules.fractions : say.rules.whole,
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
