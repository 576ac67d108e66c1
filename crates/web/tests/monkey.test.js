// Taps and types at random in two tabs. What was entered or won changes only when that is asked.
import assert from "node:assert/strict";
import { test } from "node:test";
import { linkTo, open, openTab, watchEngines } from "./browser.js";
import { diceOf } from "./dice.js";

const SEED = Number(process.env.SEED ?? 1);
const TURNS = Number(process.env.TURNS ?? 30);
const KEY = "countdown-numbers/daily/1";

const STARTS = {
  solve: "#numbers=25,50,75,100,3,6&target=952",
  "solve, with cards": "#game=24&numbers=3,3,8",
  board: "#view=board&numbers=4,7,12&target=40&method=4x7",
  print: "#view=print&seed=5&count=3&ops=+-&range=10..99",
  play: "#view=play&numbers=100,6,2,9&target=600&clock=0",
  daily: "#view=play&daily=2030-01-31&puzzle=1",
};

/** Links are left out: they say that they lead elsewhere. */
const CONTROLS = "main :is(button:enabled, select, summary, input:enabled, textarea):visible";

/** The controls that may change each thing, by their text or the id of what they are in. */
const MAY_CHANGE = {
  numbers: /^(keypad|deal|Put up)$/,
  target: /^(keypad|cells|deal|Put up|24 game|Make 10)$/,
  method: /^(deal|Put up)$/,
  seed: /^Other puzzles$/,
  low: /^preset$/,
  high: /^preset$/,
  ops: /^$/,
  result:
    /^(Next round|New round|Try again|Next puzzle|Play a round|Today's puzzles|Practise: .*)$/,
};

/** Runs in the page, once its address and its engine have caught up. */
async function look(key) {
  await rest(300, 15_000);
  const linked = new URLSearchParams(location.hash.slice(1).replaceAll("+", "%2B"));
  const typed = (name) => document.querySelector(`[name=${name}]`)?.value;
  const stored = Object.entries(JSON.parse(localStorage.getItem(key) ?? "{}"));
  return {
    shown: {
      numbers: linked.get("numbers") ?? "",
      // A game's own target is not entered.
      target: linked.get("target") ?? "",
      method: linked.get("method") ?? "",
      seed: typed("seed"),
      low: typed("low"),
      high: typed("high"),
      ops: typed("ops"),
      result: document.getElementById("points")?.textContent,
    },
    isOwn: linked.get("view") !== "play",
    finished: Object.fromEntries(stored.filter(([, round]) => round.isOver)),
  };
}

/** Uses one control, and gives its names. In a round, half the turns are spent on making steps. */
async function act(page, roll) {
  const steps = page.locator(":is(#table, #signs) button:enabled");
  const controls =
    (await steps.count()) > 0 && roll(2)
      ? steps
      : page.locator(
          `${CONTROLS}:not(.cell:nth-child(n+4), .hundred, [aria-disabled=true], #typing *)`,
        );
  // A locator would find another control in that place, if one came or went in the meantime.
  const all = await controls.elementHandles();
  const control = all[roll(all.length)];
  const { tag, type, names } = await control.evaluate((element) => ({
    tag: element.localName,
    type: element.type,
    names: [
      element.textContent,
      element.parentElement.id,
      element.name || element.id || element.form?.id,
    ],
  }));
  if (names[0] === "Print") return names;
  if (tag === "select") {
    await control.selectOption({ index: roll((await control.$$("option")).length) });
  } else if (type === "text" || type === "number" || type === "textarea") {
    await control.type(["7", "2 ", "1", "4"][roll(4)]);
  } else {
    await control.tap({ trial: true });
    await control.evaluate((element, isDouble) => {
      const { x, y, width, height } = element.getBoundingClientRect();
      const tap = () => {
        const click = new MouseEvent("click", { bubbles: true, cancelable: true, detail: 1 });
        document.elementFromPoint(x + width / 2, y + height / 2)?.dispatchEvent(click);
      };
      tap();
      if (isDouble) setTimeout(tap, 120);
    }, roll(3) === 0);
  }
  return names;
}

async function wander([view, start]) {
  const roll = diceOf(SEED);
  const first = await open(start, { now: new Date(2030, 0, 31, 12), prepare: watchEngines });
  const tabs = [first, await openTab(first.context(), start)];
  for (let turn = 0; turn < TURNS; turn += 1) {
    const page = tabs[roll(4) === 0 ? 1 : 0];
    const before = await page.evaluate(look, KEY);
    const names =
      roll(8) === 0 ? await page.reload().then(() => ["reload"]) : await act(page, roll);
    if (names[0] === "reload" && before.shown.result) await page.locator("#points").waitFor();
    const after = await page.evaluate(look, KEY);
    const where = `${view}, turn ${turn}, after ${names}`;
    for (const [thing, controls] of Object.entries(MAY_CHANGE)) {
      const isNamed = names.some((name) => name === thing || (name && controls.test(name)));
      const isEntered = thing === "result" || before.isOwn;
      const [was, is] = [before.shown[thing], after.shown[thing]];
      // Another game may hide a field.
      const isShown = is !== undefined || thing === "result";
      if (was && isEntered && isShown && !isNamed) assert.equal(is, was, `${thing}: ${where}`);
    }
    assert.deepEqual({ ...after.finished, ...before.finished }, after.finished, where);
    if (view === "daily" && !page.url().includes("daily=")) await page.goto(linkTo(start));
  }
}

// Each spends most of its time waiting, so they go together.
test(`random taps in every view lose nothing (seed ${SEED})`, async () => {
  await Promise.all(Object.entries(STARTS).map(wander));
});
