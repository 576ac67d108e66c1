// Small helpers for the document. Text is only ever set as text, never as markup.
import type { Answer, Fields, Replies } from "./protocol";

/** The element with this id, which the template has. */
export function get<T extends HTMLElement = HTMLElement>(id: string): T {
  return document.getElementById(id) as T;
}

/** A new element. */
export function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  element.className = className;
  element.append(...children);
  return element;
}

/** A new button. */
export function button(
  className: string,
  act: () => void,
  ...children: (Node | string)[]
): HTMLButtonElement {
  return Object.assign(make("button", className, ...children), { type: "button", onclick: act });
}

/** Arithmetic with the signs that are written on a board. */
export function pretty(text: string): string {
  return text.replaceAll(" * ", " × ").replaceAll(" / ", " ÷ ").replaceAll(" - ", " − ");
}

/** An answer with its value, and how far away that is. */
export function spelled({ expression, value, distance }: Answer): string {
  return `${pretty(expression)} = ${value}${distance === "0" ? "" : ` (${distance} away)`}`;
}

/** Fills a list with lines of arithmetic. */
export function showLines(list: HTMLElement, lines: string[]): void {
  list.replaceChildren(...lines.map((line) => make("li", "", pretty(line))));
}

/** Such as `1 tile` or `3 tiles`. */
export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

function controls(form: HTMLFormElement): (HTMLInputElement | HTMLSelectElement)[] {
  return [...form.querySelectorAll<HTMLInputElement | HTMLSelectElement>("[name]")];
}

/** What a form holds. A ticked box is `1`. */
export function readForm(form: HTMLFormElement): Fields {
  const value = (control: HTMLInputElement | HTMLSelectElement): string =>
    control.type === "checkbox"
      ? (control as HTMLInputElement).checked
        ? "1"
        : ""
      : control.value.trim();
  return Object.fromEntries(controls(form).map((control) => [control.name, value(control)]));
}

/** Sets a form from a state, and clears its messages. `false` if a choice is not on offer. */
export function fillForm(form: HTMLFormElement, state: Fields): boolean {
  clearFaults(form);
  let isValid = true;
  for (const control of controls(form)) {
    const value = state[control.name] ?? control.dataset.usual ?? "";
    if (control.type === "checkbox") {
      (control as HTMLInputElement).checked = ["1", "true"].includes(value);
    } else {
      control.value = value;
    }
    if (control instanceof HTMLSelectElement && control.selectedIndex < 0) {
      showFault(form, {
        field: control.name,
        message: `'${value.slice(0, 40)}' is not one of the choices`,
      });
      isValid = false;
    }
  }
  return isValid;
}

/** Removes a form's messages. */
export function clearFaults(form: HTMLFormElement): void {
  for (const fault of form.querySelectorAll(".fault")) fault.remove();
  for (const control of controls(form)) control.ariaInvalid = null;
}

/** Puts a message beside its field, or else at the end of the form. */
export function showFault(form: HTMLFormElement, { field, message }: Replies["fault"]): void {
  const control = controls(form).find(({ name }) => name === field);
  const fault = Object.assign(make("p", "fault", message), {
    id: `${form.id}-${field}-fault`,
    role: "alert",
  });
  (control?.closest(".field") ?? form).append(fault);
  control?.setAttribute("aria-invalid", "true");
  control?.setAttribute("aria-describedby", fault.id);
  control?.closest("details")?.setAttribute("open", "");
}
