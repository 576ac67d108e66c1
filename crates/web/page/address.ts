// The page's state, which lives after the `#` of its address.
import type { Fields } from "./protocol";

/** The state. A `+` stays a plus, as in `ops=+-`. */
export function read(): Fields {
  return Object.fromEntries(new URLSearchParams(location.hash.slice(1).replaceAll("+", "%2B")));
}

/** The link to a state. */
export function link(state: Fields): string {
  const encode = (text: string): string =>
    new URLSearchParams({ _: text })
      .toString()
      .slice(2)
      .replaceAll("+", "%20")
      .replaceAll("%2C", ",");
  const filled = Object.entries(state).filter(([, value]) => value !== "");
  return `#${filled.map(([name, value]) => `${encode(name)}=${encode(value)}`).join("&")}`;
}

/** Moves to a state that Back can undo. */
export function go(state: Fields): void {
  location.hash = link(state);
}

let pending: number | undefined;

/** Notes what is being typed. Browsers limit how often that may be done, so a refusal is retried. */
export function note(state: Fields): void {
  clearTimeout(pending);
  try {
    history.replaceState(null, "", link(state));
  } catch {
    pending = setTimeout(() => note(state), 2000);
  }
}
