// A player's own results: the daily puzzles for good, and other rounds for as long as the tab.
import { dayBefore, isDate, today } from "../calendar";
import { StoredEntries } from "../storage";
import { counted } from "../text";
import { Watched } from "../watched";
import { isRound, isWon, pointsOf, type Round } from "./round";

export const DAILY_LEVELS = [1, 2, 3, 4, 5];

const MOST_ROUNDS_KEPT = 100;

/** Where one round is kept. */
export interface RoundStore {
  load(): Round | undefined;
  save(round: Round): void;
  /** Whether its round cannot be played again. */
  isFinal: boolean;
}

interface DailyRound extends Round {
  /** The player's date at its last change. */
  playedOn?: string;
}

interface LinkedRound extends Round {
  link?: string;
}

/** Each is named by its date and its difficulty, as `2030-01-31/4`. */
const dailies = new StoredEntries<DailyRound>("localStorage", "countdown-numbers/daily/1", isRound);

const rounds = new StoredEntries<LinkedRound>(
  "sessionStorage",
  "countdown-numbers/rounds/1",
  isRound,
  MOST_ROUNDS_KEPT,
);

/** The rounds of each day that was played, by level. */
export type Days = Map<string, (DailyRound | undefined)[]>;

export const days = new Watched(readDays());

function readDays(): Days {
  const all = dailies.all();
  const dates = [...all.keys()].map((name) => name.split("/")[0] ?? "").filter(isDate);
  const latestFirst = [...new Set(dates)].sort().reverse();
  const roundsOf = (date: string) => DAILY_LEVELS.map((level) => all.get(`${date}/${level}`));
  return new Map(latestFirst.map((date) => [date, roundsOf(date)]));
}

// Another tab may have played, or this one may have slept until another day.
for (const event of ["storage", "visibilitychange"]) {
  addEventListener(event, () => days.set(readDays()));
}

export function dailyStore(date: string, level: number): RoundStore {
  const name = `${date}/${level}`;
  const load = (): Round | undefined => dailies.all().get(name);
  const save = (round: Round): void => {
    // Another tab may have finished it.
    if (!load()?.isOver) dailies.put(name, { ...round, playedOn: today() });
    days.set(readDays());
  };
  return { load, save, isFinal: true };
}

/** The store of a round that is no daily, by what it is and the link that opens it. */
export function roundStore(name: string, link: string): RoundStore {
  return {
    load: () => rounds.all().get(name),
    save: (round) => rounds.put(name, { ...round, link }),
    isFinal: false,
  };
}

/** The link to the round that was played last in this tab. */
export function lastRoundLink(): string | undefined {
  const link = [...rounds.all().values()].at(-1)?.link;
  return typeof link === "string" && link.startsWith("#") ? link : undefined;
}

/** A friend in another time zone may share a day early, so only a late win does not count. */
function isWonInTime(round: DailyRound | undefined, date: string): boolean {
  return isWon(round) && round?.playedOn !== undefined && round.playedOn <= date;
}

/** The days in a row with a puzzle won in time. Today does not break it until it is over. */
export function streak(played: Days): number {
  const counts = (date: string): boolean =>
    (played.get(date) ?? []).some((round) => isWonInTime(round, date));
  let date = counts(today()) ? today() : dayBefore(today());
  let length = 0;
  while (counts(date)) {
    length += 1;
    date = dayBefore(date);
  }
  return length;
}

/** How a round went: a class for its colour, a square to share, and words. */
export function markOf(round: Round | undefined): { name: string; square: string; said: string } {
  if (!round?.isOver) return { name: "open", square: "⬜", said: "not finished" };
  const said = counted(pointsOf(round), "point");
  if (isWon(round) && round.hints > 0)
    return { name: "helped", square: "🟦", said: `${said} with hints` };
  if (isWon(round)) return { name: "won", square: "🟩", said };
  return pointsOf(round) > 0
    ? { name: "near", square: "🟨", said }
    : { name: "lost", square: "⬛", said };
}

export function totalOf(day: (Round | undefined)[]): number {
  return day.reduce((total, round) => total + pointsOf(round), 0);
}
