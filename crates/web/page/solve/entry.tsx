// Entering a puzzle: two fields, and one keypad that turns to digits after the last tile.
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { address, edit } from "../address";
import { TextField } from "../fields";
import { type Game, gameOf } from "../games";
import { Face } from "../pieces";
import type { Fault, Fields } from "../protocol";
import { words } from "../text";

const TILES = words("25 50 75 100 1 2 3 4 5 6 7 8 9 10");
const CARDS = words("1 2 3 4 5 6 7 8 9 10 11 12 13");
const DIGITS = words("1 2 3 4 5 6 7 8 9 0");
const TARGET_DIGITS = 3;

type Field = "numbers" | "target";

function handSize(game: Game): number {
  return game === "countdown" ? 6 : 4;
}

/** What a puzzle still needs, if anything. */
export function promptFor(state: Fields): string | undefined {
  const game = gameOf(state);
  const count = words(state.numbers).length;
  const missing = handSize(game) - count;
  const noun = game === "countdown" ? "tile" : "card";
  if (count === 0) return `Tap ${missing} ${noun}s${game === "24" ? "" : ", then the target"}.`;
  if (state.target?.trim()) return undefined;
  if (missing <= 0) return "Now tap the target.";
  return `Tap ${missing} more, or go on to the target.`;
}

/** What a tap on a tile or a card changes. After a whole hand, a card starts the next. */
function withTile(state: Fields, tile: string, field: Field | undefined): Fields {
  const game = gameOf(state);
  const tiles = words(state.numbers);
  const isWhole = tiles.length >= handSize(game) && field !== "numbers";
  if (game === "countdown" || !isWhole) return { numbers: [...tiles, tile].join(" ") };
  if (game === "24") return { numbers: tile };
  return state.target ? { numbers: tile, target: "" } : { target: tile };
}

/** After a whole target a digit starts the next, unless the field was chosen to make a longer one. */
function withDigit({ target = "" }: Fields, digit: string, field: Field | undefined): Fields {
  const isWhole = target.length >= TARGET_DIGITS && field !== "target";
  return { target: isWhole ? digit : target + digit };
}

export function Entry({ state, fault }: { state: Fields; fault?: Fault }): VNode {
  const [chosen, choose] = useState<Field>();
  const game = gameOf(state);
  const isFull = words(state.numbers).length >= handSize(game);
  const isOnTarget = chosen ? chosen === "target" : isFull && game !== "24";
  const hasDigits = isOnTarget && (game === "countdown" || chosen === "target");
  const keys = hasDigits ? DIGITS : game === "countdown" ? TILES : CARDS;

  const tap = (key: string): void => {
    edit((hasDigits ? withDigit : withTile)(address.value, key, chosen));
    if (chosen === "numbers" && words(address.value.numbers).length === handSize(game)) {
      choose(undefined);
    }
  };
  const takeBack = (): void => {
    const { numbers, target } = address.value;
    if (isOnTarget && target) {
      edit({ target: hasDigits ? target.slice(0, -1) : "" });
    } else {
      choose(undefined);
      edit({ numbers: words(numbers).slice(0, -1).join(" ") });
    }
  };
  const clear = (): void => {
    choose(undefined);
    edit(game === "24" ? { numbers: "", target: "24", game } : { numbers: "", target: "" });
  };

  return (
    <form id="entry" aria-label="Puzzle" class={isOnTarget ? "on-target" : "on-numbers"}>
      <TextField label="Numbers" name="numbers" fault={fault} onFocus={() => choose("numbers")} />
      <TextField
        label="Target"
        name="target"
        mode="none"
        fault={fault}
        onFocus={() => choose("target")}
      />
      <div
        id="keypad"
        class={hasDigits ? "digits" : undefined}
        role="group"
        aria-label={isOnTarget ? "Keys for the target" : "Keys for the numbers"}
      >
        {keys.map((key, place) => (
          // Keyed by place, so that the focus stays on the keypad when it turns.
          <button key={place} type="button" class="tile" onClick={() => tap(key)}>
            <Face number={key} isCard={!hasDigits && game !== "countdown"} />
          </button>
        ))}
        <button type="button" id="take-back" onClick={takeBack}>
          Delete
        </button>
        <button type="button" id="clear" onClick={clear}>
          Clear
        </button>
      </div>
    </form>
  );
}
