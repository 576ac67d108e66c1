// Shows the view that the address names.
import { render, type VNode } from "preact";
import { address, link } from "./address";
import { Board } from "./board";
import { lastRoundLink } from "./play/results";
import { Play } from "./play/view";
import { Print } from "./print/view";
import { Solve } from "./solve/view";
import { useWatched } from "./watched";

const VIEWS = [
  { key: "solve", name: "Solve", View: Solve },
  { key: "play", name: "Play", View: Play },
  { key: "board", name: "Board", View: Board },
  { key: "print", name: "Print", View: Print },
] as const;

/** Coming back to a view finds it as it was left. */
const leftAt: Record<string, string | undefined> = { play: lastRoundLink() };

function Page(): VNode {
  const state = useWatched(address);
  const shown = VIEWS.find(({ key }) => key === state.view) ?? VIEWS[0];
  leftAt[shown.key] = link({ ...state, view: shown.key });
  document.title = `${shown.name} · Countdown numbers`;
  return (
    <div class={`page in-${shown.key}`}>
      <header>
        <h1>
          Countdown <span>numbers</span>
        </h1>
        <nav aria-label="Views">
          {VIEWS.map(({ key, name }) => (
            <a
              key={key}
              href={leftAt[key] ?? link({ view: key })}
              aria-current={key === shown.key ? "page" : undefined}
            >
              {name}
            </a>
          ))}
        </nav>
      </header>
      <main id={shown.key}>
        <shown.View state={state} />
      </main>
    </div>
  );
}

addEventListener("submit", (event) => event.preventDefault());
render(<Page />, document.getElementById("page") as HTMLElement);
