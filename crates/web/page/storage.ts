// Entries that the browser keeps, under one key. Where it will not, they last as long as the page.

export class StoredEntries<Entry> {
  /** What could not be stored. */
  private readonly unsaved = new Map<string, Entry>();

  /** Damaged entries are passed over. Beyond the `most`, those that changed longest ago are dropped. */
  constructor(
    private readonly area: "localStorage" | "sessionStorage",
    private readonly key: string,
    private readonly isSound: (entry: unknown) => entry is Entry,
    private readonly most = Number.POSITIVE_INFINITY,
  ) {}

  /** It is read each time, since another tab may have written. */
  all(): Map<string, Entry> {
    let stored: [string, unknown][] = [];
    try {
      stored = Object.entries(JSON.parse(window[this.area].getItem(this.key) ?? "{}"));
    } catch {
      // It is blocked or damaged, and so as good as empty.
    }
    const sound = stored.filter((pair): pair is [string, Entry] => this.isSound(pair[1]));
    return new Map([...sound, ...this.unsaved]);
  }

  put(name: string, entry: Entry): void {
    const others = [...this.all()].filter(([other]) => other !== name);
    const entries = [...others, [name, entry]].slice(-this.most);
    try {
      window[this.area].setItem(this.key, JSON.stringify(Object.fromEntries(entries)));
      this.unsaved.clear();
    } catch {
      this.unsaved.delete(name);
      this.unsaved.set(name, entry);
    }
  }
}
