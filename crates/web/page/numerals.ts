// Numbers and lists of them, as people type them.

/** A number of a list, and where it stands in the text. */
export interface Span {
  word: string;
  start: number;
  end: number;
}

/** As `1,250` or `1.250`. */
const GROUPED = /^[1-9]\d{0,2}([,.])\d{3}(\1\d{3})*$/;

/** Full-width digits and signs as their usual forms. Each character keeps its place. */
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
 * Spaces and commas part numbers. No number starts with 0, so `1,000` is one. Among numbers that
 * spaces part, `1,250` could be one or two: it is kept whole, for the engine to ask which.
 */
export function spans(list = ""): Span[] {
  const pieces = spansOf(narrowed(list), /[^\s;]+/g, 0);
  return pieces.flatMap((piece) => {
    const bare = piece.word.replace(/,$/, "");
    if (!GROUPED.test(bare)) return spansOf(piece.word, /[^,]+/g, piece.start);
    if (/[,.]0/.test(bare)) return [{ ...piece, word: bare.replace(/\D/g, "") }];
    return pieces.length > 1 ? [piece] : spansOf(piece.word, /[^,]+/g, piece.start);
  });
}

/** Each digit of a list that is one word of them. */
export function digitsIn(list = ""): Span[] | undefined {
  return /^\s*\d+\s*$/.test(narrowed(list)) ? spansOf(narrowed(list), /\d/g, 0) : undefined;
}

function spansOf(text: string, pattern: RegExp, offset: number): Span[] {
  return [...text.matchAll(pattern)].map(({ 0: word, index }) => ({
    word,
    start: offset + index,
    end: offset + index + word.length,
  }));
}

/** The numbers of a list. */
export function words(list = ""): string[] {
  return spans(list).map(({ word }) => word);
}
