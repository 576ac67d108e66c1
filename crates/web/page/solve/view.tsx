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
import { say, worded } from "../language";
import { words } from "../numerals";
import type { Fields } from "../protocol";
import { useWatched } from "../watched";
import { AnswerBoard, Others } from "./answer";
import { Entry, focus } from "./entry";
import { type Focus, promptFor, startsNext } from "./keypad";
import { TargetMap } from "./map";
import { useSearch } from "./search";
import { startTyping } from "./typing";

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

/** A game with its own target never takes another game's. That waits here. */
let putAside = "";

/** What the next key does, if that needs saying. */
function noteOn(state: Fields, at: Focus): string | undefined {
  if (typeof at === "number") return say.entry.replace;
  return startsNext(state, at) ? say.entry.nextHand : undefined;
}

export function Solve({ state }: { state: Fields }): VNode {
  const game = gameOf(state);
  const rules = conditionsOf(state);
  const target = targetOf(state);
  const at = useWatched(focus);
  const prompt = promptFor(state, at);
  const puzzle = { ...rules, numbers: tilesOf(state).join(" "), target };
  const [found, stop] = useSearch(prompt ? undefined : puzzle);
  const map = found.map ?? found.earlierMap;
  const form = { state, change: edit, fault: found.fault };
  const isUsual = describe(rules) === describe(rulesOf({ game }));

  const pick = (picked: Game): void => {
    const next = { ...state, game: gameKey(picked) };
    if (!traitsOf(state).target) putAside = state.target ?? "";
    focus.set("hand");
    go({ ...next, target: traitsOf(next).target ? "" : putAside });
  };
  // If the page grew shorter, it would scroll, and move the map from under the pointer.
  const extras = useRef<HTMLDivElement>(null);
  const held = useRef({ numbers: "", height: 0 });
  const open = (other: string): void => {
    held.current = { numbers: puzzle.numbers, height: extras.current?.offsetHeight ?? 0 };
    focus.set(undefined);
    go({ ...state, target: other });
  };
  const minHeight = held.current.numbers === puzzle.numbers ? held.current.height : 0;

  return (
    <>
      <div id="solver">
        <GamePicker lit={game} pick={pick} />
        <div id="about">
          <p id="in-force" class={isUsual ? undefined : "unusual"}>
            {describe(rules)}
          </p>
          <button type="button" onClick={startTyping}>
            {say.entry.type}
          </button>
        </div>
        <AnswerBoard
          found={found}
          isHand={Boolean(traitsOf(state).target)}
          prompt={prompt}
          note={prompt ? undefined : noteOn(state, at)}
          stop={stop}
        />
        <Entry form={form} />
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
      {/* The answer has it too, but may be out of sight from here. */}
      {form.fault && <p class="fault">{worded(form.fault.problem)}</p>}
    </details>
  );
}
