// How a round went.
import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { link } from "../address";
import { gameKey, gameOf, traitsOf } from "../games";
import { say } from "../language";
import type { Answer, Fields, Replies } from "../protocol";
import { Working } from "../scoring";
import { pretty } from "../text";
import { Review } from "./review";
import { earlierBest, isWon, pointsOf, type Round } from "./round";
import { inTurn, type Session } from "./session";

/** Which step put the target out of reach, or that none did. */
function useLoss(session: Session): string {
  const { puzzle, working, value } = session;
  const [advice, setAdvice] = useState<Replies["advice"]>();
  useLayoutEffect(() => {
    if (isWon(value.round) || working.length === 0 || puzzle.distance !== "0") return;
    inTurn(async () => {
      const reply = await session.advice();
      if ("steps" in reply) setAdvice(reply);
    });
  }, [session]);
  if (!advice) return "";
  const { lostAt, steps } = advice;
  if (lostAt) return say.result.lostAt(puzzle.target, lostAt, pretty(working[lostAt - 1] ?? ""));
  return steps.length > 0 ? say.result.inReach(steps.map(pretty)) : "";
}

function outcome({ closest, moves }: Round, target: string): string {
  if (closest?.distance === 0) return say.result.won(target);
  if (!closest) {
    const wasMade = moves.some(({ value }) => value === target);
    return wasMade ? say.result.notAllUsed(target) : say.result.noAnswer(target);
  }
  const value = pretty(closest.value);
  return Number.isSafeInteger(closest.distance)
    ? say.result.near(value, closest.distance, target)
    : say.result.missed(value, target);
}

function idealTitle({ distance, proven, value, points }: Answer, scored: number): string {
  if (points) return points > scored ? say.result.better(points) : say.result.asGood(points);
  if (distance === "0") return say.result.natural;
  return proven ? say.result.closest(value) : say.result.closestFound(value);
}

interface ColumnProps {
  id: string;
  title: string;
  steps: string[];
  rules: Fields;
  points?: number | null;
}

function Column({ id, title, ...working }: ColumnProps): VNode {
  return (
    <div id={id}>
      <h3>{title}</h3>
      <Working label={title} {...working} />
    </div>
  );
}

export interface ResultProps {
  session: Session;
  /** What the player can do next. */
  children: ComponentChildren;
  /** What else has ended with this round. */
  summary?: VNode;
}

export function Result(props: ResultProps): VNode {
  const { session } = props;
  const { puzzle, rules, working } = session;
  const { round } = session.value;
  const heading = useRef<HTMLHeadingElement>(null);
  useLayoutEffect(() => heading.current?.focus(), [session]);
  const earlier = earlierBest(round);
  const sentences = [
    round.isTimeUp && say.result.timeRanOut,
    outcome(round, puzzle.target),
    round.hints > 0 && say.result.hints(round.hints),
    useLoss(session),
    earlier && say.round.best(earlier),
  ];
  const scored = round.closest?.working;
  const wentOn = !isWon(round) && working.length > 0 && working.join() !== scored?.join();
  const game = gameKey(gameOf(rules));
  const own: Fields = game ? { "use-all": "", fractions: "" } : {};
  const numbers = puzzle.numbers.join(" ");
  const solved = link({ numbers, target: puzzle.target, ...rules, ...own, game });

  return (
    <section id="score" class={isWon(round) ? "slate won" : "slate"} aria-label={say.result.label}>
      <h2 id="points" tabIndex={-1} ref={heading} aria-describedby="outcome">
        {say.points(pointsOf(round))}
      </h2>
      <p id="outcome" role="status">
        {sentences.filter(Boolean).join(" ")}
      </p>
      {props.summary}
      <div class="actions">{props.children}</div>
      <Review session={session} />
      <div class="pairs">
        {scored && (
          <Column
            id="yours"
            title={say.result.yours}
            steps={scored}
            rules={rules}
            points={pointsOf(round)}
          />
        )}
        <Column
          id="ideal"
          title={idealTitle(puzzle, pointsOf(round))}
          steps={puzzle.steps}
          rules={rules}
          points={puzzle.points}
        />
        {wentOn && <Column id="last" title={say.result.lastSteps} steps={working} rules={rules} />}
      </div>
      <p class="remark">
        {say.result.from(puzzle.numbers)} {puzzle.rating && say.rating(puzzle.rating)}{" "}
        <a href={solved}>{say.result.openInSolve}</a>
      </p>
      {!traitsOf(rules).signPoints && <p class="remark">{say.round.scoring}</p>}
    </section>
  );
}
