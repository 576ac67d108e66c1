// The outcomes that progress is made from: a player's latest rounds of Countdown, kept for good.
import { dated } from "../dealing";
import { Engine } from "../engine";
import { isUsual } from "../games";
import { allDailies, type DailyRound, isDailyName } from "../play/results";
import { isWon, type Round } from "../play/round";
import type { Answer, Fields } from "../protocol";
import { onChangeElsewhere, StoredEntries } from "../storage";
import { Watched } from "../watched";
import { METHODS, type Outcome } from "./skill";

const MOST_KEPT = 2000;

/** Dailies are counted so many at a time, since each write is of the whole store. */
const BATCH = 25;

type Entry = [name: string, outcome: Outcome];

function isOutcome(value: unknown): value is Outcome {
  const { method, chance, won, at } = Object(value);
  const isChance = typeof chance === "number" && chance > 0 && chance <= 1;
  return METHODS.includes(method) && isChance && typeof won === "boolean" && Number.isFinite(at);
}

/** A daily is named as in its own store, and another round by its puzzle, as `602:2,6,9,100`. */
const store = new StoredEntries<Outcome>(
  "localStorage",
  "countdown-numbers/progress/1",
  isOutcome,
  {
    most: MOST_KEPT,
    timeOf: (outcome) => Number(Object(outcome).at) || 0,
  },
);

function inOrder(): Outcome[] {
  return [...store.all().values()].sort((a, b) => a.at - b.at).slice(-MOST_KEPT);
}

/** The latest is last. */
export const outcomes = new Watched(inOrder());

onChangeElsewhere(() => outcomes.set(inOrder()));

function put(entries: Entry[]): void {
  if (entries.length === 0) return;
  store.put(entries);
  outcomes.set(inOrder());
}

const isWonAlone = (round: Round): boolean => isWon(round) && round.hints === 0;

function outcomeOf({ explanation, rating }: Answer, round: Round, at: number): Outcome | undefined {
  if (!explanation || !rating) return undefined;
  return { method: explanation.method, chance: rating.chance, won: isWonAlone(round), at };
}

/** Keeps how a round ended. Only the first try counts, since its result shows the answer. */
export function remember(puzzle: Answer, rules: Fields, round: Round): void {
  const outcome = isUsual(rules) && outcomeOf(puzzle, round, Date.now());
  const name = `${puzzle.target}:${puzzle.numbers.toSorted((a, b) => Number(a) - Number(b))}`;
  if (outcome && !store.all().has(name)) put([[name, outcome]]);
}

/** A daily knows only the day on which it was played. */
function timeOf(name: string, { playedOn = "" }: DailyRound): number {
  const day = Date.parse(`${playedOn}T23:59`) || Date.parse(`${name.split("/")[0]}T23:59`);
  return Math.min(day, Date.now());
}

const dealer = new Engine();
let counting = Promise.resolve();

/** A daily does not hold its puzzle, so each that is not yet counted is dealt again. */
async function countMissingDailies(): Promise<void> {
  const counted = store.all();
  const oldest = counted.size < MOST_KEPT ? 0 : (inOrder()[0]?.at ?? 0);
  const isMissing = ([name, round]: [string, DailyRound]): boolean =>
    isDailyName(name) &&
    round.isOver &&
    counted.get(name)?.won !== isWonAlone(round) &&
    timeOf(name, round) > oldest;
  const entries: Entry[] = [];
  for (const [name, round] of [...allDailies()].filter(isMissing)) {
    const [date = "", difficulty = ""] = name.split("/");
    const order = dated(date, { difficulty });
    const reply = "recipe" in order ? await dealer.call("deal", order.recipe, "dealt") : order;
    const [puzzle] = "puzzles" in reply ? reply.puzzles : [];
    const outcome = puzzle && outcomeOf(puzzle, round, timeOf(name, round));
    if (outcome) entries.push([name, outcome]);
    if (entries.length === BATCH) put(entries.splice(0));
  }
  put(entries);
}

/** Counts the dailies that were finished here, in an earlier release or in a file. */
export function countDailies(): void {
  counting = counting.then(countMissingDailies).catch(reportError);
}

/** Whether it is a round that is no daily, as a file holds it. A file has its dailies whole. */
export function isOtherRound(entry: [string, unknown]): entry is Entry {
  return /^\d{1,20}:\d{1,20}(,\d{1,20}){0,63}$/.test(entry[0]) && isOutcome(entry[1]);
}

export function otherRounds(): Entry[] {
  return [...store.all()].filter(isOtherRound);
}

/** Adds rounds from elsewhere, and says how many are new. Of two tries at a puzzle the first stays. */
export function mergeRounds(others: Entry[]): number {
  const own = store.all();
  put(others.filter(([name, { at }]) => at < (own.get(name)?.at ?? Number.POSITIVE_INFINITY)));
  return [...store.all().keys()].filter((name) => !own.has(name)).length;
}
