// Entering a puzzle: two fields, and one keypad that turns to digits after the last tile.
import type { VNode } from "preact";
import { address, changed, edit, go } from "../address";
import { type Form, TextField } from "../fields";
import { traitsOf } from "../games";
import { say } from "../language";
import { Face } from "../pieces";
import type { Fields } from "../protocol";
import { shieldControl } from "../shield";
import type { Caret } from "./cursor";
import {
  afterDelete,
  afterKey,
  type Cursor,
  fieldFor,
  hasDigits,
  type Outcome,
  shownTarget,
  startsNext,
} from "./keypad";

const DIGITS = [..."1234567890"];

/** What the keys stand for. When a tap changes that, its double must not count. */
function meaning(state: Fields, cursor: Cursor | undefined): string {
  return startsNext(state, cursor) ? "next" : fieldFor(state, cursor);
}

export function Entry({ form, caret }: { form: Form; caret: Caret }): VNode {
  const { state } = form;
  const traits = traitsOf(state);
  const isOnTarget = fieldFor(state, caret.cursor) === "target";
  const showsDigits = hasDigits(state, caret.cursor);
  const keys = showsDigits ? DIGITS : traits.keys;

  const apply = (outcome: Outcome): void => {
    if (outcome.startsNext) go(changed(address.value, outcome.changes));
    else edit(outcome.changes);
    caret.move(outcome.cursor);
  };
  const tap = (key: string, { currentTarget, detail }: MouseEvent): void => {
    const before = meaning(address.value, caret.read());
    const outcome = afterKey(address.value, caret.read(), key);
    apply(outcome);
    const hasTurned = before === "numbers" && meaning(address.value, outcome.cursor) !== before;
    if (hasTurned && detail > 0) shieldControl(currentTarget as Element);
  };
  const clear = (): void =>
    apply({ changes: { numbers: undefined, target: undefined }, startsNext: true });

  return (
    <form
      id="entry"
      aria-label={say.puzzle.label}
      class={isOnTarget ? "on-target" : "on-numbers"}
      style={{ "--digits": shownTarget(state).length }}
    >
      <TextField
        form={form}
        label={say.puzzle.numbers}
        name="numbers"
        input={caret.inputs.numbers}
      />
      <TextField
        form={form}
        label={say.entry.target}
        name="target"
        mode="none"
        usual={traits.target ?? ""}
        hint={traits.target ?? undefined}
        input={caret.inputs.target}
      />
      <div
        id="keypad"
        class={showsDigits ? "digits" : undefined}
        data-keys={keys.length}
        role="group"
        aria-label={isOnTarget ? say.entry.targetKeys : say.entry.numberKeys}
        // A field keeps the focus, and so shows its cursor.
        onMouseDown={(event) => event.preventDefault()}
      >
        {keys.map((key, place) => (
          // Keyed by place, so that the focus stays on the keypad when it turns.
          <button key={place} type="button" class="tile repeats" onClick={(e) => tap(key, e)}>
            <Face number={key} isCard={!showsDigits && traits.hasCards} />
          </button>
        ))}
        <button
          type="button"
          id="take-back"
          class="repeats"
          onClick={() => apply(afterDelete(address.value, caret.read()))}
        >
          {say.entry.delete}
        </button>
        <button type="button" id="clear" onClick={clear}>
          {say.entry.clear}
        </button>
      </div>
    </form>
  );
}
