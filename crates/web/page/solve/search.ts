// The search of the Solve view, and what it has found so far.
import { useLayoutEffect, useState } from "preact/hooks";
import { Engine } from "../engine";
import { traitsOf } from "../games";
import type { Fields, Replies } from "../protocol";

export interface Found
  extends Partial<Pick<Replies, "best" | "line" | "solutions" | "map" | "fault">> {
  progress: "idle" | "running" | "stopped";
  /** It is of an earlier puzzle. It stays until the first reply, which is usually too soon to see. */
  isStale?: boolean;
  /** The last map, which stays in place and keeps the focus while the next is made. */
  earlierMap?: Replies["map"];
}

const engine = new Engine();

/** What is known of a puzzle, and a way to stop looking. */
export function useSearch(puzzle: Fields | undefined): [Found, () => void] {
  const [found, setFound] = useState<Found>({ progress: "idle" });
  const fresh = (old: Found): Found =>
    old.isStale ? { progress: old.progress, earlierMap: old.map ?? old.earlierMap } : old;
  const add = (news: Partial<Found>): void => setFound((old) => ({ ...fresh(old), ...news }));

  useLayoutEffect(() => {
    engine.warm();
    if (!puzzle) return setFound({ progress: "idle" });
    setFound((old) => ({ ...old, progress: "running", isStale: true }));
    engine.ask(traitsOf(puzzle).isInLine ? "cards" : "solve", puzzle, {
      best: (best) => add({ best }),
      line: (line) => add({ line }),
      solutions: (solutions) => add({ solutions }),
      map: (map) => add({ map }),
      fault: (fault) => add({ fault }),
      done: () => add({ progress: "idle", earlierMap: undefined }),
    });
    return () => engine.stop();
  }, [JSON.stringify(puzzle)]);

  const stop = (): void => {
    engine.stop();
    add({ progress: "stopped", earlierMap: undefined });
  };
  return [found, stop];
}
