// The controls for the kind of puzzle to deal.
import type { VNode } from "preact";
import { Choice, type Form, GamePicker, OperationsChoice, type Options, TextField } from "./fields";
import { type Game, gameKey, gameOf, isAdjustable } from "./games";
import { say } from "./language";

/** With `isDetailed`, the targets and the operations can be chosen too. */
export function Kind({ form, isDetailed }: { form: Form; isDetailed?: boolean }): VNode {
  const game = gameOf(form.state);
  // Only a link can set the switches here, and they were those of the game that is left.
  const pick = (picked: Game): void =>
    form.change({ game: gameKey(picked), "use-all": "", fractions: "" });
  const difficulties: Options = [
    ["1..5", say.form.any],
    ...say.form.difficulties.map((name, at): Options[0] => [`${at + 1}`, `${at + 1}: ${name}`]),
  ];
  const large: Options = [["", say.form.any], ...[..."01234"].map((n): Options[0] => [n, n])];
  return (
    <>
      <GamePicker lit={game} pick={pick} />
      {isAdjustable(form.state) && (
        <div class="pairs">
          <Choice
            form={{ ...form, change: (changes) => form.change({ ...changes, level: "" }) }}
            name="difficulty"
            label={say.form.difficulty}
            options={difficulties}
            usual={form.state.level || "1..5"}
          />
          {game === "countdown" && (
            <Choice form={form} name="large" label={say.form.large} options={large} />
          )}
          {isDetailed && game === "countdown" && (
            <TextField
              form={form}
              name="range"
              label={say.form.targets}
              hint={say.form.span("100", "999")}
            />
          )}
          {isDetailed && <OperationsChoice form={form} />}
        </div>
      )}
    </>
  );
}
