// Controls that each edit one key of the address.
import type { VNode } from "preact";
import { address, edit } from "./address";
import { GAME_NAMES, GAMES, type Game } from "./games";
import type { Fault } from "./protocol";

/** Each value, and what it is called. */
export type Options = [string, string][];

export const DIFFICULTIES: Options = [
  ["1..5", "Any"],
  ["1", "1: very easy"],
  ["2", "2: easy"],
  ["3", "3: medium"],
  ["4", "4: hard"],
  ["5", "5: very hard"],
];

export const OPERATIONS: Options = [
  ["", "+ − × ÷"],
  ["+-*", "+ − ×"],
  ["+-", "+ −"],
  ["+", "+"],
  ["+*", "+ ×"],
  ["+*/", "+ × ÷"],
  ["*/", "× ÷"],
  ["*", "×"],
];

export const LARGE: Options = [["", "Any"], ...[..."01234"].map((n): Options[0] => [n, n])];

export const CLOCKS: Options = [
  ["15", "15 seconds"],
  ["30", "30 seconds"],
  ["60", "1 minute"],
  ["180", "3 minutes"],
  ["0", "Off"],
];

interface FieldProps {
  label: string;
  name: string;
  /** What it shows while the address has no such key. */
  usual?: string;
  fault?: Fault;
  /** In place of changing the one key. */
  onEdit?: (value: string) => void;
}

function attributes({ name, usual = "", fault, onEdit }: FieldProps) {
  const isAtFault = fault?.field === name;
  return {
    name,
    value: address.value[name] ?? usual,
    "aria-invalid": isAtFault || undefined,
    "aria-describedby": isAtFault ? "fault" : undefined,
    onInput: ({ currentTarget }: { currentTarget: { value: string } }): void =>
      onEdit ? onEdit(currentTarget.value) : edit({ [name]: currentTarget.value }),
  };
}

export function TextField(
  props: FieldProps & { mode?: "numeric" | "none"; hint?: string; onFocus?: () => void },
): VNode {
  return (
    <label>
      {props.label}
      <input
        {...attributes(props)}
        inputMode={props.mode}
        placeholder={props.hint}
        onFocus={props.onFocus}
        autoComplete="off"
      />
    </label>
  );
}

/** A value from a link that is not on offer is shown too, so that the control is never false. */
export function Choice(props: FieldProps & { options: Options }): VNode {
  const shared = attributes(props);
  const isOffered = props.options.some(([value]) => value === shared.value);
  const options = isOffered ? props.options : [[shared.value, shared.value], ...props.options];
  return (
    <label>
      {props.label}
      <select {...shared}>
        {options.map(([value, name]) => (
          <option key={value} value={value}>
            {name}
          </option>
        ))}
      </select>
    </label>
  );
}

export function Tick(props: { label: string; isOn: boolean; set: (isOn: boolean) => void }): VNode {
  return (
    <label class="tick">
      <input
        type="checkbox"
        checked={props.isOn}
        onChange={({ currentTarget }) => props.set(currentTarget.checked)}
      />
      {props.label}
    </label>
  );
}

/** With no game `lit`, the rules are those of none of them. */
export function GamePicker({ lit, pick }: { lit?: Game; pick: (game: Game) => void }): VNode {
  return (
    <div class="games" role="group" aria-label="Game">
      {GAMES.map((game) => (
        <button key={game} type="button" aria-pressed={game === lit} onClick={() => pick(game)}>
          {GAME_NAMES[game]}
        </button>
      ))}
    </div>
  );
}

export function Message({ fault }: { fault?: Fault }): VNode | null {
  return fault ? (
    <p id="fault" class="fault" role="alert">
      {fault.message}
    </p>
  ) : null;
}
