// The page's state, which lives after the `#` of its address.
import { withGameNamed } from "./games";
import { language, languageOf, rememberLanguage } from "./language";
import { migrated } from "./migrations";
import { words } from "./numerals";
import type { Fields } from "./protocol";
import { Watched } from "./watched";

/** New values for some fields. `undefined` takes a field away. */
export type Changes = Record<string, string | undefined>;

/** The start of a key whose value waits for the board's next deal. */
export const NEXT = "next-";

/** Browsers refuse more than 100 or 200 changes of address in ten seconds, Chromium in silence. */
const MOST_AT_ONCE = 40;
const WINDOW_MS = 10_000;
const WAIT_MS = 250;

/** Once an address has named a language, it goes on doing so, in every view. */
let namesLanguage = false;

/** The state that each view was left in. The tab's history holds it through a reload. */
export const leftAt: Record<string, Fields | undefined> = { ...history.state };

/**
 * Gives the state of the address, and takes up its language if it `isNew`: Back does not undo a
 * choice of language. A `+` stays a plus, as in `ops=+-`.
 */
function read(isNew: boolean): Fields {
  const query = new URLSearchParams(location.hash.slice(1).replaceAll("+", "%2B"));
  const { lang, ...others } = Object.fromEntries(query);
  const named = languageOf(lang);
  if (named) {
    namesLanguage = true;
    if (isNew) language.set(named);
  }
  const state = migrated(others);
  return state.numbers ? { ...state, numbers: words(state.numbers).join(" ") } : state;
}

/** The state, as it was typed. */
export const address = new Watched(read(true));

/**
 * An empty field is left out. But with no seed at all, Print would choose one, and an empty
 * setting that waits on the board replaces the lesson's.
 */
function filled(state: Fields): Fields {
  const isKept = ([name, value]: [string, string]): boolean =>
    value !== "" || name.startsWith(NEXT) || (name === "seed" && state.view === "print");
  return Object.fromEntries(Object.entries(state).filter(isKept));
}

/** The link to a state. */
export function link(state: Fields): string {
  const encode = (text: string): string =>
    new URLSearchParams({ _: text })
      .toString()
      .slice(2)
      .replaceAll("+", "%20")
      .replaceAll("%2C", ",");
  const tidy = (name: string, value: string): string => {
    if (name !== "numbers") return value;
    return words(value).join(words(value).some((word) => word.includes(",")) ? " " : ",");
  };
  const fields = Object.entries(filled(withGameNamed(state)));
  const pairs = fields.map(([name, value]) => `${encode(name)}=${encode(tidy(name, value))}`);
  return `#${pairs.join("&")}`;
}

let retry: number | undefined;
let writtenAt: number[] = [];
/** The state has moved on, but the browser's history has no entry for that yet. */
let owesEntry = false;

/** Moves to a state that Back can undo. */
export function go(state: Fields): void {
  // Back must find the state that is left as it last was.
  if (retry !== undefined) write();
  owesEntry ||= link(state) !== link(address.value);
  address.set(filled(state));
  write();
}

/** A state with some fields changed. */
export function changed(state: Fields, changes: Changes): Fields {
  const fields = Object.entries({ ...state, ...changes });
  return Object.fromEntries(
    fields.filter((pair): pair is [string, string] => pair[1] !== undefined),
  );
}

/** Changes some fields in place. After a burst of changes the address follows at a slower pace. */
export function edit(changes: Changes): void {
  address.set(changed(address.value, changes));
  writtenAt = writtenAt.filter((time) => time > performance.now() - WINDOW_MS);
  if (writtenAt.length < MOST_AT_ONCE) write();
  else retry ??= setTimeout(write, WAIT_MS);
}

/** Changes the language, here and for the next visit. */
export function chooseLanguage(name: string): void {
  namesLanguage = true;
  rememberLanguage(name);
  language.set(name);
  write();
}

function forgetRetry(): void {
  clearTimeout(retry);
  retry = undefined;
}

function write(): void {
  forgetRetry();
  const lang = namesLanguage ? language.value : "";
  const wanted = new URL(link({ ...address.value, lang }), location.href).href;
  if (location.href !== wanted) {
    writtenAt.push(performance.now());
    try {
      history[owesEntry ? "pushState" : "replaceState"](leftAt, "", wanted);
    } catch {
      // Firefox and WebKit refuse aloud. Either way the address tells.
    }
  }
  if (location.href === wanted) owesEntry = false;
  else retry = setTimeout(write, WAIT_MS);
}

function mark(): void {
  try {
    history.replaceState(leftAt, "");
  } catch {
    // It only saves some steps after a reload.
  }
}

addEventListener("hashchange", () => {
  forgetRetry();
  owesEntry = false;
  // Each entry that was visited before has been marked.
  address.set(read(history.state === null));
  mark();
  if (namesLanguage) write();
});
mark();

// A link is about to leave this state.
addEventListener("click", ({ target }) => {
  if (retry !== undefined && (target as Element).closest("a")) write();
});
