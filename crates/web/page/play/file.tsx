// Saving a player's results to a file, and loading them. Later releases must read this form.
import type { VNode } from "preact";
import { useRef, useState } from "preact/hooks";
import { today } from "../calendar";
import { isOtherRound, mergeRounds, otherRounds } from "../coach/history";
import { say } from "../language";
import { allDailies, type DailyRound, isDailyName, mergeDailies } from "./results";
import { isRound, pointsOf } from "./round";
import type { Remark } from "./session";

const FORMAT = "countdown-numbers/results";

/** Version 1 has no `progress`. */
const VERSION = 2;

/** No browser stores more than this. */
const MOST_BYTES = 10 << 20;

function save(): void {
  const daily = Object.fromEntries([...allDailies()].filter(isDaily));
  const progress = Object.fromEntries(otherRounds());
  const text = JSON.stringify({ format: FORMAT, version: VERSION, daily, progress });
  const anchor = document.createElement("a");
  anchor.href = URL.createObjectURL(new Blob([text], { type: "application/json" }));
  anchor.download = `countdown-results-${today()}.json`;
  anchor.click();
}

function isDaily(entry: [string, unknown]): entry is [string, DailyRound] {
  const [name, round] = entry;
  return isDailyName(name) && isRound(round) && [0, 5, 7, 10].includes(pointsOf(round));
}

async function contentOf(file: File): Promise<Record<string, unknown>> {
  try {
    return file.size > MOST_BYTES ? {} : Object(JSON.parse(await file.text()));
  } catch {
    return {};
  }
}

/** Merges all of a file's results or none, and says which. */
async function load(file: File): Promise<Remark> {
  const { format, version, daily, progress = {} } = await contentOf(file);
  if (format === FORMAT && Number(version) > VERSION) return () => say.file.tooNew;
  const isWhole =
    format === FORMAT &&
    (version === 1 || version === VERSION) &&
    daily instanceof Object &&
    progress instanceof Object;
  const entries = Object.entries(daily ?? {});
  const rounds = Object.entries(progress ?? {});
  if (!isWhole || !entries.every(isDaily) || !rounds.every(isOtherRound))
    return () => say.file.refused;
  const { added: addedDailies, improved, worse } = mergeDailies(entries);
  const added = addedDailies + mergeRounds(rounds);
  return () =>
    [
      added && say.file.added(added),
      improved && say.file.improved(improved),
      worse && say.file.kept(worse),
    ]
      .filter(Boolean)
      .join(" ") || say.file.nothingNew;
}

export function ResultsFile(): VNode {
  const picker = useRef<HTMLInputElement>(null);
  const [outcome, setOutcome] = useState<{ remark: Remark }>();
  const take = async (input: HTMLInputElement): Promise<void> => {
    const [file] = input.files ?? [];
    if (file) setOutcome({ remark: await load(file) });
    // The same file may be chosen again.
    input.value = "";
  };
  return (
    <details id="file">
      <summary>{say.file.title}</summary>
      <p class="aside">{say.file.why}</p>
      <div class="actions">
        <button type="button" onClick={save}>
          {say.file.save}
        </button>
        <button type="button" onClick={() => picker.current?.click()}>
          {say.file.load}
        </button>
      </div>
      <input type="file" hidden ref={picker} onChange={(event) => take(event.currentTarget)} />
      <p aria-live="polite">{outcome?.remark()}</p>
    </details>
  );
}
