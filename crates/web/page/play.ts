// The Play view. The address holds a round's seed, and never its answer.
import { go, link, note } from "./address";
import { startClock, stopClock } from "./clock";
import { freshSeed, LEVELS } from "./dealing";
import { counted, fillForm, get, pretty, readForm, showFault, showLines, spelled } from "./dom";
import { Engine } from "./engine";
import type { Answer, Fields, Replies } from "./protocol";
import { lay, position } from "./table";

const engine = new Engine();
const adviser = new Engine();
const form = get<HTMLFormElement>("setup");
const typed = get<HTMLTextAreaElement>("typed");
let round: Answer | undefined;
let address: Fields = {};

/** Deals the round that a state names, if it names one. */
export function enter(state: Fields): void {
  address = state;
  get("round").hidden = get("score").hidden = true;
  get("welcome").hidden = false;
  if (!fillForm(form, state) || !(state.seed || state.day)) return;
  if (state.day && !/^\d{4}-\d\d-\d\d$/.test(state.day)) {
    showFault(form, {
      field: "day",
      message: `'${state.day.slice(0, 40)}' is not a date such as 2030-01-31`,
    });
    return;
  }
  const recipe = state.day
    ? { seed: state.day.replaceAll("-", ""), ...LEVELS.hard }
    : { seed: state.seed ?? "", large: state.large ?? "", ...LEVELS[state.level ?? ""] };
  engine.ask("deal", recipe, {
    dealt: ({ puzzles: [puzzle] }) => puzzle && begin(puzzle),
    fault: (fault) => showFault(form, fault),
  });
}

/** Abandons the round. */
export function leave(): void {
  engine.stop();
  adviser.stop();
  stopClock();
  round = undefined;
}

function begin(puzzle: Answer): void {
  round = puzzle;
  typed.value = "";
  get("round-name").textContent = address.day
    ? `Puzzle of the day, ${address.day}`
    : `Round ${address.seed}`;
  get("goal").textContent = puzzle.target;
  get("round").hidden = false;
  get("welcome").hidden = true;
  lay(puzzle.numbers);
  wind();
  get("round-name").focus();
}

function wind(): void {
  startClock(Number(readForm(form).clock), () => submit(true));
}

/** Judges the typed answer, or else the working. Until the time is up, an illegal one may be mended. */
function submit(isFinal: boolean): void {
  const puzzle = round;
  if (!puzzle) return;
  const answer = typed.value.trim() || position().working.join("\n");
  engine.ask(
    "judge",
    { numbers: puzzle.numbers.join(" "), target: puzzle.target, answer },
    {
      verdict: (verdict) => {
        if (isFinal || !verdict.reason) finish(puzzle, answer, verdict);
        else get("coach").textContent = `Not yet: ${pretty(verdict.reason)}.`;
      },
    },
  );
}

function finish(
  puzzle: Answer,
  answer: string,
  { verdict, points, value, reason }: Replies["verdict"],
): void {
  leave();
  const remarks = {
    exact: `You reached ${puzzle.target}.`,
    miss: `You made ${value}, and the target was ${puzzle.target}.`,
    illegal: answer
      ? `It does not count: ${pretty(reason ?? "")}.`
      : `The target was ${puzzle.target}.`,
  };
  get("points").textContent = counted(points, "point");
  get("outcome").textContent = remarks[verdict];
  showLines(get("yours"), answer ? answer.split("\n") : ["No answer"]);
  showLines(get("ideal"), puzzle.steps);
  get("ideal-line").textContent = spelled(puzzle);
  get<HTMLAnchorElement>("explore").href = link({
    numbers: puzzle.numbers.join(","),
    target: puzzle.target,
  });
  get("round").hidden = true;
  get("score").hidden = false;
  get("points").focus();
}

function advise(showsStep: boolean): void {
  const { numbers } = position();
  const say = (text: string): void => {
    // A step made meanwhile would make this advice stale.
    if (numbers === position().numbers) get("coach").textContent = text;
  };
  adviser.ask(
    "hint",
    { numbers: numbers.join(" "), target: round?.target ?? "" },
    {
      best: ({ answer: { distance, target, value, steps, used } }) => {
        const outlook =
          distance === "0"
            ? `Yes, ${target} can still be reached, in ${counted(used - 1, "step")}.`
            : `No, ${target} is out of reach from here. The closest is ${value}.`;
        if (distance === "0" && used === 1) say(`${target} is on the table.`);
        else say(showsStep && used > 1 ? `${outlook} Try ${pretty(steps[0] ?? "")}.` : outlook);
      },
      fault: ({ message }) => say(`No: ${message}.`),
    },
  );
}

/** The date where the player is. */
function today(): string {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

get("deal").onclick = get("again").onclick = () =>
  go({ view: "play", ...readForm(form), seed: freshSeed() });
get("daily").onclick = () => go({ view: "play", day: today(), clock: readForm(form).clock ?? "" });
get("submit").onclick = () => submit(false);
get("give-up").onclick = () => submit(true);
get("possible").onclick = () => advise(false);
get("hint").onclick = () => advise(true);
get("clock-choice").onchange = (): void => {
  note({ ...address, clock: readForm(form).clock ?? "" });
  if (round) wind();
};
