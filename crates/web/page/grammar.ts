// Plurals, lists, numbers and dates in one language, all from `Intl`.

/** A phrase for each plural form that a language has. A `#` stands for the number. */
type Forms = Partial<Record<Intl.LDMLPluralRule, string>> & { other: string };

export interface Grammar {
  /** Such as `1 tile` or `1,200 tiles`. */
  counted(count: number, forms: Forms): string;
  /** Such as `9, 5 and 2`. */
  listed(items: string[]): string;
  /** `2030-01-31` as `Thu, 31 Jan 2030`. */
  date(day: string): string;
}

export function grammarOf(locale: string): Grammar {
  const plurals = new Intl.PluralRules(locale);
  const lists = new Intl.ListFormat(locale);
  const parts = { weekday: "short", day: "numeric", month: "short", year: "numeric" } as const;
  const dates = new Intl.DateTimeFormat(locale, { ...parts, timeZone: "UTC" });
  return {
    counted: (count, forms) =>
      (forms[plurals.select(count)] ?? forms.other).replace("#", count.toLocaleString(locale)),
    listed: (items) => lists.format(items),
    date: (day) => dates.format(new Date(day)),
  };
}
