// The clock of the board, which the teacher starts and pauses.
import { useState } from "preact/hooks";

export interface Stopwatch {
  /** With 0 there is no clock. */
  seconds: number;
  /** When it ends, if it is running. */
  deadline: number | null;
  /** The milliseconds that are left while it is not running. */
  resting: number;
  isUp: boolean;
  toggle(): void;
  onEnd(): void;
}

/** It is set back when its length or its `puzzle` changes, and by nothing else. */
export function useStopwatch(seconds: number, puzzle: unknown): Stopwatch {
  const key = JSON.stringify([seconds, puzzle]);
  const full = 1000 * seconds;
  const fresh = { key, deadline: null as number | null, resting: full };
  const [last, set] = useState(fresh);
  const { deadline, resting } = last.key === key ? last : fresh;
  const isUp = seconds > 0 && resting === 0;
  const start = (left: number): void => set({ key, deadline: Date.now() + left, resting: left });
  const stop = (left: number): void => set({ key, deadline: null, resting: Math.max(0, left) });
  return {
    seconds,
    deadline,
    resting,
    isUp,
    toggle: () => (deadline === null ? start(isUp ? full : resting) : stop(deadline - Date.now())),
    onEnd: () => stop(0),
  };
}
