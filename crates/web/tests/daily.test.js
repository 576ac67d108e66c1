import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import {
  command,
  isAccessible,
  isInSight,
  linkTo,
  naturalSteps,
  open,
  openTab,
  play,
  playAll,
  press,
  pretty,
  shows,
} from "./browser.js";

const KEY = "countdown-numbers/daily/1";
const DAY = "#view=play&daily=2030-01-31";

/** It is 31 January there, and still the 30th in Greenwich. */
const AUCKLAND = { timezoneId: "Pacific/Auckland", now: new Date("2030-01-30T19:00Z") };

const dealt = (seed, level) => command(`generate --seed ${seed} --difficulty ${level}`)[0];

async function win(page, puzzle) {
  await shows(page, "#goal", String(puzzle.target));
  await playAll(page, naturalSteps(puzzle));
  await shows(page, "#points", "10 points");
}

test("two days running make a streak, a history and lines to share; a gap ends it", async () => {
  const page = await open("#view=play", AUCKLAND);
  await isAccessible(page);
  await press(page, "Today's puzzles");
  for (const level of [1, 2, 3, 4]) {
    await win(page, dealt(20300131, level));
    await press(page, "Next puzzle");
  }
  await shows(page, "#goal", String(dealt(20300131, 5).target));
  assert.equal(await page.getByRole("timer").count(), 0);
  await press(page, "Finish");
  await press(page, "Finish for good");
  await shows(page, "#share", "40/50");
  const shared = await page.locator("#share").textContent();
  assert.match(shared, /^Countdown numbers, Thu,? 31 Jan 2030\n🟩🟩🟩🟩⬛ 40\/50$/u);
  await shows(
    page,
    "#summary",
    /🟩🟩🟩🟩⬛ 40\/50Streak: 1 day.*Practise: .*You missed this one last/u,
  );
  await isInSight(page.locator("#summary"));
  await isAccessible(page);
  await page.evaluate("navigator.share = async ({ text }) => { window.shared = text; }; 0");
  await press(page, "Share the day");
  assert.equal(await page.evaluate("shared"), shared);

  await page.clock.fastForward("24:00:00");
  await page.goto(linkTo("#view=play"));
  await page.reload();
  await shows(page, "#streak", "1 day");
  await press(page, "Today's puzzles");
  await win(page, dealt(20300201, 1));
  await shows(page, "#streak", "2 days");
  await page.getByText("History").tap();
  await shows(page, "#history", /1 Feb 2030.*10\/50.*31 Jan 2030.*40\/50/);
  await isAccessible(page);

  await page.clock.fastForward("48:00:00");
  await page.reload();
  await shows(page, "#streak", "0 days");
  await shows(page, "#best-streak", "2 days");
});

test("a day that is won late joins the history but not the streak", async () => {
  const page = await open("#view=play&daily=2030-01-30", AUCKLAND);
  await shows(page, "#past", "no longer counts");
  await win(page, dealt(20300130, 1));
  await shows(page, "#share", "10/50");
  await shows(page, "#streak", "0 days");
});

test("two tabs play one puzzle, and what either shows is saved", async () => {
  const first = await open(DAY, AUCKLAND);
  const second = await openTab(first.context(), DAY);
  const [step, ...others] = naturalSteps(dealt(20300131, 1));
  await play(first, step);
  await shows(second, "#working", pretty(step));
  await playAll(second, others);
  for (const tab of [first, second]) {
    await shows(tab, "#points", "10 points");
    await tab.reload();
    await shows(tab, "#share", "10/50");
  }
});

test("a tab that was not told of a finished puzzle cannot play it again", async () => {
  const prepare = `addEventListener("storage", (event) => event.stopImmediatePropagation())`;
  const first = await open(DAY, { ...AUCKLAND, prepare });
  const second = await openTab(first.context(), DAY);
  await shows(second, "#goal", /\d/);
  await win(first, dealt(20300131, 1));
  await press(second, "Hint");
  await shows(second, "#share, #points", "10");
  await first.reload();
  await shows(first, "#share", "🟩⬜⬜⬜⬜ 10/50");
});

test("a tab that is left overnight moves on to the new day", async () => {
  const page = await open(DAY, AUCKLAND);
  await shows(page, "#levels", "31 Jan");
  await page.clock.fastForward("24:00:00");
  await shows(page, "#levels", "1 Feb");
});

test("a puzzle that was begun before midnight counts, and leads to the new day", async () => {
  const page = await open(DAY, AUCKLAND);
  const [step, ...others] = naturalSteps(dealt(20300131, 1));
  await play(page, step);
  await page.clock.fastForward("17:00:00");
  await shows(page, "#past", "still counts");
  await page.reload();
  await playAll(page, others);
  await shows(page, "#streak", "1 day");
  await press(page, "Today's puzzles");
  await shows(page, "#levels", "1 Feb");
});

test("a hint is counted once, however often the page is loaded", async () => {
  const page = await open(`${DAY}&puzzle=3`, AUCKLAND);
  for (const hint of [/^Leave|^Use every/, /^Try/]) {
    await press(page, "Hint");
    await shows(page, "#coach", hint);
    await page.reload();
    await press(page, "Hint");
    await shows(page, "#coach", hint);
  }
  await playAll(page, naturalSteps(dealt(20300131, 3)));
  await shows(page, "#outcome", "with 2 hints");
});

test("a daily is not sealed while its box holds a slip", async () => {
  const page = await open(DAY, AUCKLAND);
  await page.getByLabel("Or type an answer").fill("(1 + 2");
  await press(page, "Finish");
  await shows(page, "#coach", "A bracket has no partner. Mend it");
  assert.equal(await page.getByText("Finish for good").count(), 0);
});

test("results in format 1 are read", async () => {
  const stored = readFileSync(new URL("results-1.json", import.meta.url), "utf8");
  const prepare = `localStorage.setItem("${KEY}", ${JSON.stringify(stored)})`;
  const page = await open(DAY, { ...AUCKLAND, prepare });
  await shows(page, "#share", "🟩🟦⬜⬜⬜ 20/50");
  await shows(page, "#streak", "1 day");
  await shows(page, "#working", "10 ÷ 2 = 5");
  await press(page, "Undo");
  await shows(page, "#coach", "Took back");
  const kept = JSON.parse(await page.evaluate((key) => localStorage.getItem(key), KEY));
  for (const name of ["2030-01-31/1", "2030-01-31/2"]) {
    assert.deepEqual(kept[name], JSON.parse(stored)[name]);
  }
});

const REFUSE = `{ throw new DOMException("no", "SecurityError"); }`;
const STORES = {
  blocked: ["local", "session"]
    .map((area) => `Object.defineProperty(window, "${area}Storage", { get() ${REFUSE} });`)
    .join(""),
  full: `Storage.prototype.setItem = () => ${REFUSE}`,
  "cut short": `localStorage.setItem("${KEY}", '{"2030-01-31/1":{"mov')`,
  "of another shape": `localStorage.setItem("${KEY}", '{"2030-01-31/1":{"moves":[7]},"x":null}')`,
};

for (const [state, prepare] of Object.entries(STORES)) {
  test(`the daily can be played with storage that is ${state}`, async () => {
    const page = await open(DAY, { ...AUCKLAND, prepare });
    await win(page, dealt(20300131, 1));
    await press(page, "Next puzzle");
    await shows(page, "#goal", String(dealt(20300131, 2).target));
    await shows(page, "#streak", "1 day");
    const isRefused = state === "blocked" || state === "full";
    assert.equal(await page.locator("#unsaved").count(), Number(isRefused));
  });
}
