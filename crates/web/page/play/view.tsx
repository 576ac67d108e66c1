// The Play view. The address holds a round's seed or its numbers, and never its answer.
import type { VNode } from "preact";
import { useLayoutEffect, useMemo, useState } from "preact/hooks";
import { edit, go, link } from "../address";
import { remember } from "../coach/history";
import { Practising, practiceOf, practise, practised, withPractice } from "../coach/practice";
import { Progress } from "../coach/progress";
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
import type { Round } from "./round";
import { Session } from "./session";
import { Stage, StorageWarning } from "./stage";

export function Play({ state }: { state: Fields }): VNode {
  return state.daily ? <Daily date={state.daily} state={state} /> : <Rounds state={state} />;
}

function sessionFor(puzzle: Answer, state: Fields): Session {
  const rules = rulesOfSingle(state);
  const name = JSON.stringify([puzzle.target, puzzle.numbers, rules]);
  const store = roundStore(name, state.numbers ? "" : (state.seed ?? ""), link(state));
  const save = (round: Round): void => {
    store.save(round);
    if (round.isOver) remember(puzzle, rules, round);
  };
  return new Session(puzzle, rules, secondsOf(state), { ...store, save });
}

function Rounds({ state }: { state: Fields }): VNode {
  const order = withPractice(single(state), state);
  const method = practised(state);
  useLayoutEffect(() => {
    if (method && !order) edit(practiceOf(method, state));
  }, [method, !order]);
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
        {method && <Practising method={method} />}
        <Message fault={fault} />
        {isBusy && <progress aria-label={say.form.dealing} />}
        {session && (
          <Stage session={session}>
            <button
              type="button"
              class="primary"
              onClick={() => (method ? practise(method) : deal())}
            >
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
      <Progress />
    </>
  );
}
