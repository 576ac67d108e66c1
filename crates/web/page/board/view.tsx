// The Board view: one puzzle for a class, and the teacher's choice of it.
import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { edit, go } from "../address";
import { type Order, redealt, rulesOfSingle, single, useDealt } from "../dealing";
import { ClockChoice, Message, TextField } from "../fields";
import { targetOf, tilesOf, traitsOf } from "../games";
import { Kind } from "../kind";
import { say } from "../language";
import { secondsOf } from "../pieces";
import type { Fields } from "../protocol";
import { Lesson } from "./lesson";
import { useStopwatch } from "./stopwatch";

/** The teacher's target alone goes with the tiles that are dealt. */
function orderOf(state: Fields): Order | undefined {
  const order = single(state);
  if (!order || "fault" in order || !state.target?.trim()) return order;
  return { recipe: { ...order.recipe, target: targetOf(state) } };
}

export function Board({ state }: { state: Fields }): VNode {
  const isOwn = tilesOf(state).length > 0;
  const order = orderOf(state);
  const dealtAnew = (): Fields => ({
    ...redealt(state),
    target: isOwn ? "" : (state.target ?? ""),
  });
  const needsSeed = !order && !isOwn;
  useLayoutEffect(() => {
    if (needsSeed) edit({ ...dealtAnew(), numbers: state.numbers, method: state.method });
  }, [needsSeed]);
  const { puzzles, fault, isBusy } = useDealt(order);
  const [puzzle] = puzzles;
  const stopwatch = useStopwatch(secondsOf(state), isOwn ? [tilesOf(state), state.target] : order);

  // The teacher's own puzzle stays, under the new rules. A dealt one gives way to one of the new
  // kind, and Back brings it back, however many keys a range took.
  const lastRange = useRef<string | undefined>(undefined);
  const changeKind = (changes: Fields): void => {
    const next: Fields = { ...redealt(state), target: state.target ?? "", ...changes };
    const isTyping = "range" in changes && lastRange.current === `${state.seed}`;
    if (isOwn) edit(changes);
    else if (isTyping && !state.revealed && !state.method) edit(changes);
    else go(next);
    if ("range" in changes && !isTyping) lastRange.current = next.seed;
  };
  const form = { state, change: edit, fault };
  // The steps of another puzzle must not be given away.
  const own = { ...form, change: (changes: Fields) => edit({ ...changes, revealed: "" }) };

  return (
    <>
      {puzzle ? (
        <Lesson puzzle={puzzle} rules={rulesOfSingle(state)} state={state} stopwatch={stopwatch} />
      ) : (
        <section id="lesson" class="slate" aria-label={say.puzzle.label}>
          {!order && <p class="prompt">{say.board.needsTarget}</p>}
          {isBusy && <progress aria-label={say.form.dealing} />}
          <Message fault={fault} />
        </section>
      )}
      <form id="teacher" class="card" aria-label={say.board.form}>
        <button type="button" id="deal" class="primary" onClick={() => go(dealtAnew())}>
          {say.board.deal}
        </button>
        <Kind form={{ ...form, change: changeKind }} isDetailed />
        <TextField form={own} label={say.board.ownNumbers} name="numbers" />
        <TextField
          form={own}
          label={say.board.ownTarget}
          name="target"
          hint={traitsOf(state).target ?? undefined}
        />
        <ClockChoice form={form} />
      </form>
    </>
  );
}
