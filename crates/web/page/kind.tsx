// The controls for the kind of puzzle to deal.
import type { VNode } from "preact";
import { Choice, type Form, GamePicker, OperationsChoice, type Options, TextField } from "./fields";
import { type Game, gameKey, gameOf, isAdjustable } from "./games";
import { say } from "./language";
import type { Fields } from "./protocol";
import { TargetFields } from "./targets";

/** Deals for small children: so many numbers up to the largest, and targets that suit them. */
const PRESETS = [
  { count: 3, largest: 6, range: "2..12" },
  { count: 4, largest: 10, range: "5..20" },
  { count: 5, largest: 20, range: "20..100" },
].map(({ count, largest, range }) => ({
  name: () => say.form.preset(count, largest),
  keys: { tiles: `${count}`, pool: `1..${largest},1..${largest}`, range },
}));

const TELEVISION = { name: () => say.form.television, keys: { tiles: "", pool: "", range: "" } };

function Presets({ form }: { form: Form }): VNode {
  const { tiles = "", pool = "", range = "" } = form.state;
  const all = [TELEVISION, ...PRESETS];
  const lit = all.findIndex(({ keys }) => keys.tiles === tiles && keys.pool === pool);
  const options = all.map(({ name }, at): Options[0] => [`${at}`, name()]);
  const change = ({ preset }: Fields): void => {
    const { keys } = all[Number(preset)] ?? TELEVISION;
    // Targets that the teacher typed stay.
    const isTyped = all.every((other) => other.keys.range !== range);
    form.change({ ...keys, ...(isTyped && { range }) });
  };
  return (
    <Choice
      form={{ state: { preset: `${lit}` }, change }}
      name="preset"
      label={say.form.presets}
      options={lit < 0 ? [["-1", say.form.custom], ...options] : options}
    />
  );
}

function counts(digits: string): Options {
  return [...digits].map((count) => [count, count]);
}

/** With `isDetailed`, the tiles, the targets and the operations can be chosen too. */
export function Kind({ form, isDetailed }: { form: Form; isDetailed?: boolean }): VNode {
  const game = gameOf(form.state);
  // Only a link can set the switches here, and they were those of the game that is left.
  const pick = (picked: Game): void =>
    form.change({ game: gameKey(picked), "use-all": "", fractions: "" });
  const difficulties: Options = [
    ["1..5", say.form.any],
    ...say.form.difficulties.map((name, at): Options[0] => [`${at + 1}`, `${at + 1}: ${name}`]),
  ];
  const hasTiles = isDetailed && game === "countdown";
  return (
    <>
      <GamePicker lit={game} pick={pick} />
      {isAdjustable(form.state) && (
        <div class="pairs">
          {hasTiles && (
            <>
              <Presets form={form} />
              <Choice
                form={{
                  ...form,
                  change: ({ tiles }) => form.change({ tiles: tiles === "6" ? "" : (tiles ?? "") }),
                }}
                name="tiles"
                label={say.form.tiles}
                options={counts("234567")}
                usual="6"
              />
              <TextField form={form} name="pool" label={say.form.pool} hint="1..10, 25, 50" />
              <TargetFields form={form} />
            </>
          )}
          <Choice
            form={{ ...form, change: (changes) => form.change({ ...changes, level: "" }) }}
            name="difficulty"
            label={say.form.difficulty}
            options={difficulties}
            usual={form.state.level || "1..5"}
          />
          {game === "countdown" && !form.state.pool?.trim() && (
            <Choice
              form={form}
              name="large"
              label={say.form.large}
              options={[["", say.form.any], ...counts("01234")]}
            />
          )}
          {isDetailed && <OperationsChoice form={form} />}
        </div>
      )}
    </>
  );
}
