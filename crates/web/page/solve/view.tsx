// The Solve view: a puzzle, its most natural answer, its other solutions and its map.
import type { VNode } from "preact";
import { edit, go } from "../address";
import { Choice, GamePicker, OPERATIONS, TextField, Tick } from "../fields";
import { describe, type Game, gameOf, rulesOf, withoutFaces } from "../games";
import type { Fault, Fields } from "../protocol";
import { AnswerBoard, Others } from "./answer";
import { Entry, promptFor } from "./entry";
import { TargetMap } from "./map";
import { useSearch } from "./search";

const CONDITIONS = ["require", "min-tiles", "max-tiles"];

const BLANK: Record<Game, Fields> = {
  countdown: {},
  "24": { game: "24", target: "24" },
  inspiration: { game: "inspiration" },
};

export function Solve({ state }: { state: Fields }): VNode {
  const game = gameOf(state);
  const rules = rulesOf(state);
  if (game !== "inspiration") {
    for (const name of CONDITIONS) rules[name] = withoutFaces(state[name]).trim();
  }
  const target = withoutFaces(state.target).trim();
  const prompt = promptFor(state);
  const puzzle = { ...rules, numbers: withoutFaces(state.numbers), target };
  const [found, stop] = useSearch(prompt ? undefined : puzzle);
  const map = found.map ?? found.earlierMap;

  const hasOtherSwitches = game === "countdown" && (rules["use-all"] || rules.fractions);
  const hasConditions = ["ops", ...CONDITIONS].some((name) => rules[name]);
  const isUsual = !hasOtherSwitches && !hasConditions;
  return (
    <>
      <div id="solver">
        <GamePicker lit={isUsual ? game : undefined} pick={(picked) => go(BLANK[picked])} />
        <p id="in-force" class={isUsual ? undefined : "unusual"}>
          {describe(rules)}
        </p>
        <AnswerBoard found={found} prompt={prompt} stop={stop} />
        <Entry key={game} state={state} fault={found.fault} />
      </div>
      <div id="extras">
        <Others found={found} />
        {game !== "inspiration" && <RuleForm rules={rules} fault={found.fault} />}
        {map && (
          <TargetMap
            map={map}
            target={target}
            isStale={Boolean(found.isStale || !found.map)}
            open={(other) => go({ ...state, target: other })}
          />
        )}
      </div>
    </>
  );
}

function RuleForm({ rules, fault }: { rules: Fields; fault?: Fault }): VNode {
  const toggle = (name: string) => ({
    isOn: Boolean(rules[name]),
    set: (isOn: boolean): void => {
      const switches = { "use-all": rules["use-all"] ?? "", fractions: rules.fractions ?? "" };
      edit({ ...switches, game: "", [name]: isOn ? "1" : "" });
    },
  });
  return (
    <details id="rules" class="card">
      <summary>Rules and conditions</summary>
      <Tick {...toggle("use-all")} label="Use every number" />
      <Tick {...toggle("fractions")} label="Allow fractions and negative steps" />
      <div class="pairs">
        <TextField label="Must use" name="require" fault={fault} />
        <Choice label="Operations" name="ops" options={OPERATIONS} fault={fault} />
        <TextField label="Fewest tiles" name="min-tiles" mode="numeric" fault={fault} />
        <TextField label="Most tiles" name="max-tiles" mode="numeric" fault={fault} />
      </div>
    </details>
  );
}
