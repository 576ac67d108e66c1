// The Play view. The address holds a round's seed or its numbers, and never its answer.
import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useMemo } from "preact/hooks";
import { edit, go, link } from "../address";
import { isDate } from "../calendar";
import { dated, redealt, rulesOfSingle, single, useDealt } from "../dealing";
import { Choice, CLOCKS, Message } from "../fields";
import { rulesOf } from "../games";
import { Kind } from "../kind";
import { secondsOf } from "../pieces";
import type { Answer, Fields } from "../protocol";
import { useWatched } from "../watched";
import { DailyCard, dailyState, Levels, nextLevel, ShareButton } from "./daily";
import { Result } from "./result";
import { DAILY_LEVELS, dailyStore, days, roundStore } from "./results";
import { Session } from "./session";
import { Table } from "./table";

export function Play({ state }: { state: Fields }): VNode {
  return state.daily ? <Daily date={state.daily} state={state} /> : <Rounds state={state} />;
}

function Daily({ date, state }: { date: string; state: Fields }): VNode {
  const played = useWatched(days);
  const next = nextLevel(played, date);
  const level = DAILY_LEVELS.find((other) => String(other) === state.puzzle) ?? next ?? 5;
  // The address names the puzzle, so that finishing it shows its result and not the next.
  useLayoutEffect(() => edit({ puzzle: String(level) }), [date, level, state.puzzle]);
  const { puzzles, fault } = useDealt(dated(date, { difficulty: String(level) }));
  const [puzzle] = puzzles;
  const session = useMemo(
    () => puzzle && new Session(puzzle, rulesOf({}), 0, dailyStore(date, level)),
    [puzzle],
  );
  const onward = (): void => go(next ? dailyState(date, next) : redealt({ view: "play" }));
  return (
    <>
      <div class="stage">
        {isDate(date) && <Levels date={date} level={level} />}
        <Message fault={fault} />
        {session && (
          <Stage session={session}>
            <button type="button" class="primary" onClick={onward}>
              {next ? "Next puzzle" : "Play a round"}
            </button>
            {!next && <ShareButton date={date} />}
          </Stage>
        )}
      </div>
      <div class="side">
        <DailyCard date={date} />
        <a class="elsewhere" href={link({ view: "play" })}>
          Other rounds and games
        </a>
      </div>
    </>
  );
}

function sessionFor(puzzle: Answer, state: Fields): Session {
  const rules = rulesOfSingle(state);
  const name = JSON.stringify([puzzle.target, puzzle.numbers, rules]);
  return new Session(puzzle, rules, secondsOf(state), roundStore(name, link(state)));
}

function Rounds({ state }: { state: Fields }): VNode {
  const order = single(state);
  const { puzzles, fault, isBusy } = useDealt(order);
  const [puzzle] = puzzles;
  const session = useMemo(() => puzzle && sessionFor(puzzle, state), [puzzle, state.clock]);
  const deal = (changes: Fields = {}): void => go(redealt({ ...state, ...changes }));
  return (
    <>
      <div class="stage">
        <Message fault={fault} />
        {isBusy && <progress aria-label="Dealing" />}
        {session && (
          <Stage session={session}>
            <button type="button" class="primary" onClick={() => deal()}>
              Next round
            </button>
            <button type="button" onClick={() => session.restart()}>
              Try again
            </button>
          </Stage>
        )}
        {!order && <DailyCard />}
      </div>
      <div class="side">
        <form id="setup" class="card" aria-label="New round">
          <h2>{order ? "Another round" : "Or a round of your choice"}</h2>
          <Kind change={order ? deal : edit} />
          <Choice label="Clock" name="clock" options={CLOCKS} usual="30" />
          <button type="button" class="primary" onClick={() => deal()}>
            New round
          </button>
          <p class="aside">10 points for the target, 7 within five of it, and 5 within ten.</p>
        </form>
        {order && <DailyCard />}
      </div>
    </>
  );
}

/** The table, and after it the result. The `children` are what the player can do then. */
function Stage({ session, children }: { session: Session; children: ComponentChildren }): VNode {
  const { round } = useWatched(session);
  useLayoutEffect(() => {
    scrollTo(0, 0);
  }, [session.puzzle, round.isOver]);
  return round.isOver ? <Result session={session}>{children}</Result> : <Table session={session} />;
}
