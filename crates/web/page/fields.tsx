// Controls that each show and change one key of a state.
import type { VNode } from "preact";
import { GAMES, type Game } from "./games";
import { say, worded } from "./language";
import type { Fault, Fields } from "./protocol";
import { signs } from "./text";

/** Each value, and what it is called. */
export type Options = [string, string][];

/** What the controls of one form share. */
export interface Form {
  state: Fields;
  change: (changes: Fields) => void;
  fault?: Fault;
}

interface FieldProps {
  form: Form;
  label: string;
  name: string;
  /** What it shows while the state has no such key. */
  usual?: string;
}

function attributes({ form, name, usual = "" }: FieldProps) {
  const isAtFault = form.fault?.field === name;
  const value = form.state[name] ?? usual;
  return {
    name,
    value,
    "aria-invalid": isAtFault || undefined,
    "aria-describedby": isAtFault ? "fault" : undefined,
    onInput: ({ currentTarget }: { currentTarget: { value: string } }): void => {
      if (currentTarget.value !== value) form.change({ [name]: currentTarget.value });
    },
  };
}

interface TextProps extends FieldProps {
  mode?: "numeric";
  hint?: string;
  isFixed?: boolean;
}

export function TextField(props: TextProps): VNode {
  return (
    <label>
      {props.label}
      <input
        {...attributes(props)}
        inputMode={props.mode}
        placeholder={props.hint}
        disabled={props.isFixed}
        autoComplete="off"
      />
    </label>
  );
}

export function NumberField(props: FieldProps & { hint: string }): VNode {
  return (
    <label>
      {props.label}
      <input
        {...attributes(props)}
        type="number"
        min={0}
        inputMode="numeric"
        placeholder={props.hint}
      />
    </label>
  );
}

export function TextArea(props: FieldProps & { hint: string }): VNode {
  return (
    <label>
      {props.label}
      <textarea {...attributes(props)} placeholder={props.hint} rows={3} spellcheck={false} />
    </label>
  );
}

/** A value from a link that is not on offer is shown too, so that the control is never false. */
export function Choice(props: FieldProps & { options: Options }): VNode {
  const given = attributes(props);
  const shared = { ...given, value: given.value || (props.usual ?? "") };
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

export function OperationsChoice({ form }: { form: Form }): VNode {
  const sets = ["", "+-*", "+-", "+", "+*", "+*/", "*/", "*"];
  const options = sets.map((ops): Options[0] => [ops, signs(ops || "+-*/")]);
  return <Choice form={form} label={say.form.operations} name="ops" options={options} />;
}

export function ClockChoice({ form }: { form: Form }): VNode {
  const options: Options = [
    ["15", say.form.seconds(15)],
    ["30", say.form.seconds(30)],
    ["60", say.form.minutes(1)],
    ["180", say.form.minutes(3)],
    ["0", say.form.off],
  ];
  return <Choice form={form} label={say.form.clock} name="clock" options={options} usual="30" />;
}

interface TickProps {
  label: string;
  isOn: boolean;
  isFixed?: boolean;
  set: (isOn: boolean) => void;
}

export function Tick({ label, isOn, isFixed, set }: TickProps): VNode {
  return (
    <label class="tick">
      <input
        type="checkbox"
        checked={isOn}
        disabled={isFixed}
        onChange={({ currentTarget }) => set(currentTarget.checked)}
      />
      {label}
    </label>
  );
}

/** Choosing the game that is `lit` does nothing. */
export function GamePicker({ lit, pick }: { lit: Game; pick: (game: Game) => void }): VNode {
  return (
    <div class="games" role="group" aria-label={say.form.game}>
      {GAMES.map((game) => (
        <button
          key={game}
          type="button"
          aria-pressed={game === lit}
          onClick={() => game !== lit && pick(game)}
        >
          {say.games[game]}
        </button>
      ))}
    </div>
  );
}

/** The `place` says where the fault is, if its field holds many things. */
export function Message({ fault, place }: { fault?: Fault; place?: string }): VNode | null {
  return fault ? (
    <p id="fault" class="fault" role="alert">
      {place}
      {worded(fault.problem)}
    </p>
  ) : null;
}
