// The numbers in play: tap one, a sign and another. The engine works out each step.
import { button, get, pretty, showLines } from "./dom";
import { Engine } from "./engine";

const SIGNS: Record<string, string> = {
  "+": "plus",
  "-": "minus",
  "*": "times",
  "/": "divided by",
};

interface Position {
  numbers: string[];
  /** The steps that led here, each with its result. */
  working: string[];
}

const engine = new Engine();
let history: Position[] = [];
let chosen: number[] = [];
let sign: string | undefined;

/** What is on the table, and how it came to be. */
export function position(): Position {
  return history.at(-1) ?? { numbers: [], working: [] };
}

/** Starts again with these tiles. */
export function lay(numbers: string[]): void {
  engine.stop();
  history = [{ numbers, working: [] }];
  reset("");
}

function reset(message: string, focus?: number): void {
  [chosen, sign] = [[], undefined];
  get("coach").textContent = message;
  const tiles = position().numbers.map((number, place) =>
    button("tile", () => choose(place), number),
  );
  get("table").replaceChildren(...tiles);
  showLines(get("working"), position().working);
  get("undo").ariaDisabled = String(history.length < 2);
  mark();
  if (focus !== undefined) tiles[focus]?.focus({ preventScroll: true });
}

function mark(): void {
  for (const [place, tile] of [...get("table").children].entries())
    tile.ariaPressed = String(chosen.includes(place));
  for (const [key, element] of signButtons) element.ariaPressed = String(key === sign);
}

function choose(place: number): void {
  chosen = chosen.includes(place)
    ? chosen.filter((other) => other !== place)
    : [...chosen.slice(-1), place];
  step();
}

/** Makes the step once two numbers and a sign are chosen, in any order. */
function step(): void {
  mark();
  const [first, second] = chosen;
  if (first === undefined || second === undefined || !sign) return;
  const { numbers, working } = position();
  const answer = `${numbers[first]} ${sign} ${numbers[second]}`;
  engine.ask(
    "step",
    { numbers: numbers.join(" "), answer },
    {
      value: ({ value }) => {
        const left = numbers
          .map((number, place) => (place === second ? value : number))
          .filter((_, place) => place !== first);
        history.push({ numbers: left, working: [...working, `${answer} = ${value}`] });
        reset(pretty(`${answer} = ${value}`), second - Number(first < second));
      },
      fault: ({ message }) => reset(`${pretty(message)}.`, first),
    },
  );
}

const signButtons = Object.entries(SIGNS).map(([key, name]) => {
  const act = (): void => {
    sign = sign === key ? undefined : key;
    step();
  };
  return [
    key,
    Object.assign(button("sign", act, pretty(` ${key} `).trim()), { ariaLabel: name }),
  ] as const;
});

get("signs").append(...signButtons.map(([, element]) => element));
get("undo").onclick = (): void => {
  engine.stop();
  if (history.length > 1) reset(`Took back ${pretty(history.pop()?.working.at(-1) ?? "")}.`);
};
