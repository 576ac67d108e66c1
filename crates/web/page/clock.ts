// The clock of a round. It reads the time, so that a sleeping tab does not slow it.
import { get } from "./dom";

let ticker: number | undefined;

/** Counts down from `seconds`, then calls `end`. With 0 there is no clock. */
export function startClock(seconds: number, end: () => void): void {
  stopClock();
  get("clock").hidden = seconds === 0;
  const deadline = Date.now() + 1000 * seconds;
  const tick = (): void => {
    const left = Math.max(0, deadline - Date.now()) / 1000;
    get("seconds").textContent = String(Math.ceil(left));
    get("clock").style.setProperty("--left", String(left / seconds));
    if (left === 0) {
      stopClock();
      end();
    }
  };
  if (seconds > 0) {
    ticker = setInterval(tick, 100);
    tick();
  }
}

/** Leaves the clock where it is. */
export function stopClock(): void {
  clearInterval(ticker);
}
