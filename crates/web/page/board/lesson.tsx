// The puzzle on the board. Nothing is given away until the teacher reveals it.
import type { VNode } from "preact";
import { edit } from "../address";
import { describe, traitsOf } from "../games";
import { say } from "../language";
import { Clock, Face, Goal, Lines, remarkOn } from "../pieces";
import type { Answer, Fields } from "../protocol";
import { Method } from "./method";
import type { Stopwatch } from "./stopwatch";

interface Props {
  puzzle: Answer;
  rules: Fields;
  /** It holds the steps that are revealed and the pupil's method, so Back and a reload keep them. */
  state: Fields;
  stopwatch: Stopwatch;
}

export function Lesson({ puzzle, rules, state, stopwatch }: Props): VNode {
  const revealed = /^\d+$/.test(state.revealed ?? "") ? Number(state.revealed) : 0;
  const isAllShown = revealed >= puzzle.steps.length;
  const hasClock = stopwatch.seconds > 0;
  return (
    <section id="lesson" class="slate" aria-label={say.puzzle.label}>
      <div class="aim">
        <Goal target={puzzle.target} />
        <p id="time-up" aria-live="assertive">
          {stopwatch.isUp && say.puzzle.timeIsUp}
        </p>
        {hasClock && <Clock {...stopwatch} />}
      </div>
      <ul id="tiles" aria-label={say.puzzle.numbers} style={{ "--count": puzzle.numbers.length }}>
        {puzzle.numbers.map((number, place) => (
          <li key={place} class="tile">
            <Face number={number} isCard={traitsOf(rules).hasCards} />
          </li>
        ))}
      </ul>
      <div id="revealed" class="columned" aria-live="polite">
        {revealed === 0 && <p class="remark">{describe(rules)}</p>}
        <Lines label={say.puzzle.solution} lines={puzzle.steps.slice(0, revealed)} />
        {isAllShown && <p class="remark">{remarkOn(puzzle)}</p>}
      </div>
      <div class="actions">
        {hasClock && (
          <button type="button" class="primary" onClick={stopwatch.toggle}>
            {stopwatch.deadline === null ? say.puzzle.start : say.board.pause}
          </button>
        )}
        <button
          type="button"
          id="reveal"
          onClick={() => edit({ revealed: isAllShown ? "" : String(revealed + 1) })}
        >
          {isAllShown ? say.board.hide : say.board.reveal}
        </button>
        <Method puzzle={puzzle} rules={rules} method={state.method ?? ""} />
      </div>
    </section>
  );
}
