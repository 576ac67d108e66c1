// The answer to a puzzle, and its other solutions.
import type { VNode } from "preact";
import { useRef, useState } from "preact/hooks";
import { Explained } from "../coach/explanation";
import { Message } from "../fields";
import { say, worded } from "../language";
import { Lines, remarkOn } from "../pieces";
import type { Answer, Replies } from "../protocol";
import { pretty, spelled } from "../text";
import type { Found } from "./search";

const FIRST_LISTED = 6;

function remark({ best, line, progress }: Found): string {
  if (line) return say.solve.leftToRight;
  if (!best) return progress === "stopped" ? say.solve.stoppedEarly : "";
  if (best.searching) return progress === "stopped" ? say.solve.stopped : say.solve.searching;
  if (best.doubt) return `${say.solve.unproven} ${worded(best.doubt)}`;
  return remarkOn(best.answer);
}

/** `Exact`, or such as `2 away`. */
export function closeness({ distance }: Answer): string {
  return distance === "0" ? say.solve.exact : say.solve.away(distance);
}

interface Props {
  found: Found;
  /** The game has one target, and a miss is worth nothing. */
  isHand: boolean;
  /** What to enter next, while the puzzle is not whole. */
  prompt?: string;
  /** What the keys do now, if that needs saying. */
  note?: string;
  stop: () => void;
}

export function AnswerBoard({ found, isHand, prompt, note, stop }: Props): VNode {
  const board = useRef<HTMLElement>(null);
  const answer = found.best?.answer ?? found.line?.line;
  const isImpossible = isHand && answer?.proven && answer.distance !== "0";
  const stopHere = (): void => {
    stop();
    board.current?.focus();
  };
  return (
    <section
      id="answer"
      class="slate columned"
      aria-label={say.solve.answer}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: a long answer scrolls, by keyboard too.
      tabIndex={0}
      ref={board}
    >
      {found.progress === "running" && (
        <div id="busy">
          <progress aria-label={say.solve.working} />
          <span aria-hidden="true">{say.solve.working}</span>
          <button type="button" id="stop" onClick={stopHere}>
            {say.solve.stop}
          </button>
        </div>
      )}
      <div role="status" class={found.isStale ? "stale" : undefined}>
        {prompt && <p class="prompt">{prompt}</p>}
        {answer && (
          <p class="closeness">{isImpossible ? say.solve.noSolution : closeness(answer)}</p>
        )}
        {answer && (
          <p class="expression">
            {pretty(answer.expression)} <span class="unbroken">= {answer.value}</span>
          </p>
        )}
        {found.line && !answer && <p class="closeness">{say.solve.noSolution}</p>}
        <p class="remark">{isImpossible ? say.solve.closest(answer.distance) : remark(found)}</p>
      </div>
      {answer && answer.used > 2 && <Lines label={say.solve.steps} lines={answer.steps} />}
      {!found.isStale && <Explained explanation={answer?.explanation} />}
      {note && <p class="remark note">{note}</p>}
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
  const isExact = best?.answer.distance === "0";
  const amount = isExact ? say.solve.solutions(count) : say.solve.nearMisses(count);
  const open = (): void => {
    setOpened(solutions);
    heading.current?.focus();
  };
  return (
    <section id="others" class={found.isStale ? "card stale" : "card"}>
      {best?.shortest && (
        <div id="shortest">
          <h2>{say.solve.fewestTiles}</h2>
          <p>{spelled(best.shortest)}</p>
        </div>
      )}
      <h2 id="count" tabIndex={-1} ref={heading}>
        {complete ? amount : say.solve.atLeast(amount)}
      </h2>
      {count > 1 && <p class="aside">{say.solve.naturalFirst}</p>}
      <ol id="solutions">
        {shown.map((answer) => (
          <li key={answer.expression}>{spelled(answer)}</li>
        ))}
      </ol>
      {shown.length < first.length && (
        <button type="button" onClick={open}>
          {first.length < count ? say.solve.showFirst(first.length) : say.solve.showAll}
        </button>
      )}
    </section>
  );
}
