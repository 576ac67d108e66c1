// A pupil's method, and the verdict on it.
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { edit } from "../address";
import { Engine } from "../engine";
import { traitsOf, withoutFaces } from "../games";
import { say, worded } from "../language";
import type { Answer, Fault, Fields, Verdict } from "../protocol";
import { pretty } from "../text";

const judge = new Engine();

function told(outcome: Verdict | Fault): string {
  if ("problem" in outcome) return `✗ ${worded(outcome.problem)}`;
  const { value, distance, points } = outcome;
  if (distance === 0) return `✓ ${say.board.exact(points)}`;
  return Number.isSafeInteger(distance)
    ? say.board.near(pretty(value), distance, points)
    : say.board.missed(pretty(value), points);
}

interface Props {
  puzzle: Answer;
  rules: Fields;
  method: string;
}

export function Method({ puzzle, rules, method }: Props): VNode {
  const { numbers, target } = puzzle;
  const answer = withoutFaces(method).trim();
  const fields = { ...rules, numbers: numbers.join(" "), target, answer };
  const asked = JSON.stringify(fields);
  const [last, setLast] = useState<{ asked: string; outcome: Verdict | Fault }>();
  const check = async (): Promise<void> => {
    const reply = await judge.call("judge", fields, "verdict");
    setLast({ asked, outcome: "judged" in reply ? reply.judged : reply });
  };
  const example = traitsOf(rules).isInLine ? "7 + 3 × 5" : "7 + 3 = 10, 10 × 5 = 50";
  return (
    <form id="method" aria-label={say.board.methodForm} onSubmit={check}>
      <textarea
        aria-label={say.board.method}
        placeholder={say.board.example(example)}
        rows={2}
        spellcheck={false}
        value={method}
        onInput={(event) => edit({ method: event.currentTarget.value })}
        // Enter checks what there is so far, and starts a line for the next step.
        onKeyDown={(event) => event.key === "Enter" && check()}
      />
      <button type="submit">{say.board.check}</button>
      <p id="verdict" role="status">
        {last?.asked === asked && told(last.outcome)}
      </p>
    </form>
  );
}
