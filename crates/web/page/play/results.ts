// A player's own results: the daily puzzles for good, and other rounds for as long as the tab.
import { dayBefore, isDate, today } from "../calendar";
import { say } from "../language";
import { onChangeElsewhere, StoredEntries } from "../storage";
import { Watched } from "../watched";
import { isRound, isWon, pointsOf, type Round } from "./round";

export const DAILY_LEVELS = [1, 2, 3, 4, 5];

const MOST_ROUNDS_KEPT = 100;

/** For this long after a puzzle is shown, its player may be thinking before the first move. */
const THINKING_MS = 3_600_000;

/** Where one round is kept. */
export interface RoundStore {
  load(): Round | undefined;
  save(round: Round): void;
  /** Whether its round cannot be played again. */
  isFinal: boolean;
}

export interface DailyRound extends Round {
  /** The player's date at its last change. */
  playedOn?: string;
  /** And at its first. */
  begunOn?: string;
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
  { most: MOST_ROUNDS_KEPT },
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

onChangeElsewhere(() => days.set(readDays()));

/** Every daily puzzle that was begun, by its name. */
export function allDailies(): Map<string, DailyRound> {
  return dailies.all();
}

/** Whether a name is that of a daily puzzle. */
export function isDailyName(name: string): boolean {
  const [date = ""] = name.split("/");
  return isDate(date) && DAILY_LEVELS.some((level) => name === `${date}/${level}`);
}

/** How many rounds from elsewhere were new, better than the player's own, and worse. */
export interface Merged {
  added: number;
  improved: number;
  worse: number;
}

/** Takes in rounds from elsewhere. Of two for one puzzle the better stays, and so does a streak. */
export function mergeDailies(others: [string, DailyRound][]): Merged {
  const all = dailies.all();
  const merged = { added: 0, improved: 0, worse: 0 };
  const changes = others.flatMap(([name, other]): [string, DailyRound][] => {
    const own = all.get(name);
    const best = own ? bestOf(name, own, other) : other;
    if (best !== own) merged[own ? "improved" : "added"] += 1;
    else if (lead(own, other) > 0) merged.worse += 1;
    return best === own ? [] : [[name, best]];
  });
  dailies.put(changes);
  days.set(readDays());
  return merged;
}

/** It is `own` itself unless the `other` adds something. */
function bestOf(name: string, own: DailyRound, other: DailyRound): DailyRound {
  const [date = ""] = name.split("/");
  const counts = (round: DailyRound): boolean => isWon(round) && isInTime(round, date);
  const [better, worse] = lead(other, own) > 0 ? [other, own] : [own, other];
  if (counts(better) || !counts(worse)) return better;
  return { ...better, playedOn: worse.playedOn, begunOn: worse.begunOn };
}

/** Above 0 if the first is better: finished, then with more points, fewer hints, or more moves. */
function lead(round: DailyRound, other: DailyRound): number {
  const merits = ({ isOver, closest, hints, moves }: DailyRound): number[] => [
    Number(isOver),
    closest?.points ?? 0,
    -hints,
    isOver ? 0 : moves.length,
  ];
  const theirs = merits(other);
  const leads = merits(round).map((merit, at) => merit - (theirs[at] ?? 0));
  return leads.find((each) => each !== 0) ?? 0;
}

/** The store of one daily puzzle, from when that is shown. */
export class DailyStore implements RoundStore {
  readonly isFinal = true;
  private readonly name: string;
  private readonly shown = { at: Date.now(), on: today() };

  constructor(
    private readonly date: string,
    level: number,
  ) {
    this.name = `${date}/${level}`;
  }

  load(): DailyRound | undefined {
    return dailies.all().get(this.name);
  }

  save(round: Round): void {
    dailies.put([[this.name, { ...round, playedOn: today(), begunOn: this.begunOn }]]);
    days.set(readDays());
  }

  /** The day on which it was begun, or would be by a move now. */
  private get begunOn(): string {
    const stored = this.load();
    const isThinking = Date.now() - this.shown.at < THINKING_MS;
    return stored?.begunOn ?? stored?.playedOn ?? (isThinking ? this.shown.on : today());
  }

  get wasBegunInTime(): boolean {
    return this.begunOn <= this.date;
  }

  /** Whether a win now would count for the streak. */
  get wouldCount(): boolean {
    return isInTime({ playedOn: today(), begunOn: this.begunOn }, this.date);
  }

  /** It was shown as one of today's, and has lain untouched into another day. */
  get isLeftOvernight(): boolean {
    return this.shown.on === this.date && !this.load() && !this.wasBegunInTime;
  }
}

/** The easiest puzzle of a day that is still to be finished, if any. */
export function nextLevel(played: Days, date: string): number | undefined {
  return DAILY_LEVELS.find((level) => !played.get(date)?.[level - 1]?.isOver);
}

/** The store of a round that is no daily, by its `puzzle`, any seed, and the link that opens it. */
export function roundStore(puzzle: string, seed: string, link: string): RoundStore {
  // Two seeds may deal the same numbers. Earlier releases named a round by those alone.
  const name = puzzle + seed;
  const isOwn = (round: LinkedRound | undefined): boolean =>
    new URLSearchParams(String(round?.link).slice(1)).get("seed") === seed;
  const load = (): Round | undefined => {
    const all = rounds.all();
    return all.get(name) ?? (isOwn(all.get(puzzle)) ? all.get(puzzle) : undefined);
  };
  return { load, save: (round) => rounds.put([[name, { ...round, link }]]), isFinal: false };
}

/** The link to the round that was played last in this tab. */
export function lastRoundLink(): string | undefined {
  const link = [...rounds.all().values()].at(-1)?.link;
  return typeof link === "string" && link.startsWith("#") ? link : undefined;
}

/**
 * A puzzle that was begun by the end of its day may be finished on the next. A friend in another
 * time zone may share a day early, so only a late win does not count.
 */
function isInTime(
  { playedOn = "", begunOn = playedOn }: Partial<DailyRound>,
  date: string,
): boolean {
  return isDate(playedOn) && begunOn <= date && dayBefore(playedOn) <= date;
}

/** For each day with a puzzle won in time, the days in a row up to it. */
function streaks(played: Days): Map<string, number> {
  const lengths = new Map<string, number>();
  for (const [date, day] of [...played].reverse()) {
    const counts = day.some((round) => round && isWon(round) && isInTime(round, date));
    if (counts) lengths.set(date, 1 + (lengths.get(dayBefore(date)) ?? 0));
  }
  return lengths;
}

/** Today does not break it until it is over. */
export function streak(played: Days): number {
  const lengths = streaks(played);
  return lengths.get(today()) ?? lengths.get(dayBefore(today())) ?? 0;
}

export function bestStreak(played: Days): number {
  return Math.max(0, ...streaks(played).values());
}

/** How a round went: a class for its colour, a square to share, and words. */
export function markOf(round: Round | undefined): { name: string; square: string; said: string } {
  if (!round?.isOver) return { name: "open", square: "⬜", said: say.daily.unfinished };
  const said = say.points(pointsOf(round));
  if (isWon(round) && round.hints > 0)
    return { name: "helped", square: "🟦", said: say.daily.helped(said) };
  if (isWon(round)) return { name: "won", square: "🟩", said };
  return pointsOf(round) > 0
    ? { name: "near", square: "🟨", said }
    : { name: "lost", square: "⬛", said };
}

export function totalOf(day: (Round | undefined)[]): number {
  return day.reduce((total, round) => total + pointsOf(round), 0);
}
