// The hints of a round. The first points the way and names the method, and each later one gives the next step.
import { say } from "../language";
import type { Answer, Fields, Replies } from "../protocol";
import { pretty } from "../text";
import { type Round, workingOf } from "./round";

type Advice = Replies["advice"];

export interface Hint {
  /** Which it is. A round stores these, so that no hint is counted twice. */
  name: string;
  remark: () => string;
}

const POINTER = "pointer";

export class Hints {
  private hasShownAny = false;

  next(advice: Advice, puzzle: Answer, rules: Fields, round: Round): Hint {
    const working = workingOf(round);
    const pointer = { name: `${POINTER} ${working}`, remark: pointerFor(advice, rules) };
    const step = { name: `step ${working}`, remark: stepFor(advice, puzzle, working.length) };
    const { hinted = [], hints } = round;
    // After a reload the last hint is out of sight, so it is shown again before any is added.
    const isRepeat = !this.hasShownAny && hinted.at(-1) === pointer.name;
    this.hasShownAny = true;
    const isFirst = hints === 0 || (hinted.length > 0 && hinted.every(isAboutALoss));
    if (pointer.remark && (isFirst || isRepeat)) return { ...pointer, remark: pointer.remark };
    return advice.lostAt === null ? step : { ...step, name: `lost ${working}` };
  }
}

function isAboutALoss(name: string): boolean {
  return name.startsWith("lost");
}

function pointerFor({ steps, spare, method }: Advice, rules: Fields): Hint["remark"] | undefined {
  const last = steps.at(-1);
  if (!last || (steps.length === 1 && spare.length === 0)) return undefined;
  const way = (): string => {
    if (rules["use-all"]) return say.coach.endWith(pretty(last));
    return spare.length === 0 ? say.coach.useEvery : say.coach.leave(spare.map(pretty));
  };
  if (!method) return way;
  return () => [way(), say.methods.method(say.methods.names[method])].join(say.methods.space);
}

function stepFor({ steps: [next], lostAt }: Advice, puzzle: Answer, made: number): Hint["remark"] {
  const { target, value } = puzzle;
  if (lostAt === 0) return () => say.coach.cannotBeMade(target, value);
  if (lostAt !== null) return () => say.coach.lost(target, lostAt, made - lostAt + 1);
  return () => (next ? say.coach.tryStep(pretty(next)) : say.coach.isOnTable(target));
}
