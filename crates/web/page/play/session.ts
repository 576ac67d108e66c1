// What a player's taps and keys do to a round. The engine plays and judges each move.
import { Engine } from "../engine";
import { withoutFaces } from "../games";
import type { Answer, Fault, Fields, Replies, Standing, Tap, Verdict } from "../protocol";
import { counted, listed, pretty, sentence } from "../text";
import { Watched } from "../watched";
import type { RoundStore } from "./results";
import { NEW_ROUND, type Round, tapsOf } from "./round";

export interface Play {
  round: Round;
  /** What lies in each place of the table. */
  places: (string | null)[];
  /** The place that the next step must start from, if there is no choice. */
  bound: number | null;
  /** The place of the first number of the next step. */
  chosen: number | null;
  sign: string | null;
  /** Digits from the keyboard that do not yet name one number. */
  digits: string;
  coach: string;
}

const LAST_CHANCE = "Tap Finish again to end this puzzle for good.";

const UNTOUCHED = { bound: null, chosen: null, sign: null, digits: "", coach: "" };

const referee = new Engine();

/** Actions wait their turn, so that quick taps are not lost while a step is worked out. */
let turns: Promise<unknown> = Promise.resolve();

export function inTurn(action: () => unknown): void {
  turns = turns.then(action).catch(reportError);
}

export class Session extends Watched<Play> {
  /** The working at the last hint, so that asking again for the same costs nothing. */
  private hintedAt: string | undefined;
  private hasPointed = false;

  constructor(
    readonly puzzle: Answer,
    readonly rules: Fields,
    readonly seconds: number,
    private readonly store: RoundStore,
  ) {
    const round = store.load() ?? NEW_ROUND;
    const last = round.moves.at(-1);
    const places = last ? [] : puzzle.numbers;
    super({ ...UNTOUCHED, round, places, chosen: last?.to ?? null });
    referee.warm();
    if (last && !round.isOver) inTurn(() => this.play(tapsOf(round)));
  }

  get places(): (string | null)[] {
    return this.value.places;
  }

  get working(): string[] {
    return this.value.round.moves.map(({ step }) => step);
  }

  get isWaiting(): boolean {
    return this.seconds > 0 && this.value.round.deadline === null;
  }

  show(changes: Partial<Play>): void {
    this.set({ ...this.value, ...changes });
  }

  record(changes: Partial<Round>): void {
    const round = { ...this.value.round, ...changes };
    this.store.save(round);
    this.show({ round });
  }

  start(): void {
    if (this.isWaiting) this.record({ deadline: Date.now() + 1000 * this.seconds });
  }

  restart(): void {
    this.hintedAt = undefined;
    this.hasPointed = false;
    this.record(NEW_ROUND);
    this.show({ ...UNTOUCHED, places: this.puzzle.numbers });
  }

  async choose(place: number): Promise<void> {
    const { bound, chosen, sign, round } = this.value;
    if (round.isOver || this.places[place] === null) return;
    this.start();
    this.show({ digits: "" });
    if (chosen !== null && sign && place !== chosen) return this.step(chosen, sign, place);
    if (bound !== null)
      this.show({ coach: "Go on from the last result: tap a sign, then a card." });
    else this.show({ chosen: place === chosen ? null : place, sign: null });
    // In a link the target may be one of the tiles.
    if (this.places[place] === this.puzzle.target) await this.judge(this.puzzle.target);
  }

  chooseSign(sign: string): void {
    if (this.value.chosen === null) this.show({ coach: "Tap a number first." });
    else this.show({ sign: sign === this.value.sign ? null : sign });
  }

  /** Has the engine make these moves from the start, and shows those that are legal. */
  private async play(taps: Tap[]): Promise<Standing | undefined> {
    const reply = await referee.call("play", this.question(), "standing", taps);
    if ("message" in reply) {
      this.show({ sign: null, coach: sentence(reply.message) });
      return undefined;
    }
    const { moves, places, bound, refusal } = reply;
    if (moves.length !== this.value.round.moves.length) this.record({ moves });
    this.show({ places, bound, sign: null, coach: refusal ? sentence(refusal) : "" });
    return refusal ? undefined : reply;
  }

  private async step(from: number, sign: string, to: number): Promise<void> {
    const standing = await this.play([...tapsOf(this.value.round), { from, sign, to }]);
    if (!standing) return;
    this.consider(standing.judged, this.working);
    const stuck = standing.canMove ? "" : ". Nothing is left: undo, or finish.";
    this.show({ chosen: to, coach: `${pretty(this.working.at(-1) ?? "")}${stuck}` });
  }

  /** Keeps an answer if it is the closest yet. Making the target wins at once. */
  private consider({ verdict, value, distance, points }: Verdict, working: string[]): void {
    const { closest } = this.value.round;
    if (value === null || (closest && closest.distance <= distance)) return;
    this.record({ closest: { working, value, distance, points }, isOver: verdict === "exact" });
  }

  async undo(): Promise<void> {
    const { round } = this.value;
    const last = round.moves.at(-1);
    if (!last || round.isOver) return;
    const standing = await this.play(tapsOf(round).slice(0, -1));
    if (!standing) return;
    this.show({ chosen: standing.bound, digits: "", coach: `Took back ${pretty(last.step)}.` });
  }

  /** Judges the text box. An illegal answer may be mended, and costs nothing that was made. */
  async submit(): Promise<void> {
    const answer = withoutFaces(this.value.round.typed).trim();
    if (!answer || this.value.round.isOver) return;
    this.show({ coach: sentence(await this.judge(answer)) });
  }

  /** Considers a whole answer, and gives what there is to say of it. */
  private async judge(answer: string): Promise<string> {
    const reply = await referee.call("judge", { ...this.question(), answer }, "verdict");
    if ("message" in reply) return reply.message;
    this.consider(reply, [answer]);
    return reply.reason ?? `that makes ${reply.value}`;
  }

  /** A slip of the thumb must not end a puzzle that cannot be played again. */
  async askToFinish(): Promise<void> {
    if (this.store.isFinal && this.value.coach !== LAST_CHANCE) this.show({ coach: LAST_CHANCE });
    else await this.finish();
  }

  async finish(): Promise<void> {
    await this.submit();
    this.record({ isOver: true });
  }

  advice(): Promise<Replies["advice"] | Fault> {
    const plan = this.puzzle.distance === "0" ? this.puzzle.steps.join("\n") : "";
    return referee.call("hint", { ...this.question(), plan }, "advice", tapsOf(this.value.round));
  }

  /** The first hint points the way, and each later one gives the next step. */
  async hint(): Promise<void> {
    if (this.value.round.isOver) return;
    this.start();
    const advice = await this.advice();
    if ("message" in advice) return this.show({ coach: sentence(advice.message) });
    const { hints } = this.value.round;
    const pointer = this.hasPointed ? undefined : this.pointer(advice);
    this.hasPointed ||= advice.lostAt === null;
    const asked = pointer ? undefined : this.working.join();
    if (pointer || asked !== this.hintedAt) this.record({ hints: hints + 1 });
    this.hintedAt = asked;
    this.show({ coach: pointer ?? this.nextStep(advice) });
  }

  private pointer({ steps, spare }: Replies["advice"]): string | undefined {
    const last = steps.at(-1);
    if (!last || (steps.length === 1 && spare.length === 0)) return undefined;
    if (this.rules["use-all"]) return `Aim to end with ${pretty(last)}.`;
    if (spare.length === 0) return "Use every number that is on the table.";
    return `Leave ${pretty(listed(spare))} aside.`;
  }

  private nextStep({ steps: [next], lostAt }: Replies["advice"]): string {
    const { target, value } = this.puzzle;
    if (lostAt === 0) return `${target} cannot be made. The closest is ${value}.`;
    if (lostAt === null) return next ? `Try ${pretty(next)}.` : `${target} is on the table.`;
    const back = counted(this.working.length - lostAt + 1, "step");
    return `${target} went out of reach at step ${lostAt}. Undo ${back}.`;
  }

  private question(): Fields {
    const { numbers, target } = this.puzzle;
    return { ...this.rules, numbers: numbers.join(" "), target };
  }
}
