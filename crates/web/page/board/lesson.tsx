// The puzzle on the board. Nothing is given away until the teacher reveals it.
import type { VNode } from "preact";
import { edit } from "../address";
import { Explained } from "../coach/explanation";
import { hasOwnTiles } from "../dealing";
import { describe, traitsOf } from "../games";
import { say } from "../language";
import { Clock, Face, Goal, remarkOn } from "../pieces";
import type { Answer, Fields } from "../protocol";
import { Working } from "../scoring";
import { MethodForm, ShownMethod, useVerdict } from "./method";
import { stopwatchOf } from "./stopwatch";

interface Props {
  puzzle: Answer;
  rules: Fields;
  /** It holds the clock, the steps that are revealed and the pupil's method, so Back and a reload keep them. */
  state: Fields;
}

export function Lesson({ puzzle, rules, state }: Props): VNode {
  const revealed = /^\d+$/.test(state.revealed ?? "") ? Number(state.revealed) : 0;
  const isAllShown = revealed >= puzzle.steps.length;
  const stopwatch = stopwatchOf(state);
  const method = state.method ?? "";
  const pupil = { method, rules, outcome: useVerdict(puzzle, rules, state) };
  // How often adults on television solve it says nothing to a class with tiles of its own.
  const remark = remarkOn(hasOwnTiles(state) ? { ...puzzle, rating: null } : puzzle);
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
      <div id="ways" class="columned">
        {method.trim() && <ShownMethod {...pupil} />}
        <div id="revealed" aria-live="polite">
          {revealed === 0 && <p class="remark">{describe(rules)}</p>}
          {revealed > 0 && method.trim() && <h2>{say.puzzle.solution}</h2>}
          <Working
            label={say.puzzle.solution}
            steps={puzzle.steps.slice(0, revealed)}
            rules={rules}
            points={isAllShown ? puzzle.points : null}
          />
        </div>
        {isAllShown && (
          <div id="afterword">
            <Explained explanation={puzzle.explanation} />
            <p class="remark">{remark}</p>
          </div>
        )}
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
        <MethodForm {...pupil} />
      </div>
    </section>
  );
}
