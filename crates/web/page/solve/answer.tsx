// The answer to a puzzle, and its other solutions.
import type { VNode } from "preact";
import { useRef, useState } from "preact/hooks";
import { Message } from "../fields";
import { Lines } from "../pieces";
import type { Replies } from "../protocol";
import { closeness, counted, pretty, spelled } from "../text";
import type { Found } from "./search";

const FIRST_LISTED = 6;

function remark({ best, line, progress }: Found): string {
  if (line) return "Worked strictly left to right, with no brackets.";
  if (!best) return progress === "stopped" ? "Stopped before anything was found." : "";
  if (best.searching) {
    return progress === "stopped"
      ? "Stopped. This is the best so far, not proven best."
      : "The best so far, not yet proven best.";
  }
  if (best.doubt) return `Not proven best: ${best.doubt}.`;
  return best.answer.distance === "0" ? (best.answer.rating ?? "") : "Nothing comes closer.";
}

interface Props {
  found: Found;
  /** What to enter next, while the puzzle is not whole. */
  prompt?: string;
  stop: () => void;
}

export function AnswerBoard({ found, prompt, stop }: Props): VNode {
  const board = useRef<HTMLElement>(null);
  const answer = found.best?.answer ?? found.line?.line;
  const stopHere = (): void => {
    stop();
    board.current?.focus();
  };
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a long answer scrolls, by keyboard too.
    <section id="answer" class="slate columned" aria-label="Answer" tabIndex={0} ref={board}>
      {found.progress === "running" && (
        <button type="button" id="stop" onClick={stopHere}>
          Stop
        </button>
      )}
      <div role="status" class={found.isStale ? "stale" : undefined}>
        {prompt && <p class="prompt">{prompt}</p>}
        {answer && <p class="closeness">{closeness(answer)}</p>}
        {answer && (
          <p class="expression">
            {pretty(answer.expression)} <span class="unbroken">= {answer.value}</span>
          </p>
        )}
        {found.line && !answer && <p class="closeness">No solution</p>}
        <p class="remark">{remark(found)}</p>
      </div>
      {answer && answer.used > 2 && <Lines label="Steps" lines={answer.steps} />}
      <Message fault={found.fault} />
    </section>
  );
}

export function Others({ found }: { found: Found }): VNode | null {
  const [opened, setOpened] = useState<Replies["solutions"]>();
  const heading = useRef<HTMLHeadingElement>(null);
  const { solutions, best } = found;
  if (!solutions || solutions.count === 0) return null;
  const { first, count, complete } = solutions;
  const shown = opened === solutions ? first : first.slice(0, FIRST_LISTED);
  const open = (): void => {
    setOpened(solutions);
    heading.current?.focus();
  };
  return (
    <section id="others" class="card">
      {best?.shortest && (
        <div id="shortest">
          <h2>With the fewest tiles</h2>
          <p>{spelled(best.shortest)}</p>
        </div>
      )}
      <h2 id="count" tabIndex={-1} ref={heading}>
        {`${complete ? "" : "At least "}${counted(count, "distinct solution")}`}
      </h2>
      {count > 1 && <p class="aside">The most natural come first.</p>}
      <ol id="solutions">
        {shown.map((answer) => (
          <li key={answer.expression}>{spelled(answer)}</li>
        ))}
      </ol>
      {shown.length < first.length && (
        <button type="button" onClick={open}>
          {first.length < count ? `Show the first ${first.length}` : "Show them all"}
        </button>
      )}
    </section>
  );
}
