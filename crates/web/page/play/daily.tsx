// The daily: five puzzles, a streak, a history, and a few lines to share.
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { go, link } from "../address";
import { spoken, today } from "../calendar";
import type { Fields } from "../protocol";
import { counted } from "../text";
import { useWatched } from "../watched";
import { DAILY_LEVELS, type Days, days, markOf, streak, totalOf } from "./results";
import type { Round } from "./round";

const MOST_POINTS = 10 * DAILY_LEVELS.length;

/** The address of a day's puzzles, or of one of them. */
export function dailyState(date: string, level?: number): Fields {
  return { view: "play", daily: date, puzzle: String(level ?? "") };
}

/** The easiest puzzle of a day that is still to be finished, if any. */
export function nextLevel(played: Days, date: string): number | undefined {
  return DAILY_LEVELS.find((level) => !played.get(date)?.[level - 1]?.isOver);
}

/** A link to each of the five, coloured by how it went. */
export function Levels({ date, level }: { date: string; level: number }): VNode {
  const day = useWatched(days).get(date);
  return (
    <nav id="levels" aria-label="The day's puzzles">
      <h2>{spoken(date)}</h2>
      {DAILY_LEVELS.map((other) => {
        const mark = markOf(day?.[other - 1]);
        return (
          <a
            key={other}
            class={mark.name}
            href={link(dailyState(date, other))}
            aria-label={`Puzzle ${other}: ${mark.said}`}
            aria-current={other === level || undefined}
          >
            {other}
          </a>
        );
      })}
    </nav>
  );
}

function squares(day: (Round | undefined)[]): string {
  return day.map((round) => markOf(round).square).join("");
}

/** It has no number of any puzzle. A file on disk has no address that others could open. */
function shared(played: Days, date: string): string {
  const day = played.get(date) ?? [];
  const length = date === today() ? streak(played) : 0;
  const page = location.href.split("#")[0];
  return [
    `Countdown numbers, ${spoken(date)}`,
    `${squares(day)} ${totalOf(day)}/${MOST_POINTS}`,
    length > 1 && `${length} days in a row`,
    location.protocol.startsWith("http") && `${page}${link(dailyState(date))}`,
  ]
    .filter(Boolean)
    .join("\n");
}

/** Copies the lines that tell how a day went. */
export function ShareButton({ date }: { date: string }): VNode {
  const text = shared(useWatched(days), date);
  const [last, setLast] = useState({ text: "", outcome: "" });
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text);
      setLast({ text, outcome: "Copied" });
    } catch {
      setLast({ text, outcome: "Select the lines to copy them" });
      document.getElementById("share")?.scrollIntoView({ block: "nearest" });
    }
  };
  return (
    <button type="button" aria-live="polite" onClick={copy}>
      {last.text === text ? last.outcome : "Copy to share"}
    </button>
  );
}

/** `date` is the day that is being played, if one is. */
export function DailyCard({ date }: { date?: string }): VNode {
  const played = useWatched(days);
  const length = streak(played);
  const hasResult = date && played.get(date)?.some((round) => round?.isOver);
  return (
    <section id="daily" class="card">
      <h2>The daily five</h2>
      <p>
        From very easy to very hard, with no clock, and the same for everyone.{" "}
        <strong id="streak">Streak: {counted(length, "day")}.</strong>
      </p>
      {date !== today() && (
        <button type="button" class="primary" onClick={() => go(dailyState(today()))}>
          Today's puzzles
        </button>
      )}
      {hasResult && <pre id="share">{shared(played, date)}</pre>}
      {hasResult && <ShareButton date={date} />}
      {played.size > 0 && (
        <details>
          <summary>History</summary>
          <ul id="history">
            {[...played].map(([other, day]) => (
              <li key={other}>
                <a href={link(dailyState(other))}>{spoken(other)}</a>
                <span aria-hidden="true">{squares(day)}</span>
                {totalOf(day)}/{MOST_POINTS}
              </li>
            ))}
          </ul>
        </details>
      )}
    </section>
  );
}
