// Entering a puzzle: its tiles and target, and one keypad that turns to digits after the last tile.
import type { VNode } from "preact";
import { address, changed, edit, go } from "../address";
import type { Form } from "../fields";
import { traitsOf } from "../games";
import { say } from "../language";
import { Face } from "../pieces";
import type { Fields } from "../protocol";
import { shieldControl, shieldKey } from "../shield";
import { useWatched, Watched } from "../watched";
import { Hand } from "./hand";
import {
  afterDelete,
  afterKey,
  type Focus,
  hasDigits,
  isOnTarget,
  type Outcome,
  startsNext,
} from "./keypad";
import { Typing } from "./typing";

const DIGITS = [..."1234567890"];

/** It is always current, however fast the taps come. */
export const focus = new Watched<Focus>(undefined);

// Back and links bring another puzzle.
addEventListener("hashchange", () => focus.set(undefined));

/** What the keys stand for. When a tap changes that, its double must not count. */
function meaning(state: Fields): string {
  if (typeof focus.value === "number") return "replacement";
  if (startsNext(state, focus.value)) return "next";
  return isOnTarget(state, focus.value) ? "target" : "tile";
}

function apply(outcome: Outcome): void {
  if (outcome.startsNext) go(changed(address.value, outcome.changes));
  else edit(outcome.changes);
  focus.set(outcome.focus);
}

function tap(key: string, { currentTarget, detail }: MouseEvent): void {
  const before = meaning(address.value);
  apply(afterKey(address.value, focus.value, key));
  const after = meaning(address.value);
  if (detail === 0 || before === "next" || before === after) return;
  // The answer is read before the next hand is begun, but a target follows at once.
  (after === "next" ? shieldControl : shieldKey)(currentTarget as Element);
}

const takeBack = (): void => apply(afterDelete(address.value, focus.value));

const clear = (): void =>
  apply({ changes: { numbers: undefined, target: undefined }, startsNext: true });

export function Entry({ form }: { form: Form }): VNode {
  const { state } = form;
  const at = useWatched(focus);
  const traits = traitsOf(state);
  const showsDigits = hasDigits(state, at);
  const keys = showsDigits ? DIGITS : traits.keys;
  const typed = { ...form, change: (changes: Fields) => apply({ changes }) };
  return (
    <section id="entry" aria-label={say.puzzle.label}>
      <Hand state={state} focus={at} choose={(chosen) => focus.set(chosen)} />
      <div
        id="keypad"
        class={showsDigits ? "digits" : undefined}
        data-keys={keys.length}
        role="group"
        aria-label={isOnTarget(state, at) ? say.entry.targetKeys : say.entry.numberKeys}
      >
        {keys.map((key, place) => (
          // Keyed by place, so that the focus stays on the keypad when it turns.
          <button key={place} type="button" class="tile repeats" onClick={(e) => tap(key, e)}>
            <Face number={key} isCard={!showsDigits && traits.hasCards} />
          </button>
        ))}
        <button type="button" id="take-back" class="repeats" onClick={takeBack}>
          {say.entry.delete}
        </button>
        <button type="button" id="clear" onClick={clear}>
          {say.entry.clear}
        </button>
      </div>
      <Typing form={typed} focus={at} takeBack={takeBack} />
    </section>
  );
}
