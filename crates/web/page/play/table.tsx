// A round in play: the target, the clock, the numbers and the signs.
import type { VNode } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { describe } from "../games";
import { Clock, Face, Lines } from "../pieces";
import { pretty, signs } from "../text";
import { useWatched } from "../watched";
import { listenToKeys } from "./keys";
import { inTurn, type Session } from "./session";

const SIGN_NAMES = { "+": "plus", "-": "minus", "*": "times", "/": "divided by" };

export function Table({ session }: { session: Session }): VNode {
  const { round, chosen, sign, digits, coach } = useWatched(session);
  const { puzzle, rules, seconds } = session;
  useLayoutEffect(() => listenToKeys(session), [session]);
  const act = (action: () => unknown) => () => inTurn(action);
  const isMade = (place: number): boolean => round.moves.some(({ to }) => to === place);
  const isCard = (place: number): boolean => rules.game !== "countdown" && !isMade(place);
  const { closest } = round;

  return (
    <section id="round" aria-label="Round">
      <div class="slate aim">
        <div>
          <p>
            Make <strong id="goal">{puzzle.target}</strong>
          </p>
          <p class="remark">
            {closest ? `Closest so far: ${pretty(closest.value)}` : describe(rules)}
          </p>
        </div>
        {seconds > 0 && (
          <Clock
            seconds={seconds}
            deadline={round.deadline}
            resting={1000 * seconds}
            onEnd={act(() => session.finish())}
          />
        )}
      </div>
      <div id="table" class={`of-${rules.game}`} role="group" aria-label="Numbers on the table">
        {session.places.map((number, place) =>
          number === null ? (
            <span key={place} class="gap" />
          ) : (
            <button
              key={place}
              type="button"
              class={isMade(place) ? "tile made" : "tile"}
              aria-pressed={place === chosen}
              onClick={act(() => session.choose(place))}
            >
              <Face number={number} isCard={isCard(place)} />
            </button>
          ),
        )}
      </div>
      <div id="signs" role="group" aria-label="Signs">
        {Object.entries(SIGN_NAMES).map(([key, name]) => (
          <button
            key={key}
            type="button"
            aria-label={name}
            aria-pressed={key === sign}
            disabled={Boolean(rules.ops) && !rules.ops?.includes(key)}
            onClick={act(() => session.chooseSign(key))}
          >
            {signs(key)}
          </button>
        ))}
      </div>
      <p id="coach" role="status">
        {digits ? `${digits}…` : coach || <span>Tap a number, a sign and another number.</span>}
      </p>
      <div class="actions">
        {session.isWaiting ? (
          <button type="button" class="primary" onClick={act(() => session.start())}>
            Start
          </button>
        ) : (
          <>
            <button
              type="button"
              aria-disabled={round.moves.length === 0}
              onClick={act(() => session.undo())}
            >
              Undo
            </button>
            <button type="button" onClick={act(() => session.hint())}>
              Hint
            </button>
            <button type="button" onClick={act(() => session.askToFinish())}>
              Finish
            </button>
          </>
        )}
      </div>
      <div id="working" class="columned">
        <Lines label="Your working" lines={session.working} />
      </div>
      {rules.game !== "inspiration" && <TextBox session={session} typed={round.typed} />}
    </section>
  );
}

function TextBox({ session, typed }: { session: Session; typed: string }): VNode {
  const type = (text: string): void => {
    session.start();
    session.record({ typed: text });
  };
  return (
    <form id="typed" aria-label="Typed answer" onSubmit={() => inTurn(() => session.submit())}>
      <label>
        Or type an answer
        <input value={typed} autoComplete="off" onInput={(e) => type(e.currentTarget.value)} />
      </label>
      <button type="submit">Submit</button>
    </form>
  );
}
