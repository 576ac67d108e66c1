// Arithmetic as it is written on a board.
import type { Answer } from "./protocol";

export function pretty(text: string): string {
  return text.replaceAll(" * ", " × ").replaceAll(" / ", " ÷ ").replaceAll("-", "−");
}

/** `+-*` as `+ − ×`. */
export function signs(ops: string): string {
  return [...ops].map((op) => pretty(` ${op} `).trim()).join(" ");
}

/** An answer with its value. */
export function spelled({ expression, value }: Answer): string {
  return `${pretty(expression)} = ${value}`;
}
