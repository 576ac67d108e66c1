// One of a day's five puzzles, and what happens to it when the day ends.
import type { VNode } from "preact";
import { useLayoutEffect, useMemo } from "preact/hooks";
import { edit, go, link } from "../address";
import { isDate, roughTime, today } from "../calendar";
import { Progress } from "../coach/progress";
import { dated, redealt, useDealt } from "../dealing";
import { Message } from "../fields";
import { rulesOf } from "../games";
import { say } from "../language";
import type { Fields } from "../protocol";
import { useWatched } from "../watched";
import { DailyCard, DaySummary, dailyState } from "./card";
import { DAILY_LEVELS, DailyStore, days, markOf, nextLevel } from "./results";
import { Session } from "./session";
import { Stage, StorageWarning } from "./stage";

export function Daily({ date, state }: { date: string; state: Fields }): VNode {
  const played = useWatched(days);
  const time = useWatched(roughTime);
  const next = nextLevel(played, date);
  const level = DAILY_LEVELS.find((other) => String(other) === state.puzzle) ?? next ?? 5;
  // The address names the puzzle, so that finishing it shows its result and not the next.
  useLayoutEffect(() => edit({ puzzle: String(level) }), [date, level, state.puzzle]);
  const { puzzles, fault } = useDealt(dated(date, { difficulty: String(level) }));
  const [puzzle] = puzzles;
  const store = useMemo(() => new DailyStore(date, level), [date, level]);
  const session = useMemo(() => puzzle && new Session(puzzle, rulesOf({}), 0, store), [puzzle]);
  useLayoutEffect(() => {
    if (store.isLeftOvernight) go(dailyState(today()));
  }, [time]);

  const isPast = isDate(date) && date < today();
  const hasDayTurned = isPast && store.wasBegunInTime;
  const onward = (): void => {
    if (hasDayTurned) go(dailyState(today()));
    else go(next ? dailyState(date, next) : redealt({ view: "play" }));
  };
  const onwardLabel = next ? say.daily.next : say.daily.playRound;
  return (
    <>
      <div class="stage">
        <StorageWarning />
        {isDate(date) && <Levels date={date} level={level} />}
        {isPast && !store.load()?.isOver && (
          <p id="past" class="notice" role="status">
            {store.wouldCount ? say.daily.stillCounts : say.daily.isPast}{" "}
            <a href={link(dailyState(today()))}>{say.daily.today}</a>
          </p>
        )}
        <Message fault={fault} />
        {session && (
          <Stage session={session} summary={next ? undefined : <DaySummary date={date} />}>
            <button type="button" class={next ? "primary" : undefined} onClick={onward}>
              {hasDayTurned ? say.daily.today : onwardLabel}
            </button>
          </Stage>
        )}
      </div>
      <div class="side">
        <DailyCard date={date} />
        <a class="elsewhere" href={link({ view: "play" })}>
          {say.daily.elsewhere}
        </a>
      </div>
      <Progress />
    </>
  );
}

/** A link to each of the five, coloured by how it went. */
function Levels({ date, level }: { date: string; level: number }): VNode {
  const day = useWatched(days).get(date);
  return (
    <nav id="levels" aria-label={say.daily.levels}>
      <h2>{say.date(date)}</h2>
      {DAILY_LEVELS.map((other) => {
        const mark = markOf(day?.[other - 1]);
        return (
          <a
            key={other}
            class={mark.name}
            href={link(dailyState(date, other))}
            aria-label={say.daily.level(other, mark.said)}
            aria-current={other === level || undefined}
          >
            {other}
          </a>
        );
      })}
    </nav>
  );
}
