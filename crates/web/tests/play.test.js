import assert from "node:assert/strict";
import { test } from "node:test";
import { command, isAccessible, open, press, pretty, shows } from "./browser.js";

const SIGNS = { "+": "plus", "−": "minus", "×": "times", "÷": "divided by" };
const ROUND = "#view=play&seed=7&large=2&level=hard&clock=0";
const [dealt] = command("generate --seed 7 --large 2 --min-used 5");

async function tap(page, left, sign, right) {
  const tile = (number) =>
    page.locator("#table [aria-pressed=false]").getByText(number, { exact: true }).first().click();
  await tile(left);
  await press(page, SIGNS[sign]);
  await tile(right);
}

test("a shared round is the command's, hides its answer, and can be won by its hints", async () => {
  const page = await open(ROUND);
  await shows(page, "#goal", String(dealt.target));
  assert.deepEqual(
    await page.locator("#table button").allTextContents(),
    dealt.numbers.map(String),
  );
  assert.ok(!(await page.locator("main").textContent()).includes(`= ${dealt.target}`));
  for (let left = dealt.used - 1; left > 0; left--) {
    await press(page, "Hint");
    await shows(page, "#coach", `in ${left} step`);
    const [, a, sign, b] = (await page.locator("#coach").textContent()).match(
      /Try (\d+) (.) (\d+)/,
    );
    await tap(page, a, sign, b);
    await shows(page, "#working", `${a} ${sign} ${b}`);
  }
  await isAccessible(page);
  await press(page, "Submit");
  await shows(page, "#points", "10 points");
  await shows(page, "#ideal-line", pretty(dealt.expression));
  await isAccessible(page);
});

test("an illegal step is explained, a bad one is undone, and an answer may be typed", async () => {
  const page = await open(ROUND);
  await tap(page, "2", "−", "50");
  await shows(page, "#coach", "2 − 50 is negative");
  await tap(page, "50", "÷", "25");
  await shows(page, "#working", "= 2");
  await press(page, "Still possible?");
  await shows(page, "#coach", "No, ");
  await press(page, "Undo");
  await press(page, "Still possible?");
  await shows(page, "#coach", "Yes, ");
  await page.locator("#typed").fill("50 x 50");
  await press(page, "Submit");
  await shows(page, "#coach", "50 is used twice");
  await page.locator("#typed").fill("8 + 4 = 12, 12 x 50 = 600, 600 - 25 = 575");
  await press(page, "Submit");
  await shows(page, "#points", "7 points");
});

test("the puzzle of the day comes from the date, and the clock ends it", async () => {
  const page = await open("#view=play");
  await isAccessible(page);
  await page.clock.install({ time: new Date(2030, 0, 31, 12) });
  await press(page, "Puzzle of the day");
  await shows(page, "#goal", String(command("generate --seed 20300131 --min-used 5")[0].target));
  await page.clock.fastForward(31_000);
  await shows(page, "#points", "0 points");
});
