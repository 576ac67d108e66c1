// The page's state, which lives after the `#` of its address.
import type { Fields } from "./protocol";
import { Watched } from "./watched";

/** A `+` stays a plus, as in `ops=+-`. */
function read(): Fields {
  const state = Object.fromEntries(
    new URLSearchParams(location.hash.slice(1).replaceAll("+", "%2B")),
  );
  return state.numbers ? { ...state, numbers: state.numbers.replaceAll(",", " ") } : state;
}

/** The state, as it was typed. */
export const address = new Watched(read());

/** The link to a state. */
export function link(state: Fields): string {
  const encode = (text: string): string =>
    new URLSearchParams({ _: text })
      .toString()
      .slice(2)
      .replaceAll("+", "%20")
      .replaceAll("%2C", ",");
  const tidy = (name: string, value: string): string =>
    name === "numbers" ? value.trim().replace(/[\s,]+/g, ",") : value;
  const filled = Object.entries(state).filter(([, value]) => value !== "");
  const pairs = filled.map(([name, value]) => `${encode(name)}=${encode(tidy(name, value))}`);
  return `#${pairs.join("&")}`;
}

let pending: number | undefined;

/** Moves to a state that Back can undo. */
export function go(state: Fields): void {
  clearTimeout(pending);
  location.hash = link(state);
  address.set(read());
}

/** Changes some fields in place. */
export function edit(changes: Fields): void {
  address.set({ ...address.value, ...changes });
  write();
}

/** Browsers limit how often the address may be replaced, so a refusal is retried. */
function write(): void {
  clearTimeout(pending);
  try {
    history.replaceState(null, "", link(address.value));
  } catch {
    pending = setTimeout(write, 2000);
  }
}

addEventListener("hashchange", () => {
  clearTimeout(pending);
  address.set(read());
});
