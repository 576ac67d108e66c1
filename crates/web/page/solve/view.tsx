// The Solve view: a puzzle, its most natural answer, its map and its other solutions.
import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import { edit, go } from "../address";
import { type Form, GamePicker, OperationsChoice, TextField, Tick } from "../fields";
import {
  describe,
  type Game,
  gameKey,
  gameOf,
  isAdjustable,
  rulesOf,
  targetOf,
  tilesOf,
  traitsOf,
  withoutFaces,
} from "../games";
import { say } from "../language";
import { words } from "../numerals";
import type { Fields } from "../protocol";
import { AnswerBoard, Others } from "./answer";
import { useCaret } from "./cursor";
import { Entry } from "./entry";
import { promptFor, startsNext } from "./keypad";
import { TargetMap } from "./map";
import { useSearch } from "./search";

/** The rules, with the conditions on tiles that only this view has. */
function conditionsOf(state: Fields): Fields {
  if (!isAdjustable(state)) return rulesOf(state);
  return {
    ...rulesOf(state),
    require: words(withoutFaces(state.require)).join(" "),
    "min-tiles": state["min-tiles"]?.trim() ?? "",
    "max-tiles": state["max-tiles"]?.trim() ?? "",
  };
}

export function Solve({ state }: { state: Fields }): VNode {
  const game = gameOf(state);
  const rules = conditionsOf(state);
  const target = targetOf(state);
  const caret = useCaret();
  const prompt = promptFor(state, caret.cursor);
  const puzzle = { ...rules, numbers: tilesOf(state).join(" "), target };
  const [found, stop] = useSearch(prompt ? undefined : puzzle);
  const map = found.map ?? found.earlierMap;
  const form = { state, change: edit, fault: found.fault };
  const isUsual = describe(rules) === describe(rulesOf({ game }));

  const pick = (picked: Game): void => {
    caret.move(undefined);
    go({ ...state, game: gameKey(picked) });
  };
  // If the page grew shorter, it would scroll, and move the map from under the pointer.
  const extras = useRef<HTMLDivElement>(null);
  const held = useRef({ numbers: "", height: 0 });
  const open = (other: string): void => {
    held.current = { numbers: puzzle.numbers, height: extras.current?.offsetHeight ?? 0 };
    caret.move(undefined);
    go({ ...state, target: other });
  };
  const minHeight = held.current.numbers === puzzle.numbers ? held.current.height : 0;

  return (
    <>
      <div id="solver">
        <GamePicker lit={game} pick={pick} />
        <p id="in-force" class={isUsual ? undefined : "unusual"}>
          {describe(rules)}
        </p>
        <AnswerBoard
          found={found}
          prompt={prompt}
          note={startsNext(state, caret.cursor) ? say.entry.nextHand : undefined}
          stop={stop}
        />
        <Entry form={form} caret={caret} />
      </div>
      <div id="extras" ref={extras} style={{ minHeight: `${minHeight}px` }}>
        {isAdjustable(state) && <RuleForm form={form} />}
        {map && (
          <TargetMap
            map={map}
            target={target}
            answer={found.best?.answer}
            isStale={Boolean(found.isStale || !found.map)}
            open={open}
          />
        )}
        <Others found={found} />
      </div>
    </>
  );
}

function RuleForm({ form }: { form: Form }): VNode {
  const rules = rulesOf(form.state);
  const { useAll, fractions } = traitsOf(form.state);
  const toggle = (name: string) => ({
    isOn: Boolean(rules[name]),
    set: (isOn: boolean): void => form.change({ [name]: isOn ? "1" : "" }),
  });
  return (
    <details id="rules" class="card">
      <summary>{say.conditions.title}</summary>
      <Tick {...toggle("use-all")} isFixed={useAll} label={say.conditions.useAll} />
      <Tick {...toggle("fractions")} isFixed={fractions} label={say.conditions.fractions} />
      <div class="pairs">
        <TextField form={form} label={say.conditions.require} name="require" />
        <OperationsChoice form={form} />
        <TextField form={form} label={say.conditions.fewest} name="min-tiles" mode="numeric" />
        <TextField form={form} label={say.conditions.most} name="max-tiles" mode="numeric" />
      </div>
    </details>
  );
}
