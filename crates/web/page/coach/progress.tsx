// A player's progress: a table of the methods, whose bars only repeat its figures.
import type { VNode } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { say } from "../language";
import { bestStreak, days } from "../play/results";
import type { Method } from "../protocol";
import { useWatched } from "../watched";
import { countDailies, outcomes } from "./history";
import { practise, Suggested } from "./practice";
import { METHODS, type Tally, tallyOf } from "./skill";

/** Bars show counts and not shares, on a scale of at least this, so that a few rounds look like few. */
const SHORTEST_SCALE = 10;

function Row({ method, tally, scale }: { method: Method; tally: Tally; scale: number }): VNode {
  const { played, won, expected } = tally;
  const name = say.methods.names[method];
  const bar = { "--played": played / scale, "--won": won / scale, "--expected": expected / scale };
  return (
    <tr>
      <th scope="row">
        <button
          type="button"
          aria-label={say.progress.practise(name)}
          onClick={() => practise(method)}
        >
          {name}
        </button>
        <span class={played > 0 ? "bar" : undefined} style={bar} />
      </th>
      <td>{played}</td>
      <td>{won}</td>
      <td>{expected.toLocaleString(say.language.tag, { maximumFractionDigits: 1 })}</td>
    </tr>
  );
}

export function Progress(): VNode {
  const all = useWatched(outcomes);
  const played = useWatched(days);
  useLayoutEffect(countDailies, [played]);
  const rows = METHODS.map((method) => ({ method, tally: tallyOf(all, method) }));
  const scale = Math.max(SHORTEST_SCALE, ...rows.map(({ tally }) => tally.played));
  return (
    <section id="progress" class="card" aria-labelledby="progress-title">
      <h2 id="progress-title">{say.progress.title}</h2>
      <Suggested />
      <table aria-labelledby="progress-title" aria-describedby="progress-key">
        <thead>
          <tr>
            {say.progress.columns.map((column) => (
              <th key={column} scope="col">
                {column}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <Row key={row.method} {...row} scale={scale} />
          ))}
        </tbody>
      </table>
      <p id="progress-key" class="aside">
        {say.progress.key}
      </p>
      <p id="best-streak">{say.progress.bestStreak(bestStreak(played))}</p>
    </section>
  );
}
