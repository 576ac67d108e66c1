// Typing or pasting a puzzle. The two fields take the keypad's place while one has the focus.
import type { VNode } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { address } from "../address";
import { type Form, TextField } from "../fields";
import { traitsOf } from "../games";
import { say } from "../language";
import type { Fields } from "../protocol";
import { type Focus, isOnTarget } from "./keypad";

type Name = "numbers" | "target";

function input(name: Name): HTMLInputElement {
  return document.querySelector(`#typing [name=${name}]`) as HTMLInputElement;
}

/** Gives a field the focus. What is typed next replaces a part of its text, or follows it all. */
function enter(name: Name, start?: number, end = start): void {
  const field = input(name);
  if (name === "numbers" && start === undefined) field.value = field.value.replace(/\S$/, "$& ");
  field.focus();
  field.setSelectionRange(start ?? field.value.length, end ?? field.value.length);
}

export function startTyping(): void {
  enter("numbers");
}

/** Typing goes where a key of the keypad would. A whole hand gives way to the next, or to a pasted one. */
function enterAt(state: Fields, focus: Focus, isPasted: boolean): void {
  const words = [...input("numbers").value.matchAll(/[^\s,;]+/g)];
  const word = typeof focus === "number" ? words[focus] : undefined;
  const isFull = words.length >= traitsOf(state).tiles;
  if (word) enter("numbers", word.index, word.index + word[0].length);
  else if (focus === "target") enter("target", 0, input("target").value.length);
  else if (isOnTarget(state, focus) && !(isPasted && state.target)) enter("target");
  else if (isFull) enter("numbers", 0, input("numbers").value.length);
  else enter("numbers");
}

interface Props {
  form: Form;
  focus: Focus;
  takeBack: () => void;
}

export function Typing({ form, focus, takeBack }: Props): VNode {
  useLayoutEffect(() => {
    const isElsewhere = ({ target }: Event): boolean =>
      !(target instanceof Element && target.closest("input, select"));
    const type = (event: KeyboardEvent): void => {
      if (!isElsewhere(event) || event.ctrlKey || event.metaKey || event.altKey) return;
      if (event.key === "Backspace" || event.key === "Delete") takeBack();
      else if (/^[\dajqk]$/i.test(event.key)) enterAt(address.value, focus, false);
    };
    const paste = (event: ClipboardEvent): void => {
      if (!isElsewhere(event)) return;
      event.preventDefault();
      enterAt(address.value, focus, true);
      const field = document.activeElement as HTMLInputElement;
      field.setRangeText(event.clipboardData?.getData("text").replace(/\s+/g, " ") ?? "");
      form.change({ [field.name]: field.value });
      field.setSelectionRange(field.value.length, field.value.length);
    };
    addEventListener("keydown", type);
    addEventListener("paste", paste);
    return () => {
      removeEventListener("keydown", type);
      removeEventListener("paste", paste);
    };
  });
  const own = traitsOf(form.state).target ?? undefined;
  const goOn = (): void => {
    if (document.activeElement === input("numbers") && !own) {
      enter("target", 0, input("target").value.length);
    } else {
      document.getElementById("answer")?.focus({ preventScroll: true });
    }
  };
  return (
    <form id="typing" aria-label={say.entry.type} onSubmit={goOn}>
      <TextField form={form} label={say.puzzle.numbers} name="numbers" />
      <TextField form={form} label={say.entry.target} name="target" mode="numeric" hint={own} />
      {/* Safari gives a button no focus, and the form would be gone before the click. */}
      <button type="submit" onMouseDown={(event) => event.preventDefault()}>
        {say.entry.goOn}
      </button>
    </form>
  );
}
