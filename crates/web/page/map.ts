// The map of targets: a small picture of each hundred, and one hundred large enough to tap.
import { button, counted, get, make } from "./dom";
import type { Replies } from "./protocol";

const DARKEST = 7;
const MOVES: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -10, ArrowDown: 10 };

function shade(needed: number): string {
  return `shade-${Math.min(needed, DARKEST)}`;
}

/** Shows the map around `target`. Tapping a cell calls `open`. */
export function showMap(map: Replies["map"], target: string, open: (target: string) => void): void {
  const low = BigInt(map.low);
  const name = (place: number): string => String(low + BigInt(place));
  const own = Math.max(
    0,
    map.needed.findIndex((_, place) => name(place) === target),
  );
  const starts = map.needed.map((_, place) => place).filter((place) => place % 100 === 0);
  const reached = (cells: number[]): number => cells.filter(Boolean).length;

  const cell = (needed: number, place: number): HTMLElement => {
    const missing = map.complete ? ["×", "out of reach"] : ["?", "not found yet"];
    const [sign, meaning] = needed ? [String(needed), counted(needed, "tile")] : missing;
    const element = button(`cell ${shade(needed)}`, () => open(name(place)), name(place).slice(-3));
    element.dataset.sign = sign;
    element.ariaLabel = `${name(place)}: ${meaning}`;
    element.ariaCurrent = place === own ? "true" : null;
    element.disabled = name(place) === "0";
    return element;
  };
  const showHundred = (start: number): void => {
    const hadFocus = get("cells").contains(document.activeElement) || get("cells").dataset.wasUsed;
    const cells = map.needed
      .slice(start, start + 100)
      .map((needed, at) => cell(needed, start + at));
    const entry = cells[own - start] ?? cells[1];
    for (const element of cells) element.tabIndex = element === entry ? 0 : -1;
    get("cells").replaceChildren(...cells);
    delete get("cells").dataset.wasUsed;
    if (hadFocus) entry?.focus({ preventScroll: true });
    for (const [at, picture] of pictures.entries())
      picture.ariaPressed = String(at * 100 === start);
  };
  const pictures = starts.map((start) => {
    const cells = map.needed.slice(start, start + 100);
    const dots = make("span", "dots", ...cells.map((needed) => make("i", shade(needed))));
    const picture = button("hundred", () => showHundred(start), dots, name(start).slice(-4));
    picture.ariaLabel = `${name(start)} and up: ${reached(cells)} of ${cells.length} reached`;
    return picture;
  });

  Object.assign(get("map"), { hidden: false, inert: false });
  const span = `${map.low === "0" ? 1 : map.low} to ${name(map.needed.length - 1)}`;
  get("reach").textContent =
    `These numbers reach ${map.complete ? "" : "at least "}${counted(reached(map.needed), "target")} from ${span}.`;
  get("hundreds").replaceChildren(...pictures);
  showHundred(own - (own % 100));
}

// The hundred cells are one stop for Tab, and the arrow keys move among them.
get("cells").onkeydown = (event: KeyboardEvent): void => {
  const cells = [...get("cells").children] as HTMLElement[];
  const next = cells[cells.indexOf(event.target as HTMLElement) + (MOVES[event.key] ?? Number.NaN)];
  if (next) {
    event.preventDefault();
    next.focus();
  }
};

// The map is inert while it is made again, which takes the focus away.
get("cells").onclick = (): void => {
  get("cells").dataset.wasUsed = "yes";
};
