// The three games, as the options that the engine is given.
import type { Fields } from "./protocol";
import { signs, words } from "./text";

export type Game = "countdown" | "24" | "inspiration";

export const GAME_NAMES: Record<Game, string> = {
  countdown: "Countdown",
  "24": "24 game",
  inspiration: "Inspiration",
};

export const GAMES: Game[] = ["countdown", "24", "inspiration"];

const FACES = new Map([
  ["1", "A"],
  ["11", "J"],
  ["12", "Q"],
  ["13", "K"],
]);

function isOn(value: string | undefined): boolean {
  return value === "1" || value === "true";
}

/** The game that a state names. Its two switches and its target name the 24 game too. */
export function gameOf(state: Fields): Game {
  if (state.game === "inspiration" || state.game === "24") return state.game;
  const hasSwitches = isOn(state["use-all"]) && isOn(state.fractions);
  return hasSwitches && state.target === "24" ? "24" : "countdown";
}

/** What an address says for a game. It says nothing for Countdown. */
export function gameKey(game: Game): string {
  return game === "countdown" ? "" : game;
}

/** The rules in force, whatever the tiles. */
export function rulesOf(state: Fields): Fields {
  const game = gameOf(state);
  const isSet = (name: string): string => (game !== "countdown" || isOn(state[name]) ? "1" : "");
  const ops = game === "inspiration" ? "" : (state.ops ?? "");
  return { game, "use-all": isSet("use-all"), fractions: isSet("fractions"), ops };
}

/** The rules in a few words. */
export function describe(rules: Fields): string {
  if (rules.game === "inspiration") return "Every card once, left to right; fractions allowed";
  return [
    rules["use-all"] ? "Every number once" : "Each number at most once",
    rules.fractions ? "fractions allowed" : "whole steps",
    rules.ops && `only ${signs(rules.ops)}`,
    rules.require && `must use ${words(rules.require).join(" ")}`,
    rules["min-tiles"] && `at least ${rules["min-tiles"]} tiles`,
    rules["max-tiles"] && `at most ${rules["max-tiles"]} tiles`,
  ]
    .filter(Boolean)
    .join("; ");
}

/** The letter on a card, if it has one. */
export function faceOf(number: string): string | undefined {
  return FACES.get(number);
}

/** A text with A, J, Q and K as their numbers. */
export function withoutFaces(text = ""): string {
  const numberOf = (letter: string): string =>
    [...FACES].find(([, face]) => face === letter.toUpperCase())?.[0] ?? letter;
  return text.replace(/\b[AJQK]\b/gi, numberOf);
}
