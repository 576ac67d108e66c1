// What a player's taps and keys do to a round. The engine works out and judges each step.
import { Engine } from "../engine";
import { withoutFaces } from "../games";
import type { Answer, Fault, Fields, Replies, Verdict } from "../protocol";
import { counted, listed, pretty, sentence } from "../text";
import { Watched } from "../watched";
import type { RoundStore } from "./results";
import { NEW_ROUND, placesOf, type Round } from "./round";

export interface Play {
  round: Round;
  /** The place of the first number of the next step. */
  chosen: number | null;
  sign: string | null;
  /** Digits from the keyboard that do not yet name one number. */
  digits: string;
  coach: string;
}

const LAST_CHANCE = "Tap Finish again to end this puzzle for good.";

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
    super({ round, chosen: round.moves.at(-1)?.to ?? null, sign: null, digits: "", coach: "" });
    referee.warm();
  }

  get places(): (string | null)[] {
    return placesOf(this.puzzle.numbers, this.value.round);
  }

  get working(): string[] {
    return this.value.round.moves.map(({ step }) => step);
  }

  get isWaiting(): boolean {
    return this.seconds > 0 && this.value.round.deadline === null;
  }

  /** In Inspiration each step goes on from the last. */
  private get isBound(): boolean {
    return this.rules.game === "inspiration" && this.working.length > 0;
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
    this.show({ chosen: null, sign: null, digits: "", coach: "" });
  }

  async choose(place: number): Promise<void> {
    const { chosen, sign, round } = this.value;
    if (round.isOver || this.places[place] === null) return;
    this.start();
    this.show({ digits: "" });
    if (chosen !== null && sign && place !== chosen) return this.step(chosen, sign, place);
    if (this.isBound) this.show({ coach: "Go on from the last result: tap a sign, then a card." });
    else this.show({ chosen: place === chosen ? null : place, sign: null });
    // In a link the target may be one of the tiles.
    if (this.places[place] === this.puzzle.target) await this.judge(this.puzzle.target);
  }

  chooseSign(sign: string): void {
    if (this.value.chosen === null) this.show({ coach: "Tap a number first." });
    else this.show({ sign: sign === this.value.sign ? null : sign });
  }

  private async step(from: number, sign: string, to: number): Promise<void> {
    const operand = (number = ""): string => (/^\d+$/.test(number) ? number : `(${number})`);
    const step = [from, to].map((place) => operand(this.places[place] ?? "")).join(` ${sign} `);
    const reply = await referee.call("step", { ...this.question(), step }, "stepped");
    if ("message" in reply) return this.show({ sign: null, coach: sentence(reply.message) });
    const move = { from, to, step: reply.step, value: reply.value };
    this.record({ moves: [...this.value.round.moves, move] });
    this.consider(reply.judged, this.working);
    const isStuck = this.places.filter((number) => number !== null).length === 1;
    const coach = `${pretty(move.step)}${isStuck ? ". Nothing is left: undo, or finish." : ""}`;
    this.show({ chosen: to, sign: null, coach });
  }

  /** Keeps an answer if it is the closest yet. Making the target wins at once. */
  private consider({ verdict, value, distance, points }: Verdict, working: string[]): void {
    const { closest } = this.value.round;
    if (value === null || (closest && closest.distance <= distance)) return;
    this.record({ closest: { working, value, distance, points }, isOver: verdict === "exact" });
  }

  undo(): void {
    const { moves, isOver } = this.value.round;
    const last = moves.at(-1);
    if (!last || isOver) return;
    this.record({ moves: moves.slice(0, -1) });
    const chosen = this.isBound ? last.from : null;
    this.show({ chosen, sign: null, digits: "", coach: `Took back ${pretty(last.step)}.` });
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
    return referee.call("hint", { ...this.question(), plan }, "advice");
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
    return { ...this.rules, numbers: numbers.join(" "), target, working: this.working.join("\n") };
  }
}
