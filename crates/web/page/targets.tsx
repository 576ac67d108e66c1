// The range of the targets: two numbers, which an address holds as `10..99`. Either may be left out.
import type { VNode } from "preact";
import { type Form, NumberField } from "./fields";
import { say } from "./language";
import type { Fields } from "./protocol";

const RANGE = /^(.*?)\.\.(.*)$/;

function endsOf(range = ""): [string, string] {
  const [, low = "", high = ""] = RANGE.exec(range) ?? [];
  return [low, high];
}

/** An open range starts at 1, or ends at 999 or with the numbers that are as long as its start. */
function usualEnds([low, high]: [string, string]): [string, string] {
  return [high ? "1" : "100", "9".repeat(Math.max(3, low.length))];
}

/** The range as the engine reads it. No target of 0 is dealt. */
export function rangeOf({ range = "" }: Fields): string {
  if (!RANGE.test(range)) return range;
  const [low, high] = endsOf(range);
  const [usualLow, usualHigh] = usualEnds([low, high]);
  return `${/^0+$/.test(low) ? "1" : low || usualLow}..${high || usualHigh}`;
}

export function TargetFields({ form }: { form: Form }): VNode {
  const [low, high] = endsOf(form.state.range);
  const [usualLow, usualHigh] = usualEnds([low, high]);
  const change = (changes: Fields): void => {
    const ends = [changes.low ?? low, changes.high ?? high];
    form.change({ range: ends.some(Boolean) ? ends.join("..") : "" });
  };
  const part = (field: string): Form => ({
    state: { low, high },
    change,
    fault: form.fault?.field === "range" ? { ...form.fault, field } : undefined,
  });
  return (
    <>
      <NumberField form={part("low")} name="low" label={say.form.lowest} hint={usualLow} />
      <NumberField form={part("high")} name="high" label={say.form.highest} hint={usualHigh} />
    </>
  );
}
