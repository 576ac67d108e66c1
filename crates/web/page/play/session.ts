// What a player's taps and keys do to a round. The engine plays and judges each move.
import { Engine } from "../engine";
import { say, worded } from "../language";
import type { Answer, Fault, Fields, Method, Replies, Standing, Tap, Verdict } from "../protocol";
import { scoreOf } from "../scoring";
import { pretty } from "../text";
import { Watched } from "../watched";
import { readingsOf } from "../working";
import { Hints } from "./hints";
import type { RoundStore } from "./results";
import { isBetter, NEW_ROUND, type Round, tapsOf, workingOf } from "./round";

/** Something to say. It is worded when it is shown, in the language of that moment. */
export type Remark = () => string;

export interface Play {
  round: Round;
  /** What lies in each place of the table. */
  places: (string | null)[];
  /** The place that the next step must start from, if there is no choice. */
  bound: number | null;
  /** The place of the first number of the next step. */
  chosen: number | null;
  sign: string | null;
  /** Keys from the keyboard that do not yet name one number. */
  digits: string;
  coach: Remark | null;
  /** The player is asked whether to end a puzzle that cannot be played again. */
  isEnding: boolean;
}

const UNTOUCHED = {
  bound: null,
  chosen: null,
  sign: null,
  digits: "",
  coach: null,
  isEnding: false,
};

const referee = new Engine();

/** Actions wait their turn, so that quick taps are not lost while a step is worked out. */
let turns: Promise<unknown> = Promise.resolve();

export function inTurn(action: () => unknown): void {
  turns = turns.then(action).catch(reportError);
}

export class Session extends Watched<Play> {
  private hints = new Hints();

  constructor(
    readonly puzzle: Answer,
    readonly rules: Fields,
    readonly seconds: number,
    readonly store: RoundStore,
  ) {
    const round = store.load() ?? NEW_ROUND;
    const isBegun = round.moves.length > 0;
    super({ ...UNTOUCHED, round, places: isBegun ? [] : puzzle.numbers });
    referee.warm();
    if (isBegun && !round.isOver) inTurn(() => this.layOut());
  }

  get places(): (string | null)[] {
    return this.value.places;
  }

  get working(): string[] {
    return workingOf(this.value.round);
  }

  get isWaiting(): boolean {
    return this.seconds > 0 && this.value.round.deadline === null;
  }

  show(changes: Partial<Play>): void {
    this.set({ ...this.value, ...changes });
  }

  /** Changes the round as it is stored, so that what is shown is what is kept. */
  record(changes: Partial<Round>): void {
    const stored = this.store.load() ?? this.value.round;
    const isSealed = stored.isOver && this.store.isFinal;
    const round = isSealed ? stored : { ...stored, ...changes };
    if (!isSealed) this.store.save(round);
    this.show({ round });
  }

  /** Does what the player asks, unless the round is over or its table is no longer the one shown. */
  act(action: () => unknown): void {
    inTurn(async () => {
      const hasMoved = await this.catchUp();
      if (hasMoved || this.value.round.isOver) return;
      if (this.value.isEnding) this.show({ isEnding: false });
      await action();
    });
  }

  /** Takes over what another tab has played, and says whether that changed the table. */
  async catchUp(): Promise<boolean> {
    const round = this.store.load();
    if (!round) return false;
    const hasMoved = JSON.stringify(tapsOf(round)) !== JSON.stringify(tapsOf(this.value.round));
    this.show({ round });
    if (!hasMoved || round.isOver) return hasMoved;
    await this.layOut();
    this.show({ coach: () => say.coach.otherTab });
    return true;
  }

  /** Shows the table of the round as it is stored. */
  private async layOut(): Promise<void> {
    await this.play(tapsOf(this.value.round));
    this.show({ chosen: this.value.round.moves.at(-1)?.to ?? null, digits: "" });
  }

  start(): void {
    if (this.isWaiting) this.record({ deadline: Date.now() + 1000 * this.seconds });
  }

  restart(): void {
    this.hints = new Hints();
    const { closest, earlier = null } = this.value.round;
    this.record({
      ...NEW_ROUND,
      earlier: closest && isBetter(closest, earlier) ? closest : earlier,
    });
    this.show({ ...UNTOUCHED, places: this.puzzle.numbers });
  }

  async choose(place: number): Promise<void> {
    const { bound, chosen, sign } = this.value;
    if (this.places[place] === null) return;
    this.start();
    this.show({ digits: "" });
    if (chosen !== null && sign && place !== chosen)
      return this.step({ from: chosen, sign, to: place });
    // A result is chosen as soon as it is made, so a tap on what is chosen must leave it so.
    if (bound === null || place === bound) this.show({ chosen: place, sign: null });
    else this.show({ coach: () => say.coach.goOn });
    // In a link the target may be one of the tiles.
    if (this.places[place] === this.puzzle.target) await this.offerTile();
  }

  private async offerTile(): Promise<void> {
    const answer = this.puzzle.target;
    const reply = await referee.call("judge", { ...this.question(), answer }, "verdict");
    if ("judged" in reply) this.consider(reply.judged, [answer]);
  }

  chooseSign(sign: string): void {
    if (this.value.chosen === null) this.show({ coach: () => say.coach.numberFirst });
    else this.show({ sign: sign === this.value.sign ? null : sign });
  }

  /** Has the engine make these moves from the start, and shows those that are legal. */
  private async play(taps: Tap[]): Promise<Standing | undefined> {
    const reply = await referee.call("play", this.question(), "standing", taps);
    if ("problem" in reply) {
      this.show({ sign: null, coach: () => worded(reply.problem) });
      return undefined;
    }
    const { moves, places, bound, refusal } = reply;
    if (moves.length !== this.value.round.moves.length) this.record({ moves });
    this.show({ places, bound, sign: null, coach: refusal && (() => worded(refusal)) });
    return refusal ? undefined : reply;
  }

  private async step(tap: Tap): Promise<void> {
    const standing = await this.play([...tapsOf(this.value.round), tap]);
    if (!standing) return;
    this.consider(standing.judged, this.working);
    const step = pretty(this.working.at(-1) ?? "");
    const isTooSoon =
      "problem" in standing.judged && standing.places[tap.to] === this.puzzle.target;
    const score = scoreOf(standing.judged);
    const coach = (): string => {
      if (isTooSoon) return `${step}. ${say.coach.notAllUsed}`;
      if (score !== undefined) return `${step}. ${say.coach.couldBeMore(score)}`;
      return standing.canMove ? step : `${step}. ${say.coach.stuck}`;
    };
    this.show({ chosen: tap.to, coach });
  }

  /** Keeps an answer if it is the best yet. The target wins at once, unless more can be scored. */
  private consider(judged: Verdict, working: string[]): void {
    if (judged.verdict === "illegal") return;
    const { value, distance, points } = judged;
    const attempt = { working, value, distance, points };
    if (!isBetter(attempt, this.value.round.closest)) return;
    const isUnbeatable = distance === 0 && points >= (this.puzzle.points ?? 0);
    this.record({ closest: attempt, isOver: isUnbeatable });
  }

  async undo(): Promise<void> {
    const last = this.value.round.moves.at(-1);
    if (!last) return;
    const standing = await this.play(tapsOf(this.value.round).slice(0, -1));
    if (!standing) return;
    const coach = (): string => say.coach.tookBack(pretty(last.step));
    this.show({ chosen: standing.bound, digits: "", coach });
  }

  /**
   * Plays the text box on from the table, or else judges it as a whole answer. An illegal one may
   * be mended, and costs nothing that was made. Gives what is wrong with it, if anything.
   */
  async submit(): Promise<Remark | undefined> {
    const { round } = this.value;
    if (!round.typed.trim()) return undefined;
    const fields = { ...this.question(), ...readingsOf(round.typed) };
    const reply = await referee.call("submit", fields, "typed", tapsOf(round));
    const { taps, judged } = "taps" in reply ? reply : { taps: [], judged: reply };
    if (taps.length > 0) {
      // What was typed meanwhile stays.
      if (this.value.round.typed === round.typed) this.record({ typed: "" });
      for (const tap of taps) if (!this.value.round.isOver) await this.step(tap);
    } else if ("problem" in judged) {
      const fault = (): string => worded(judged.problem);
      this.show({ coach: fault });
      return fault;
    } else {
      this.consider(judged, [round.typed.trim()]);
      const score = scoreOf(judged);
      const coach = (): string =>
        score === undefined ? say.coach.makes(pretty(judged.value)) : say.coach.couldBeMore(score);
      this.show({ coach });
    }
    return undefined;
  }

  /** Takes what is in the text box, and says whether the round may end: a slip can still be mended. */
  async settle(): Promise<boolean> {
    const fault = this.value.round.isOver ? undefined : await this.submit();
    if (fault) this.show({ coach: () => `${fault()} ${say.coach.mendFirst}` });
    return !fault;
  }

  async finish(isTimeUp = false): Promise<void> {
    const mayEnd = (await this.settle()) || isTimeUp;
    if (mayEnd && !this.value.round.isOver) this.record({ isOver: true, isTimeUp });
  }

  advice(): Promise<Replies["advice"] | Fault> {
    const plan = this.puzzle.distance === "0" ? this.puzzle.steps.join("\n") : "";
    return referee.call("hint", { ...this.question(), plan }, "advice", tapsOf(this.value.round));
  }

  /** The method of the player's best answer, if that is exact. */
  async methodUsed(): Promise<Method | null> {
    const working = readingsOf(this.value.round.closest?.working.join("\n") ?? "");
    const reply = await referee.call("judge", { ...this.question(), ...working }, "verdict");
    return "method" in reply ? reply.method : null;
  }

  async hint(): Promise<void> {
    this.start();
    const advice = await this.advice();
    if ("problem" in advice) return this.show({ coach: () => worded(advice.problem) });
    const { hints, hinted = [] } = this.value.round;
    const { name, remark } = this.hints.next(advice, this.puzzle, this.rules, this.value.round);
    if (!hinted.includes(name)) this.record({ hints: hints + 1, hinted: [...hinted, name] });
    this.show({ coach: remark });
  }

  private question(): Fields {
    const { numbers, target } = this.puzzle;
    return { ...this.rules, numbers: numbers.join(" "), target };
  }
}
