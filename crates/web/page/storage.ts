// Entries that the browser keeps, under one key. Where it will not, they last as long as the page.
import { Watched } from "./watched";

type Area = "localStorage" | "sessionStorage";

/** Whether the browser has refused to keep something. */
export const isRefused = new Watched(!canWrite("localStorage"));

/** Asked at the start, so that a warning comes before a round and does not move its tiles. */
function canWrite(area: Area): boolean {
  try {
    window[area].setItem("countdown-numbers/trial", "1");
    window[area].removeItem("countdown-numbers/trial");
    return true;
  } catch {
    return false;
  }
}

/** Calls `refresh` whenever another tab may have written. One that slept is not told. */
export function onChangeElsewhere(refresh: () => void): void {
  for (const event of ["storage", "visibilitychange"]) addEventListener(event, refresh);
}

/** Beyond the `most`, the oldest entries are dropped: by their own time, or else by their last change. */
interface Bound {
  most: number;
  timeOf?: (entry: unknown) => number;
}

export class StoredEntries<Entry> {
  /** What could not be stored. */
  private readonly unsaved = new Map<string, Entry>();

  constructor(
    private readonly area: Area,
    private readonly key: string,
    private readonly isSound: (entry: unknown) => entry is Entry,
    private readonly bound: Bound = { most: Number.POSITIVE_INFINITY },
  ) {}

  /** It is read each time, since another tab may have written. */
  private stored(): [string, unknown][] {
    try {
      return Object.entries(JSON.parse(window[this.area].getItem(this.key) ?? "{}"));
    } catch {
      // It is blocked or damaged, and so as good as empty.
      return [];
    }
  }

  /** Damaged entries are passed over. */
  all(): Map<string, Entry> {
    const sound = this.stored().filter((pair): pair is [string, Entry] => this.isSound(pair[1]));
    return new Map([...sound, ...this.unsaved]);
  }

  /** Entries that cannot be read stay as they are: they may be of a later release. */
  put(entries: [string, Entry][]): void {
    for (const [name, entry] of entries) {
      this.unsaved.delete(name);
      this.unsaved.set(name, entry);
    }
    const others = this.stored().filter(([name]) => !this.unsaved.has(name));
    const { most, timeOf = () => 0 } = this.bound;
    const kept = [...others, ...this.unsaved]
      .sort(([, a], [, b]) => timeOf(a) - timeOf(b))
      .slice(-most);
    try {
      window[this.area].setItem(this.key, JSON.stringify(Object.fromEntries(kept)));
      this.unsaved.clear();
    } catch {
      if (!isRefused.value) isRefused.set(true);
    }
  }
}
