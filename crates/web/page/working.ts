// Working as people write it in the page's languages, made ready for the engine.
import { withoutFaces } from "./games";
import { CATALOGUES, say } from "./language";
import type { Fields } from "./protocol";

/**
 * The `answer`, and the same with its thousands `regrouped`. A space may also part two steps, as in
 * `3 + 4 = 7 500 + 7 = 507`, so only the engine can tell which is meant.
 */
export function readingsOf(text: string): Fields {
  const parted = (so: string, { working }: typeof say): string => so.replace(working.joiner, ";");
  const answer = [...CATALOGUES.values()]
    .reduce(parted, withoutFaces(text))
    .replace(/^\s*;|[,;]\s*(?=;)/gm, "")
    .trim();
  return { answer, regrouped: answer.replace(say.working.thousands, "") };
}
