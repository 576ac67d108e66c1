// The card of the daily: a streak, a history, and a few lines to share.
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { go, link } from "../address";
import { roughTime, today } from "../calendar";
import { Suggested } from "../coach/practice";
import { say } from "../language";
import type { Fields } from "../protocol";
import { type Shared, shareOrCopy } from "../share";
import { useWatched } from "../watched";
import { ResultsFile } from "./file";
import { DAILY_LEVELS, type Days, days, markOf, streak, totalOf } from "./results";
import type { Round } from "./round";

const MOST_POINTS = 10 * DAILY_LEVELS.length;

/** The address of a day's puzzles, or of one of them. */
export function dailyState(date: string, level?: number): Fields {
  return { view: "play", daily: date, puzzle: String(level ?? "") };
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
    `${say.title.join(" ")}, ${say.date(date)}`,
    `${squares(day)} ${totalOf(day)}/${MOST_POINTS}`,
    length > 1 && say.daily.inARow(length),
    location.protocol.startsWith("http") && `${page}${link(dailyState(date))}`,
  ]
    .filter(Boolean)
    .join("\n");
}

/** Shares the lines that tell how a day went. */
function ShareButton({ date }: { date: string }): VNode {
  const text = shared(useWatched(days), date);
  const [last, setLast] = useState<{ text: string; how: Shared }>();
  const share = async (): Promise<void> => {
    const how = await shareOrCopy({ text });
    setLast({ text, how });
    if (how === "refused") document.getElementById("share")?.scrollIntoView({ block: "nearest" });
  };
  const labels = {
    offered: say.daily.share,
    copied: say.daily.copied,
    refused: say.daily.selectToCopy,
  };
  return (
    <button type="button" aria-live="polite" onClick={share}>
      {labels[last?.text === text ? last.how : "offered"]}
    </button>
  );
}

/** A day whose five puzzles are finished. */
export function DaySummary({ date }: { date: string }): VNode {
  const played = useWatched(days);
  const day = played.get(date) ?? [];
  const spoken = day.map((round, at) => say.daily.level(at + 1, markOf(round).said));
  return (
    <section id="summary" aria-labelledby="summary-title">
      <h3 id="summary-title">{say.daily.inSum}</h3>
      <p>
        <span role="img" aria-label={spoken.join(", ")}>
          {squares(day)}
        </span>{" "}
        <strong>
          {totalOf(day)}/{MOST_POINTS}
        </strong>
      </p>
      <p>{say.daily.streak(streak(played))}</p>
      <ShareButton date={date} />
      <Suggested />
    </section>
  );
}

/** `date` is the day that is being played, if one is. */
export function DailyCard({ date }: { date?: string }): VNode {
  const played = useWatched(days);
  useWatched(roughTime);
  const length = streak(played);
  const hasResult = date && played.get(date)?.some((round) => round?.isOver);
  return (
    <section id="daily" class="card">
      <h2>{say.daily.title}</h2>
      <p>
        {say.daily.about} <strong id="streak">{say.daily.streak(length)}</strong>
      </p>
      {date !== today() && (
        <button type="button" class="primary" onClick={() => go(dailyState(today()))}>
          {say.daily.today}
        </button>
      )}
      {hasResult && <pre id="share">{shared(played, date)}</pre>}
      {hasResult && <ShareButton date={date} />}
      {played.size > 0 && (
        <details>
          <summary>{say.daily.history}</summary>
          <ul id="history">
            {[...played].map(([other, day]) => (
              <li key={other}>
                <a href={link(dailyState(other))}>{say.date(other)}</a>
                <span aria-hidden="true">{squares(day)}</span>
                {totalOf(day)}/{MOST_POINTS}
              </li>
            ))}
          </ul>
        </details>
      )}
      <ResultsFile />
    </section>
  );
}
