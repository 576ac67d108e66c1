// How a round went.
import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { link } from "../address";
import { gameKey, gameOf } from "../games";
import { Lines } from "../pieces";
import { counted, pretty } from "../text";
import { isWon, pointsOf } from "./round";
import { inTurn, type Session } from "./session";

/** Which step put the target out of reach, or that none did. */
function useLoss(session: Session): string {
  const [loss, setLoss] = useState("");
  useLayoutEffect(() => {
    const { puzzle, working, value } = session;
    if (isWon(value.round) || working.length === 0 || puzzle.distance !== "0") return;
    inTurn(async () => {
      const advice = await session.advice();
      if ("message" in advice) return;
      const { lostAt, steps } = advice;
      const step = pretty(working[(lostAt ?? 0) - 1] ?? "");
      if (lostAt) setLoss(`${puzzle.target} went out of reach at step ${lostAt}, ${step}.`);
      else setLoss(`It was still in reach: ${pretty(steps.join(", then "))}.`);
    });
  }, [session]);
  return loss;
}

function outcome({ puzzle, value: { round } }: Session): string {
  const { closest, hints } = round;
  const help = hints > 0 ? `, with ${counted(hints, "hint")}` : "";
  if (!closest) return `The target was ${puzzle.target}. You had no answer${help}.`;
  if (isWon(round)) return `You made ${puzzle.target}${help}!`;
  const away = Number.isInteger(closest.distance) ? `${closest.distance} away from` : "not";
  return `You made ${pretty(closest.value)}${help}, which is ${away} ${puzzle.target}.`;
}

/** The `children` are what the player can do next. */
export function Result(props: { session: Session; children: ComponentChildren }): VNode {
  const { session } = props;
  const { puzzle, rules } = session;
  const { round } = session.value;
  const heading = useRef<HTMLHeadingElement>(null);
  useLayoutEffect(() => heading.current?.focus(), [session]);
  const loss = useLoss(session);
  const yours =
    isWon(round) || session.working.length === 0 ? round.closest?.working : session.working;
  const game = gameKey(gameOf(rules));
  const solved = link({ numbers: puzzle.numbers.join(), target: puzzle.target, ...rules, game });
  const best = puzzle.proven ? "The closest" : "The closest found";

  return (
    <section id="score" class={isWon(round) ? "slate won" : "slate"} aria-label="Result">
      <h2 id="points" tabIndex={-1} ref={heading} aria-describedby="outcome">
        {counted(pointsOf(round), "point")}
      </h2>
      <p id="outcome" role="status">
        {outcome(session)} {loss}
      </p>
      <div class="actions">{props.children}</div>
      <div class="pairs">
        {yours && (
          <div>
            <h3>Yours</h3>
            <Lines label="Your working" lines={yours} />
          </div>
        )}
        <div id="ideal">
          <h3>{puzzle.distance === "0" ? "A natural way" : `${best}: ${puzzle.value}`}</h3>
          <Lines label="A solution" lines={puzzle.steps} />
        </div>
      </div>
      <p class="remark">
        From {puzzle.numbers.join(", ")}. {puzzle.rating} <a href={solved}>Open in Solve</a>
      </p>
    </section>
  );
}
