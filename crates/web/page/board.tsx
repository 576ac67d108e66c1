// The Board view: one puzzle for a class. Nothing is given away until the teacher reveals it.
import type { VNode } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { edit, go } from "./address";
import { redealt, rulesOfSingle, single, useDealt } from "./dealing";
import { Engine } from "./engine";
import { Choice, CLOCKS, Message, TextField } from "./fields";
import { describe, withoutFaces } from "./games";
import { Kind } from "./kind";
import { Clock, Face, Lines, secondsOf } from "./pieces";
import type { Answer, Fields, Verdict } from "./protocol";
import { counted, pretty, sentence } from "./text";

const judge = new Engine();

export function Board({ state }: { state: Fields }): VNode {
  const order = single(state);
  useLayoutEffect(() => {
    if (!order && !state.numbers && !state.target) edit(redealt(state));
  }, [!order]);
  const { puzzles, fault, isBusy } = useDealt(order);
  const [puzzle] = puzzles;
  const deal = (changes: Fields = {}): Fields => redealt({ ...state, ...changes });
  return (
    <>
      {puzzle ? (
        <Lesson
          key={JSON.stringify([order, state.clock])}
          puzzle={puzzle}
          rules={rulesOfSingle(state)}
          seconds={secondsOf(state)}
        />
      ) : (
        <section id="lesson" class="slate" aria-label="Puzzle">
          {!order && <p class="prompt">Enter both the numbers and a target, or deal.</p>}
          {isBusy && <progress aria-label="Dealing" />}
          <Message fault={fault} />
        </section>
      )}
      <form id="teacher" class="card" aria-label="Choose the puzzle">
        <button type="button" id="deal" class="primary" onClick={() => go(deal())}>
          Deal
        </button>
        <Kind change={(changes) => edit(deal(changes))} fault={fault} isDetailed />
        <TextField label="Your own numbers" name="numbers" fault={fault} />
        <TextField label="Your target" name="target" fault={fault} />
        <Choice label="Clock" name="clock" options={CLOCKS} usual="30" />
      </form>
    </>
  );
}

interface LessonProps {
  puzzle: Answer;
  rules: Fields;
  seconds: number;
}

function Lesson({ puzzle, rules, seconds }: LessonProps): VNode {
  const full = 1000 * seconds;
  const [clock, setClock] = useState<{ deadline: number | null; resting: number }>({
    deadline: null,
    resting: full,
  });
  const [revealed, reveal] = useState(0);
  const isUp = seconds > 0 && clock.resting === 0;
  const toggle = (): void => {
    if (clock.deadline === null) {
      const resting = isUp ? full : clock.resting;
      setClock({ deadline: Date.now() + resting, resting });
    } else {
      setClock({ deadline: null, resting: Math.max(0, clock.deadline - Date.now()) });
    }
  };
  const isAllShown = revealed >= puzzle.steps.length;
  const limit = puzzle.proven ? "Nothing comes closer." : "Nothing closer was found.";

  return (
    <section id="lesson" class="slate" aria-label="Puzzle">
      <div class="aim">
        <p>
          Make <strong id="goal">{puzzle.target}</strong>
        </p>
        <p id="time-up" aria-live="assertive">
          {isUp && "Time is up"}
        </p>
        {seconds > 0 && (
          <Clock
            seconds={seconds}
            {...clock}
            onEnd={() => setClock({ deadline: null, resting: 0 })}
          />
        )}
      </div>
      <ul id="tiles" aria-label="Numbers" style={{ "--count": puzzle.numbers.length }}>
        {puzzle.numbers.map((number, place) => (
          <li key={place} class="tile">
            <Face number={number} isCard={rules.game !== "countdown"} />
          </li>
        ))}
      </ul>
      <div id="revealed" class="columned" aria-live="polite">
        {revealed === 0 && <p class="remark">{describe(rules)}</p>}
        <Lines label="A solution" lines={puzzle.steps.slice(0, revealed)} />
        {isAllShown && <p class="remark">{puzzle.distance === "0" ? puzzle.rating : limit}</p>}
      </div>
      <div class="actions">
        {seconds > 0 && (
          <button type="button" class="primary" onClick={toggle}>
            {clock.deadline === null ? "Start" : "Pause"}
          </button>
        )}
        <button type="button" onClick={() => reveal(isAllShown ? 0 : revealed + 1)}>
          {isAllShown ? "Hide the steps" : "Reveal a step"}
        </button>
        <Method puzzle={puzzle} rules={rules} />
      </div>
    </section>
  );
}

function told({ verdict, value, distance, points, reason }: Verdict): string {
  if (verdict === "illegal") return `✗ ${sentence(reason ?? "")}`;
  if (verdict === "exact") return `✓ Exact: ${counted(points, "point")}.`;
  const away = Number.isInteger(distance) ? `, ${distance} away` : "";
  return `That makes ${pretty(value ?? "")}${away}: ${counted(points, "point")}.`;
}

function Method({ puzzle, rules }: { puzzle: Answer; rules: Fields }): VNode {
  const [method, setMethod] = useState("");
  const [verdict, setVerdict] = useState("");
  const check = async (): Promise<void> => {
    const { numbers, target } = puzzle;
    const fields = { ...rules, numbers: numbers.join(" "), target, answer: withoutFaces(method) };
    const reply = await judge.call("judge", fields, "verdict");
    setVerdict("message" in reply ? sentence(reply.message) : told(reply));
  };
  const type = (text: string): void => {
    setMethod(text);
    setVerdict("");
  };
  return (
    <form id="method" aria-label="Check a method" onSubmit={check}>
      <input
        aria-label="A pupil's method"
        placeholder="A pupil's method"
        autoComplete="off"
        value={method}
        onInput={(event) => type(event.currentTarget.value)}
      />
      <button type="submit">Check</button>
      <p id="verdict" role="status">
        {verdict}
      </p>
    </form>
  );
}
