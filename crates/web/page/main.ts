// Shows the view that the address names.
import { link, read } from "./address";
import { get } from "./dom";
import * as play from "./play";
import * as print from "./print";
import * as solve from "./solve";

const views = { solve, play, print };
let shown: keyof typeof views = "solve";

function route(event?: HashChangeEvent): void {
  const state = read();
  // Coming back to a view finds it as it was left.
  if (event)
    get<HTMLAnchorElement>(`to-${shown}`).href =
      new URL(event.oldURL).hash || link({ view: shown });
  views[shown].leave();
  shown = state.view === "play" || state.view === "print" ? state.view : "solve";
  for (const name of Object.keys(views)) {
    get(name).hidden = name !== shown;
    get(`to-${name}`).ariaCurrent = name === shown ? "page" : null;
  }
  document.title = `${get(`to-${shown}`).textContent} · Countdown numbers`;
  views[shown].enter(state);
}

addEventListener("hashchange", route);
addEventListener("submit", (event) => event.preventDefault());
route();
