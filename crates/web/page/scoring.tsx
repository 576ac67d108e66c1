// Working in a game where signs score: what each step earns, and how that adds up.
import type { VNode } from "preact";
import { traitsOf } from "./games";
import { say } from "./language";
import { Lines } from "./pieces";
import type { Fields, Verdict } from "./protocol";

/** What an answer with each sign once scores. */
const COUP = 18;

/** The points of an exact answer. */
export function scoreOf(judged: Verdict): number | undefined {
  return judged.verdict === "legal" && judged.distance === 0 ? judged.points : undefined;
}

/** The points for the sign of each step, or 0 for one that does not lead to the last. */
function earned(steps: string[], signPoints: Record<string, number>): number[] {
  const needed = steps.slice(-1).map((step) => step.split(" ").at(-1));
  const earnedBy = (step: string): number => {
    const [left, sign = "", right, , result] = step.split(" ");
    const at = needed.indexOf(result);
    if (at < 0) return 0;
    needed.splice(at, 1, left, right);
    return signPoints[sign] ?? 0;
  };
  return steps.toReversed().map(earnedBy).toReversed();
}

interface Props {
  label: string;
  /** Each as `20 - 4 = 16`. */
  steps: string[];
  rules: Fields;
  /** What they score, if they make the target. */
  points?: number | null;
}

/** Some steps. Where signs score and the target is made, it shows how. */
export function Working({ label, steps, rules, points }: Props): VNode {
  const { signPoints } = traitsOf(rules);
  const isStepByStep = steps.every((step) => /^\d+ \S \d+ = \d+$/.test(step));
  if (!signPoints || !points || !isStepByStep) return <Lines label={label} lines={steps} />;
  const each = earned(steps, signPoints);
  const signs = each.filter(Boolean);
  const forTarget = points - signs.reduce((sum, own) => sum + own, 0);
  const sum =
    points === COUP
      ? say.scoring.coup(points)
      : say.scoring.sum([forTarget, ...signs].join(" + "), points);
  return (
    <>
      <Lines label={label} lines={steps.map((step, at) => `${step} (+${each[at]})`)} />
      <p class="remark sum">
        {sum} {each.includes(0) && say.scoring.stray}
      </p>
    </>
  );
}
