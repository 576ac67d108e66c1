// Follows the cursor in the two fields of a puzzle, and moves it for the keypad.
import type { RefObject } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Cursor, Field } from "./keypad";

const FIELDS: Field[] = ["numbers", "target"];

/** Not every browser tells of every move with `selectionchange`. */
const EVENTS = ["selectionchange", "select", "focusin", "input", "keyup", "click"];

export interface Caret {
  inputs: Record<Field, RefObject<HTMLInputElement | null>>;
  /** Where it was when the view was drawn. It stays there when its field loses the focus. */
  cursor: Cursor | undefined;
  /** Where it is now. */
  read(): Cursor | undefined;
  move(cursor: Cursor | undefined): void;
}

export function useCaret(): Caret {
  const inputs = {
    numbers: useRef<HTMLInputElement>(null),
    target: useRef<HTMLInputElement>(null),
  };
  const [cursor, setCursor] = useState<Cursor>();
  const latest = useRef<Cursor | undefined>(undefined);
  /** A move that waits for the field to be drawn with its new text. */
  const pending = useRef<Cursor | undefined>(undefined);
  const keep = (next: Cursor | undefined): void => {
    if (JSON.stringify(next) === JSON.stringify(latest.current)) return;
    latest.current = next;
    setCursor(next);
  };
  const focused = (): Field | undefined =>
    FIELDS.find((field) => inputs[field].current === document.activeElement);
  const read = (): Cursor | undefined => {
    const field = focused();
    const input = field && inputs[field].current;
    if (!field || !input || pending.current) return latest.current;
    return { field, start: input.selectionStart ?? 0, end: input.selectionEnd ?? 0 };
  };
  const move = (next: Cursor | undefined): void => {
    const field = focused();
    if (field && !next) inputs[field].current?.blur();
    pending.current = next;
    keep(next);
  };

  useLayoutEffect(() => {
    const wanted = pending.current;
    pending.current = undefined;
    if (wanted && focused() === wanted.field) {
      inputs[wanted.field].current?.setSelectionRange(wanted.start, wanted.end);
    }
  });
  useLayoutEffect(() => {
    const follow = (): void => keep(read());
    // Back and links bring another puzzle.
    const forget = (): void => move(undefined);
    for (const event of EVENTS) document.addEventListener(event, follow);
    addEventListener("hashchange", forget);
    return () => {
      for (const event of EVENTS) document.removeEventListener(event, follow);
      removeEventListener("hashchange", forget);
    };
  }, []);
  return { inputs, cursor, read, move };
}
