// The controls for the kind of puzzle to deal.
import type { VNode } from "preact";
import { address } from "./address";
import { Choice, DIFFICULTIES, GamePicker, LARGE, OPERATIONS, TextField } from "./fields";
import { type Game, gameKey, gameOf } from "./games";
import type { Fault, Fields } from "./protocol";

interface Props {
  change: (changes: Fields) => void;
  fault?: Fault;
  /** Whether the targets and the operations can be chosen. */
  isDetailed?: boolean;
}

export function Kind({ change, fault, isDetailed }: Props): VNode {
  const state = address.value;
  const game = gameOf(state);
  const field = (name: string) => ({
    name,
    fault,
    onEdit: (value: string) => change({ [name]: value }),
  });
  const pick = (picked: Game): void =>
    change({ game: gameKey(picked), "use-all": "", fractions: "", ops: "" });
  return (
    <>
      <GamePicker lit={game} pick={pick} />
      {game !== "inspiration" && (
        <div class="pairs">
          <Choice
            {...field("difficulty")}
            label="Difficulty"
            options={DIFFICULTIES}
            usual={state.level || "1..5"}
            onEdit={(difficulty) => change({ difficulty, level: "" })}
          />
          {game === "countdown" && (
            <Choice {...field("large")} label="Large numbers" options={LARGE} />
          )}
          {isDetailed && game === "countdown" && (
            <TextField {...field("range")} label="Targets" hint="100 to 999" />
          )}
          {isDetailed && <Choice {...field("ops")} label="Operations" options={OPERATIONS} />}
        </div>
      )}
    </>
  );
}
