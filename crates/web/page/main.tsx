// Shows the view that the address names.
import { render, type VNode } from "preact";
import { address, chooseLanguage, leftAt, link } from "./address";
import { Board } from "./board/view";
import { CATALOGUES, language, say } from "./language";
import { lastRoundLink } from "./play/results";
import { Play } from "./play/view";
import { Print } from "./print/view";
import { withSettingsOf } from "./settings";
import { Share } from "./share";
import { shieldEveryControl } from "./shield";
import { Solve } from "./solve/view";
import { useWatched } from "./watched";

const VIEWS = [
  { key: "solve", View: Solve },
  { key: "play", View: Play },
  { key: "board", View: Board },
  { key: "print", View: Print },
] as const;

/** Of Board and Print, the one that was seen last. Its settings hold for both. */
let settled: string | undefined;

/** Coming back to a view finds it as it was left. */
function linkTo(view: string): string {
  const own = leftAt[view] ?? { view };
  if (view === "play" && !leftAt.play) return lastRoundLink() ?? link(own);
  const other = settled && settled !== view && leftAt[settled];
  return link(other && (view === "board" || view === "print") ? withSettingsOf(other, own) : own);
}

/** A phone has room for two letters. The list that opens has each language's name for itself. */
function LanguageSwitch(): VNode {
  return (
    <span id="language">
      <span aria-hidden="true">{say.language.short}</span>
      <select
        aria-label={say.language.label}
        value={language.value}
        onInput={({ currentTarget }) => chooseLanguage(currentTarget.value)}
      >
        {Array.from(CATALOGUES, ([name, words]) => (
          <option key={name} value={name} lang={words.language.tag}>
            {words.language.name}
          </option>
        ))}
      </select>
    </span>
  );
}

function Page(): VNode {
  useWatched(language);
  const state = useWatched(address);
  const shown = VIEWS.find(({ key }) => key === state.view) ?? VIEWS[0];
  leftAt[shown.key] = { ...state, view: shown.key };
  if (shown.key === "board" || shown.key === "print") settled = shown.key;
  document.title = `${say.views[shown.key]} · ${say.title.join(" ")}`;
  return (
    <div class={`page in-${shown.key}`}>
      <header>
        <h1>
          {say.title[0]} <span>{say.title[1]}</span>
        </h1>
        <nav aria-label={say.views.label}>
          {VIEWS.map(({ key }) => (
            <a key={key} href={linkTo(key)} aria-current={key === shown.key ? "page" : undefined}>
              {say.views[key]}
            </a>
          ))}
        </nav>
        <Share />
        <LanguageSwitch />
      </header>
      <main id={shown.key}>
        <shown.View state={state} />
      </main>
    </div>
  );
}

addEventListener("submit", (event) => event.preventDefault());
shieldEveryControl();
render(<Page />, document.getElementById("page") as HTMLElement);
