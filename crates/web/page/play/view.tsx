// The Play view. The address holds a round's seed or its numbers, and never its answer.
import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import { edit, go, link } from "../address";
import { redealt, rulesOfSingle, single, useDealt } from "../dealing";
import { ClockChoice, Message } from "../fields";
import { traitsOf } from "../games";
import { Kind } from "../kind";
import { say } from "../language";
import { secondsOf } from "../pieces";
import type { Answer, Fields } from "../protocol";
import { DailyCard } from "./card";
import { Daily } from "./daily";
import { roundStore } from "./results";
import { Session } from "./session";
import { Stage, StorageWarning } from "./stage";

export function Play({ state }: { state: Fields }): VNode {
  return state.daily ? <Daily date={state.daily} state={state} /> : <Rounds state={state} />;
}

function sessionFor(puzzle: Answer, state: Fields): Session {
  const rules = rulesOfSingle(state);
  const name = JSON.stringify([puzzle.target, puzzle.numbers, rules]);
  return new Session(
    puzzle,
    rules,
    secondsOf(state),
    roundStore(name, state.numbers ? "" : (state.seed ?? ""), link(state)),
  );
}

function Rounds({ state }: { state: Fields }): VNode {
  const order = single(state);
  const { puzzles, fault, isBusy } = useDealt(order);
  const [puzzle] = puzzles;
  const session = useMemo(() => puzzle && sessionFor(puzzle, state), [puzzle, state.clock]);

  // The address is that of the round in play, so choices for the next are held apart.
  const [choices, setChoices] = useState<Fields>({});
  const form = {
    state: { ...state, ...choices },
    change: (changes: Fields) => (order ? setChoices({ ...choices, ...changes }) : edit(changes)),
  };
  const deal = (): void => {
    setChoices({});
    go(redealt(form.state));
  };
  return (
    <>
      <div class="stage">
        <StorageWarning />
        <Message fault={fault} />
        {isBusy && <progress aria-label={say.form.dealing} />}
        {session && (
          <Stage session={session}>
            <button type="button" class="primary" onClick={deal}>
              {say.round.next}
            </button>
            <button type="button" onClick={() => session.restart()}>
              {say.round.again}
            </button>
          </Stage>
        )}
        {!order && <DailyCard />}
      </div>
      <div class="side">
        <form id="setup" class="card" aria-label={say.round.setup}>
          <h2>{order ? say.round.another : say.round.choice}</h2>
          <Kind form={form} />
          <ClockChoice form={form} />
          <button
            type="button"
            class="primary"
            onClick={({ currentTarget }) => {
              // Enter, pressed to start the clock, must not deal again.
              currentTarget.blur();
              deal();
            }}
          >
            {say.round.setup}
          </button>
          <p class="aside">
            {traitsOf(form.state).signPoints ? say.round.signScoring : say.round.scoring}
          </p>
        </form>
        {order && <DailyCard />}
      </div>
    </>
  );
}
