// The Board view: a lesson, and the teacher's choice of the next. Only a new puzzle ends a lesson.
import type { VNode } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { edit, go } from "../address";
import { type Order, redealt, rulesOfSingle, single, useDealt } from "../dealing";
import { ClockChoice, Message, TextField } from "../fields";
import { targetOf, tilesOf, traitsOf } from "../games";
import { Kind } from "../kind";
import { say } from "../language";
import type { Fields } from "../protocol";
import { hasWaitingSettings, postponed, upcoming } from "../settings";
import { Lesson } from "./lesson";

/** A link's target goes with the tiles that its seed deals. */
function orderOf(state: Fields): Order | undefined {
  const order = single(state);
  if (!order || "fault" in order || !state.target?.trim()) return order;
  return { recipe: { ...order.recipe, target: targetOf(state) } };
}

/** The controls of the board. A game with its own target takes no other. */
function choicesOf(state: Fields): Fields {
  const choices = upcoming(state);
  return traitsOf(choices).target ? { ...choices, target: "" } : choices;
}

/** A new lesson. The teacher's target alone is dealt tiles that make it. */
function lessonFor(state: Fields, isOwn: boolean): Fields {
  const { numbers = "", target = "" } = upcoming(state);
  const choices = choicesOf(state);
  const fresh = {
    ...redealt(choices),
    ...(numbers && postponed({ numbers })),
    ...(target && postponed({ target })),
  };
  if (tilesOf(choices).length === 0)
    return { ...fresh, aim: choices.target ? targetOf(choices) : "" };
  return isOwn ? { ...fresh, seed: "", numbers, target: choices.target ?? "" } : fresh;
}

export function Board({ state }: { state: Fields }): VNode {
  const order = orderOf(state);
  const needsSeed = !order && tilesOf(state).length === 0;
  useLayoutEffect(() => {
    const aim = traitsOf(state).target ? "" : targetOf(state);
    if (needsSeed) edit({ ...redealt(state), aim });
  }, [needsSeed]);
  const { puzzles, fault, isBusy } = useDealt(order);
  const [puzzle] = puzzles;

  const choices = choicesOf(state);
  const form = { state: choices, change: (changes: Fields) => edit(postponed(changes)), fault };
  const ownTarget = traitsOf(choices).target;
  const hasOwn = tilesOf(choices).length > 0;
  const putUp = (): void => {
    const lacking = hasOwn ? !targetOf(choices) && "target" : !choices.target && "numbers";
    if (lacking) document.querySelector<HTMLElement>(`#own [name=${lacking}]`)?.focus();
    else go(lessonFor(state, true));
  };
  return (
    <>
      {puzzle ? (
        <Lesson puzzle={puzzle} rules={rulesOfSingle(state)} state={state} />
      ) : (
        <section id="lesson" class="slate" aria-label={say.puzzle.label}>
          {!order && <p class="prompt">{say.board.needsTarget}</p>}
          {isBusy && <progress aria-label={say.form.dealing} />}
          <Message fault={fault} />
        </section>
      )}
      <section id="teacher" class="card" aria-label={say.board.form}>
        <button type="button" id="deal" class="primary" onClick={() => go(lessonFor(state, false))}>
          {say.board.deal}
          <small aria-hidden="true">{hasWaitingSettings(state) && say.board.toApply}</small>
        </button>
        <Kind form={form} isDetailed />
        <ClockChoice form={form} />
        <form id="own" aria-label={say.board.own} onSubmit={putUp}>
          <TextField form={form} label={say.board.ownNumbers} name="numbers" />
          <TextField
            form={form}
            label={say.board.ownTarget}
            name="target"
            hint={ownTarget ?? undefined}
            isFixed={Boolean(ownTarget)}
          />
          <button type="submit">{say.board.putUp}</button>
        </form>
      </section>
    </>
  );
}
