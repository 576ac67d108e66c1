// The settings that Board and Print share. Print deals by them at once. On the board they wait for
// the next deal, under keys such as `next-ops`, while the plain keys hold the lesson.
import { NEXT } from "./address";
import { difficultyOf } from "./dealing";
import type { Fields } from "./protocol";

const SHARED = [
  "game",
  "use-all",
  "fractions",
  "ops",
  "tiles",
  "pool",
  "large",
  "range",
  "difficulty",
];

/** What the controls of the board show. */
export function upcoming(state: Fields): Fields {
  const waiting = Object.entries(state).filter(([name]) => name.startsWith(NEXT));
  const { numbers: _numbers, target: _target, ...lesson } = state;
  return {
    ...lesson,
    ...Object.fromEntries(waiting.map(([name, value]) => [name.slice(NEXT.length), value])),
  };
}

/** Changes to those controls, as changes to the address. */
export function postponed(changes: Fields): Fields {
  return Object.fromEntries(Object.entries(changes).map(([name, value]) => [NEXT + name, value]));
}

function settingsOf(state: Fields): Fields {
  const shown = upcoming(state);
  const settings = Object.fromEntries(SHARED.map((name) => [name, shown[name] ?? ""]));
  return { ...settings, difficulty: difficultyOf(shown) };
}

/** Whether the next deal of the board is of another kind than its lesson. */
export function hasWaitingSettings(state: Fields): boolean {
  const shown = upcoming(state);
  return [...SHARED, "clock"].some((name) => (shown[name] ?? "") !== (state[name] ?? ""));
}

/** The state of one of the two views, with the settings of the `other`. */
export function withSettingsOf(other: Fields, state: Fields): Fields {
  const own = settingsOf(state);
  const changes = Object.entries(settingsOf(other)).filter(([name, value]) => value !== own[name]);
  if (changes.length === 0) return state;
  const hasLesson = state.view === "board" && Boolean(state.seed || state.numbers || state.day);
  const changed = {
    ...Object.fromEntries(changes),
    difficulty: settingsOf(other).difficulty ?? "",
    level: "",
  };
  return { ...state, ...(hasLesson ? postponed(changed) : changed) };
}
