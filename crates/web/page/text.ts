// Arithmetic and counts, as people read them.
import type { Answer } from "./protocol";

/** Arithmetic with the signs that are written on a board. */
export function pretty(text: string): string {
  return text.replaceAll(" * ", " × ").replaceAll(" / ", " ÷ ").replaceAll("-", "−");
}

/** `+-*` as `+ − ×`. */
export function signs(ops: string): string {
  return [...ops].map((op) => pretty(` ${op} `).trim()).join(" ");
}

/** A message, with its arithmetic made pretty but its hyphens kept. */
export function sentence(text: string): string {
  const signed = text.replace(/[^ ]+/g, (word) => (/^[-+*/]+$/.test(word) ? signs(word) : word));
  return `${signed.charAt(0).toUpperCase()}${signed.slice(1)}.`;
}

/** An answer with its value. */
export function spelled({ expression, value }: Answer): string {
  return `${pretty(expression)} = ${value}`;
}

/** `Exact`, or such as `2 away`. */
export function closeness({ distance }: Answer): string {
  return distance === "0" ? "Exact" : `${distance} away`;
}

/** Such as `1 tile` or `3 tiles`. */
export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

/** Such as `9, 5 and 2`. */
export function listed(items: string[]): string {
  return new Intl.ListFormat("en-GB").format(items);
}

/** The numbers of a list, as they were typed. */
export function words(list = ""): string[] {
  return list.split(/[\s,]+/).filter(Boolean);
}
