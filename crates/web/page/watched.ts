// A value outside the components, which is always current, and redraws those that use it.
import { useLayoutEffect, useReducer } from "preact/hooks";

export class Watched<Value> {
  private readonly watchers = new Set<() => void>();

  constructor(public value: Value) {}

  set(value: Value): void {
    this.value = value;
    for (const watcher of this.watchers) watcher();
  }

  /** Calls `watcher` after each change, until the function that it returns is called. */
  watch(watcher: () => void): () => void {
    this.watchers.add(watcher);
    return () => this.watchers.delete(watcher);
  }
}

/** The value, in a component that is redrawn when it changes. */
export function useWatched<Value>(watched: Watched<Value>): Value {
  const [, redraw] = useReducer<number, void>((count) => count + 1, 0);
  const drawn = watched.value;
  useLayoutEffect(() => {
    // A child's effect may have changed it since.
    if (watched.value !== drawn) redraw();
    return watched.watch(redraw);
  }, [watched]);
  return drawn;
}
