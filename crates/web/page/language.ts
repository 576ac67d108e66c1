// The words of the page, in the language of the link, of the player's choice or of the browser.
import catalogues from "catalogues";
import en, { type Catalogue } from "./languages/en";
import type { Problem } from "./protocol";
import { StoredEntries } from "./storage";
import { pretty, signs } from "./text";
import { Watched } from "./watched";

/** Each language by the name of its file, which is what `lang=` takes. */
export const CATALOGUES = new Map(Object.entries(catalogues));

const isText = (entry: unknown): entry is string => typeof entry === "string";
const settings = new StoredEntries("localStorage", "countdown-numbers/settings/1", isText);

/** The language that a tag such as `fr-CA` names, if the page has it. */
export function languageOf(tag: string | null | undefined): string | undefined {
  const name = tag?.toLowerCase().split(/[-_]/)[0] ?? "";
  return CATALOGUES.has(name) ? name : undefined;
}

const wishes = [
  new URLSearchParams(location.search).get("lang"),
  settings.all().get("language"),
  ...navigator.languages,
];

export const language = new Watched(wishes.map(languageOf).find(Boolean) ?? "en");

/** The words in use. They change with the `language`, so none is kept for later. */
export let say: Catalogue = en;

function speak(): void {
  say = CATALOGUES.get(language.value) ?? en;
  document.documentElement.lang = say.language.tag;
}
speak();
language.watch(speak);

/** Keeps a player's choice for their next visit. */
export function rememberLanguage(name: string): void {
  settings.put([["language", name]]);
}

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
