// A pupil's method, and the verdict on it.
import type { VNode } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { edit } from "../address";
import { Engine } from "../engine";
import { traitsOf } from "../games";
import { say, worded } from "../language";
import type { Answer, Fault, Fields, Replies } from "../protocol";
import { scoreOf, Working } from "../scoring";
import { pretty } from "../text";
import { readingsOf } from "../working";

const judge = new Engine();

type Outcome = Replies["verdict"] | Fault;

/** The verdict on the method of a lesson, once it has been checked. */
export function useVerdict(puzzle: Answer, rules: Fields, state: Fields): Outcome | undefined {
  const { numbers, target } = puzzle;
  const fields = {
    ...rules,
    numbers: numbers.join(" "),
    target,
    ...readingsOf(state.method ?? ""),
  };
  const asked = state.checked && JSON.stringify(fields);
  const [last, setLast] = useState<{ asked: string; outcome: Outcome }>();
  useLayoutEffect(() => {
    if (asked)
      judge.call("judge", fields, "verdict").then((outcome) => setLast({ asked, outcome }));
  }, [asked]);
  return last && last.asked === asked ? last.outcome : undefined;
}

function told(outcome: Outcome, rules: Fields): string {
  if ("problem" in outcome) return `✗ ${worded(outcome.problem)}`;
  const { judged, table, method } = outcome;
  if (table) return say.board.unfinished(table.map(pretty));
  if ("problem" in judged) return `✗ ${worded(judged.problem)}`;
  const { value, distance, points } = judged;
  const whose = traitsOf(rules).signPoints ? "" : ` ${say.board.whoseScoring}`;
  const how = method ? ` ${say.methods.method(say.methods.names[method])}` : "";
  if (distance === 0) return `✓ ${say.board.exact(points)}${whose}${how}`;
  return Number.isSafeInteger(distance)
    ? say.board.near(pretty(value), distance, points) + whose
    : say.board.missed(pretty(value), points);
}

/** The method as large as a solution: the steps that were read, or else its lines as they stand. */
export function ShownMethod(props: { method: string; rules: Fields; outcome?: Outcome }): VNode {
  const { method, rules, outcome } = props;
  const read = outcome && "judged" in outcome ? outcome : undefined;
  const lines = method.split(/\n|;|, /).filter((line) => line.trim());
  return (
    <div id="pupil">
      <h2>{say.board.method}</h2>
      <Working
        label={say.board.pupilSteps}
        steps={read?.steps.length ? read.steps : lines}
        rules={rules}
        points={read && scoreOf(read.judged)}
      />
    </div>
  );
}

export function MethodForm(props: { method: string; rules: Fields; outcome?: Outcome }): VNode {
  const { method, rules, outcome } = props;
  const example = traitsOf(rules).isInLine ? "7 + 3 × 5" : "7 + 3 = 10, 10 × 5 = 50";
  // A new line checks what there is so far.
  const type = (text: string): void =>
    edit({ method: text, checked: /\S\s*\n\s*$/.test(text) ? "1" : "" });
  return (
    <form id="method" aria-label={say.board.methodForm} onSubmit={() => edit({ checked: "1" })}>
      <textarea
        aria-label={say.board.method}
        placeholder={say.board.example(example)}
        rows={2}
        spellcheck={false}
        value={method}
        onInput={(event) => type(event.currentTarget.value)}
      />
      <button type="submit">{say.board.check}</button>
      <p id="verdict" role="status">
        {outcome && told(outcome, rules)}
      </p>
    </form>
  );
}
