// The words of the page.
import en, { type Catalogue } from "./languages/en";
import type { Problem } from "./protocol";
import { pretty, signs } from "./text";

export const CATALOGUES: Catalogue[] = [en];

export const say: Catalogue = en;

/** What is wrong, as a sentence. */
export function worded(problem: Problem): string {
  const word = say.problems[problem.kind] as (problem: Problem) => string;
  return word(withPrettySigns(problem));
}

function withPrettySigns(problem: Problem): Problem {
  switch (problem.kind) {
    case "negative":
    case "fraction":
      return { ...problem, step: pretty(problem.step) };
    case "falseResult":
      return { ...problem, expression: pretty(problem.expression), value: pretty(problem.value) };
    case "operation":
      return { ...problem, sign: signs(problem.sign), allowed: signs(problem.allowed) };
    default:
      return problem;
  }
}
