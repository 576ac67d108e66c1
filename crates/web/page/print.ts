// The Print view: a worksheet, and its answers on a sheet of their own.
import { go, note } from "./address";
import { freshSeed, LEVELS } from "./dealing";
import { clearFaults, fillForm, get, make, readForm, showFault, spelled } from "./dom";
import { Engine } from "./engine";
import type { Answer, Fields } from "./protocol";

const engine = new Engine();
const form = get<HTMLFormElement>("worksheet");

/** Shows the worksheet that a state names. */
export function enter(state: Fields): void {
  if (fillForm(form, { seed: freshSeed(), ...state })) deal();
  else show([]);
}

/** Ends any dealing. */
export function leave(): void {
  engine.stop();
}

function deal(): void {
  const fields = readForm(form);
  const { level = "", count, seed, ...others } = fields;
  const recipe = { seed: seed || "0", ...others, ...LEVELS[level] };
  const options = Object.entries(recipe).filter(([, value]) => value !== "");
  const flags = options.map(
    ([name, value]) => `--${name} ${name === "ops" ? `'${value}'` : value}`,
  );
  clearFaults(form);
  note({ view: "print", ...fields });
  get("command").textContent = `countdown generate ${count || 1} ${flags.join(" ")}`;
  get("allowed").textContent = get<HTMLSelectElement>("sheet-ops").selectedOptions[0]?.text ?? "";
  for (const label of document.querySelectorAll(".sheet-seed")) label.textContent = recipe.seed;
  show([]);
  get("dealing").hidden = false;
  engine.ask(
    "deal",
    { ...recipe, count: count ?? "" },
    {
      dealt: ({ puzzles }) => show(puzzles),
      fault: (fault) => showFault(form, fault),
      done: () => get("dealing").toggleAttribute("hidden", true),
    },
  );
}

function show(puzzles: Answer[]): void {
  const problem = ({ numbers, target }: Answer): HTMLElement =>
    make(
      "li",
      "",
      make("p", "", "Make ", make("strong", "", target)),
      make("p", "given", ...numbers.map((number) => make("span", "", number))),
    );
  get("problems").replaceChildren(...puzzles.map(problem));
  get("answers").replaceChildren(...puzzles.map((puzzle) => make("li", "", spelled(puzzle))));
  get("sheets").hidden = get<HTMLButtonElement>("print-now").disabled = puzzles.length === 0;
}

form.oninput = deal;
get("reseed").onclick = () => go({ view: "print", ...readForm(form), seed: freshSeed() });
get("print-now").onclick = () => window.print();
