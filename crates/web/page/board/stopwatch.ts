// The clock of a lesson, which the teacher starts and pauses. The address holds it, as the time
// `until` which it runs, or else the milliseconds that are `left`.
import { edit } from "../address";
import { secondsOf } from "../pieces";
import type { Fields } from "../protocol";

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

function countIn(text = ""): number | null {
  return /^\d{1,15}$/.test(text) ? Number(text) : null;
}

export function stopwatchOf(state: Fields): Stopwatch {
  const seconds = secondsOf(state);
  const full = 1000 * seconds;
  const deadline = countIn(state.until);
  const resting = countIn(state.left) ?? full;
  const isUp = seconds > 0 && resting === 0;
  const start = (left: number): void => edit({ until: `${Date.now() + left}`, left: "" });
  const stop = (left: number): void => edit({ until: "", left: `${Math.max(0, left)}` });
  return {
    seconds,
    deadline,
    resting,
    isUp,
    toggle: () => (deadline === null ? start(isUp ? full : resting) : stop(deadline - Date.now())),
    onEnd: () => stop(0),
  };
}
