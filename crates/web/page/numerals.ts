// Numbers and lists of them, as people type them.

/** As `1,250` or `1.250`. */
const GROUPED = /^[1-9]\d{0,2}([,.])\d{3}(\1\d{3})*$/;

/** A space that can only be within a number: one that does not break, or one before `000`. */
const INNER_SPACE = /(?<=\d)([\u00a0\u202f](?=\d{3}\b)| (?=0\d\d\b))/g;

/** Full-width digits and signs as their usual forms. */
export function narrowed(text: string): string {
  return text.replace(/[！-～]/g, (wide) => wide.normalize("NFKC")).replaceAll("、", " ");
}

/** The text of a field that holds one number, where `1,250` can only be 1250. */
export function numberIn(text = ""): string {
  const bare = narrowed(text)
    .trim()
    .replace(/(?<=\d)\s(?=\d{3}\b)/g, ",");
  return GROUPED.test(bare) ? bare.replace(/\D/g, "") : narrowed(text).trim();
}

/**
 * The numbers of a list, which spaces and commas part. No number starts with 0, so `1,000` and
 * `1 000` are one. Among numbers that spaces part, `1,250` could be one or two: it is kept whole, for
 * the engine to ask which.
 */
export function words(list = ""): string[] {
  const pieces =
    narrowed(list)
      .replace(INNER_SPACE, "")
      .match(/[^\s;[\]]+/g) ?? [];
  return pieces.flatMap((piece) => {
    const bare = piece.replace(/,$/, "");
    if (GROUPED.test(bare) && /[,.]0/.test(bare)) return [bare.replace(/\D/g, "")];
    return GROUPED.test(bare) && pieces.length > 1 ? [piece] : (piece.match(/[^,]+/g) ?? []);
  });
}
