// A round in play: the target, the clock, the numbers and the signs.
import type { VNode } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { describe, traitsOf } from "../games";
import { say } from "../language";
import { Clock, Face, Goal, Lines } from "../pieces";
import type { Fields } from "../protocol";
import { Working } from "../scoring";
import { pretty, signs } from "../text";
import { useWatched } from "../watched";
import { endNumber, listenToKeys } from "./keys";
import { earlierBest, isWon, type Round, tapsOf, workingOf } from "./round";
import { inTurn, type Session } from "./session";

/** Whether the steps on the table are the player's best exact answer. */
function isScored(round: Round): boolean {
  return isWon(round) && round.closest?.working.join() === workingOf(round).join();
}

/** The rules at the start, and after that how the player stands. */
function soFar(round: Round, rules: Fields): string {
  const { closest } = round;
  const earlier = earlierBest(round);
  if (!closest) return earlier ? say.round.best(earlier) : describe(rules);
  if (!traitsOf(rules).signPoints) return say.round.closest(pretty(closest.value));
  const forSigns = say.round.forSigns(
    signPointsOf(round, rules).reduce((sum, own) => sum + own, 0),
  );
  const best = earlier ?? closest.points;
  // The sum under the working then says which signs count.
  if (isScored(round)) return say.round.best(best);
  return best > 0 ? `${forSigns} ${say.round.best(best)}` : forSigns;
}

/** What the sign of each move is worth. That is 0 unless signs score. */
function signPointsOf(round: Round, rules: Fields): number[] {
  return tapsOf(round).map(({ sign }) => traitsOf(rules).signPoints?.[sign] ?? 0);
}

function withPoints(round: Round, rules: Fields): string[] {
  const points = signPointsOf(round, rules);
  return workingOf(round).map((step, at) => (points[at] ? `${step} (+${points[at]})` : step));
}

export function Table({ session }: { session: Session }): VNode {
  const { round, chosen, sign, digits, coach } = useWatched(session);
  const { puzzle, rules, seconds } = session;
  useLayoutEffect(() => listenToKeys(session), [session]);
  const isMade = (place: number): boolean => round.moves.some(({ to }) => to === place);
  const { hasCards } = traitsOf(rules);
  // A number that was typed in time counts, though it was still waiting for more digits.
  const endTime = async (): Promise<void> => {
    await endNumber(session);
    await session.finish(true);
  };

  return (
    <section id="round" aria-label={say.round.label} tabIndex={-1}>
      <div class="slate aim">
        <div>
          <Goal target={puzzle.target} />
          <p id="so-far" class="remark">
            {soFar(round, rules)}
          </p>
        </div>
        {seconds > 0 && (
          <Clock
            seconds={seconds}
            deadline={round.deadline}
            resting={1000 * seconds}
            onEnd={() => inTurn(endTime)}
          />
        )}
      </div>
      <div
        id="table"
        class={hasCards ? "cards" : undefined}
        style={{ "--count": puzzle.numbers.length }}
        data-count={puzzle.numbers.length}
        role="group"
        aria-label={say.round.table}
      >
        {session.places.map((number, place) =>
          number === null ? (
            <span key={place} class="gap" />
          ) : (
            <button
              key={place}
              type="button"
              class={isMade(place) ? "tile made" : "tile"}
              aria-pressed={place === chosen}
              onClick={() => session.act(() => session.choose(place))}
            >
              <Face number={number} isCard={hasCards && !isMade(place)} />
            </button>
          ),
        )}
      </div>
      <div id="signs" role="group" aria-label={say.round.signs}>
        {Object.entries(say.signs).map(([key, name]) => (
          <button
            key={key}
            type="button"
            aria-label={name}
            aria-pressed={key === sign}
            disabled={Boolean(rules.ops) && !rules.ops?.includes(key)}
            onClick={() => session.act(() => session.chooseSign(key))}
          >
            {signs(key)}
          </button>
        ))}
      </div>
      <p id="coach" role="status">
        {digits ? `${digits}…` : coach?.() || <span>{say.coach.howTo}</span>}
      </p>
      <Actions session={session} />
      <div id="working" class="columned">
        {isScored(round) ? (
          <Working
            label={say.round.working}
            steps={session.working}
            rules={rules}
            points={round.closest?.points}
          />
        ) : (
          <Lines label={say.round.working} lines={withPoints(round, rules)} />
        )}
      </div>
      {!traitsOf(rules).isInLine && <TextBox session={session} typed={round.typed} />}
      <p id="keys" class="aside">
        {say.round.keyboard}
      </p>
    </section>
  );
}

function Actions({ session }: { session: Session }): VNode {
  const { round, isEnding } = useWatched(session);
  const button = (label: string, action: () => unknown, more = {}): VNode => (
    <button key={label} type="button" onClick={() => session.act(action)} {...more}>
      {label}
    </button>
  );
  const finish = async (): Promise<void> => {
    await endNumber(session);
    await session.finish();
  };
  // A slip of the thumb must not end a puzzle that cannot be played again.
  const ask = async (): Promise<void> => {
    if (await session.settle()) session.show({ isEnding: true, coach: () => say.coach.lastChance });
  };
  // The button that had the focus has gone.
  useLayoutEffect(() => {
    if (document.activeElement !== document.body) return;
    document
      .querySelector<HTMLElement>(isEnding ? "#round .primary" : "#round")
      ?.focus({ preventScroll: true });
  }, [session.isWaiting, isEnding]);

  let buttons = [
    button(say.round.undo, () => session.undo(), {
      class: "repeats",
      "aria-disabled": round.moves.length === 0,
    }),
    button(say.round.hint, () => session.hint()),
    button(say.round.finish, session.store.isFinal ? ask : finish),
  ];
  if (session.isWaiting) {
    buttons = [button(say.puzzle.start, () => session.start(), { class: "primary" })];
  } else if (isEnding) {
    const keepPlaying = (): void => session.show({ coach: null });
    buttons = [
      button(say.round.finishForGood, finish),
      // It takes the place of Finish.
      button(say.round.keepPlaying, keepPlaying, { class: "primary" }),
    ];
  }
  return <div class="actions">{buttons}</div>;
}

function TextBox({ session, typed }: { session: Session; typed: string }): VNode {
  const type = (text: string): void => {
    session.start();
    session.record({ typed: text });
  };
  return (
    <form
      id="typed"
      aria-label={say.round.typedForm}
      onSubmit={() => session.act(() => session.submit())}
    >
      <label>
        {say.round.typed}
        <input value={typed} autoComplete="off" onInput={(e) => type(e.currentTarget.value)} />
      </label>
      <button type="submit">{say.round.submit}</button>
    </form>
  );
}
