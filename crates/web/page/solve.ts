// The Solve view: a puzzle, its best answer, its other solutions and its map.
import { go, note } from "./address";
import {
  button,
  clearFaults,
  counted,
  fillForm,
  get,
  make,
  pretty,
  readForm,
  showFault,
  showLines,
  spelled,
} from "./dom";
import { Engine } from "./engine";
import { showMap } from "./map";
import type { Fields, Replies } from "./protocol";

const TELEVISION_TILES = "1 2 3 4 5 6 7 8 9 10 25 50 75 100".split(" ");
const FIRST_LISTED = 6;

const GAMES: Record<string, Fields> = {
  countdown: { numbers: "25,50,75,100,3,6", target: "952" },
  "twenty-four": { numbers: "3,3,8,8", target: "24", "use-all": "1", fractions: "1" },
  inspiration: { numbers: "1,3,3,4", target: "7", game: "inspiration" },
};

const engine = new Engine();
const form = get<HTMLFormElement>("puzzle");
const numbers = get<HTMLInputElement>("numbers");
let isUnproven = false;

/** Shows the puzzle of a state, solved. */
export function enter(state: Fields): void {
  const isValid = fillForm(form, { ...state, numbers: (state.numbers ?? "").replaceAll(",", " ") });
  const rules = get<HTMLDetailsElement>("rules");
  rules.open ||= ["require", "min-tiles", "max-tiles", "ops"].some((name) => state[name]);
  search(isValid);
}

/** Ends any search. */
export function leave(): void {
  engine.stop();
  get("searching").hidden = true;
}

function tiles(): string[] {
  return numbers.value.split(/[\s,]+/).filter(Boolean);
}

function current(): Fields {
  return { ...readForm(form), numbers: tiles().join(",") };
}

function edited(): void {
  clearFaults(form);
  note(current());
  search(true);
}

function say(headline: string, remark: string, steps: string[] = []): void {
  get("best").textContent = headline;
  get("remark").textContent = remark;
  showLines(get("steps"), steps);
}

function search(isValid: boolean): void {
  const fields = current();
  const isCards = fields.game === "inspiration";
  const is24 = fields["use-all"] && fields.fractions && fields.target === "24";
  const game = isCards ? "inspiration" : is24 ? "twenty-four" : "countdown";
  for (const name of Object.keys(GAMES)) get(name).ariaPressed = String(name === game);
  get("rules").hidden = isCards;
  leave();
  const hideExtras = (): void => {
    get("others").hidden = get("map").hidden = true;
  };
  if (!isValid || !fields.numbers || !fields.target) {
    hideExtras();
    say("", "Choose some numbers and a target.");
    return;
  }
  // What is shown is marked as old until the first reply, which is usually too soon to see.
  get("results").ariaBusy = "true";
  get("searching").hidden = false;
  isUnproven = true;
  engine.ask(isCards ? "cards" : "solve", fields, {
    best: (best) => {
      get("results").ariaBusy = null;
      if (best.doubt) hideExtras();
      get("others").inert = get("map").inert = true;
      showBest(best);
    },
    solutions: (solutions) => showSolutions(solutions, FIRST_LISTED),
    map: (map) => showMap(map, fields.target ?? "", (target) => go({ ...current(), target })),
    line: ({ line }) => {
      hideExtras();
      say(
        line ? `${pretty(line)} = ${fields.target}` : "No line reaches the target.",
        "Every card once, worked strictly left to right.",
      );
    },
    fault: (fault) => {
      hideExtras();
      say("", "There is a message beside the puzzle.");
      showFault(form, fault);
    },
    done: () => {
      get("results").ariaBusy = null;
      get("searching").hidden = true;
    },
  });
}

function showBest({ answer, doubt, searching }: Replies["best"]): void {
  isUnproven = searching;
  const tilesUsed = counted(answer.used, "tile");
  const proven =
    answer.distance === "0"
      ? `Exact, with ${tilesUsed}.`
      : `Nothing comes closer. It uses ${tilesUsed}.`;
  const unproven = searching
    ? "The best so far, not yet proven best."
    : `Not proven best: ${doubt}.`;
  say(spelled(answer), doubt ? unproven : proven, answer.steps);
}

function showSolutions(solutions: Replies["solutions"], most: number): void {
  const { first, count, complete } = solutions;
  Object.assign(get("others"), { hidden: count === 0, inert: false });
  get("count").textContent = `${complete ? "" : "At least "}${counted(count, "distinct solution")}`;
  get("solutions").replaceChildren(
    ...first.slice(0, most).map((answer) => make("li", "", spelled(answer))),
  );
  get("more").hidden = first.length <= most;
  get("more").textContent =
    first.length < count ? `Show the first ${first.length}` : "Show them all";
  get("more").onclick = () => {
    showSolutions(solutions, first.length);
    get("count").focus();
  };
}

function setTiles(values: string[]): void {
  numbers.value = values.join(" ");
  edited();
}

function stop(): void {
  const hasAnswer = !get("results").ariaBusy;
  leave();
  get("results").ariaBusy = null;
  for (const extra of [get("others"), get("map")]) extra.hidden ||= extra.inert || !hasAnswer;
  if (!hasAnswer) say("", "Stopped before anything was found.");
  else if (isUnproven)
    get("remark").textContent = "Stopped. This is the best so far, not proven best.";
  get("answer").focus();
}

get("rack").prepend(
  ...TELEVISION_TILES.map((tile) => button("tile", () => setTiles([...tiles(), tile]), tile)),
);
get("take-back").onclick = () => setTiles(tiles().slice(0, -1));
get("clear").onclick = () => setTiles([]);
get("stop").onclick = stop;
form.oninput = edited;
for (const [name, game] of Object.entries(GAMES)) get(name).onclick = () => go(game);
