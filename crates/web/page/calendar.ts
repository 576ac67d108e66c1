// Dates as `2030-01-31`. They are days of the calendar, and have no time zone.
import { Watched } from "./watched";

const DAY = 86_400_000;

/** The time, to the half minute, for what must notice a new day. A tab may sleep through ticks. */
export const roughTime = new Watched(Date.now());
const tick = (): void => roughTime.set(Date.now());
setInterval(tick, 30_000);
addEventListener("visibilitychange", tick);
addEventListener("focus", tick);

/** The date where the player is. */
export function today(): string {
  const now = new Date();
  return dateAt(now.getTime() - now.getTimezoneOffset() * 60_000);
}

export function dayBefore(date: string): string {
  return dateAt(Date.parse(date) - DAY);
}

/** Whether the calendar has this day. Browsers read 30 February as a day of March. */
export function isDate(text: string): boolean {
  const time = Date.parse(text);
  return /^\d{4}-\d\d-\d\d$/.test(text) && !Number.isNaN(time) && dateAt(time) === text;
}

function dateAt(time: number): string {
  return new Date(time).toISOString().slice(0, 10);
}
