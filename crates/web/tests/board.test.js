import assert from "node:assert/strict";
import { test } from "node:test";
import {
  button,
  CLASSROOM,
  command,
  isAccessible,
  isInSight,
  naturalSteps,
  open,
  press,
  pretty,
  shows,
} from "./browser.js";

const tiles = (page) => page.locator("#tiles li").allTextContents();

async function check(page, method, verdict) {
  await page.getByLabel("A pupil's method").fill(method);
  await press(page, "Check");
  await shows(page, "#verdict", verdict);
}

test("a lesson: the clock, a pupil's method, then a solution step by step", async () => {
  const puzzle = { target: 952, numbers: [25, 50, 75, 100, 3, 6] };
  const now = new Date(2030, 0, 31, 12);
  const page = await open(`#view=board&numbers=${puzzle.numbers}&target=952`, {
    ...CLASSROOM,
    now,
  });
  await press(page, "Start");
  await page.clock.fastForward(10_000);
  await press(page, "Pause");
  const paused = await page.getByRole("timer").textContent();
  await page.clock.fastForward(60_000);
  assert.equal(await page.getByRole("timer").textContent(), paused);
  await press(page, "Start");
  await page.clock.fastForward(21_000);
  await shows(page, "#time-up", "Time is up");
  assert.deepEqual(await tiles(page), puzzle.numbers.map(String));
  assert.doesNotMatch(await page.locator("#lesson").textContent(), /=|Difficulty/);
  const height = await page.locator("#tiles span").first().boundingBox();
  assert.ok(height.height >= 108, "a tile's digits fill a tenth of the screen");

  await check(page, "75 x 75", "75 is used twice");
  await check(page, "6 + 3 = 9, 9 x 100 = 900, 900 + 50 = 950", "950, 2 away: 7 points");
  const steps = naturalSteps(puzzle).map(pretty);
  await check(page, steps.join(", "), "Exact");
  for (const [at, step] of steps.entries()) {
    await press(page, "Reveal a step");
    await shows(page, "#revealed", step);
    assert.equal(await page.locator("#revealed li").count(), at + 1);
  }
  await isInSight(button(page, "Deal"));
  await isAccessible(page);
});

test("the teacher deals by difficulty, range and operations, or gives the numbers", async () => {
  const page = await open("#view=board", CLASSROOM);
  await page.getByLabel("Difficulty").selectOption("2");
  await page.getByLabel("Targets").fill("10 to 99");
  await page.getByLabel("Operations").selectOption("+-*");
  await press(page, "Deal");
  const [, seed] = page.url().match(/seed=(\d+)/);
  const [dealt] = command(`generate --seed ${seed} --difficulty 2 --range 10..99 --ops +-*`);
  await shows(page, "#lesson", `${dealt.numbers.join("")}`);
  await shows(page, "#goal", String(dealt.target));

  await page.getByLabel("Your own numbers").fill("4 7 12");
  await page.getByLabel("Your target").fill("40");
  await shows(page, "#tiles", "4712");
  await check(page, "12 / 4", "÷ is used, but the operations allowed are + − ×");
});

test("a method may be on several lines or parted by spaces, and a slip is shown", async () => {
  const page = await open("#view=board&numbers=50,7,2&target=57", CLASSROOM);
  assert.match(await page.locator("textarea").getAttribute("placeholder"), /7 \+ 3 = 10/);
  await check(page, "50+7=58", "✗ 50+7 is 57, not 58");
  await check(page, "50+7=57 57+2=59", "59, 2 away");
  await check(page, "(50+7", "A bracket has no partner");
  await page.locator("textarea").fill("");
  await page.keyboard.type("7 - 2 = 5\n50 + 5 = 55\n");
  await shows(page, "#verdict", "55, 2 away");
});

test("a method for Inspiration is worked from left to right", async () => {
  const page = await open("#view=board&game=inspiration&numbers=1,3,3,4&target=7", CLASSROOM);
  await check(page, "4 ÷ 3 + A × 3", "Exact");
  await check(page, "1 + 3 x 4 - 3 = 13", "That makes 13");
  await check(page, "1 + 3 x 4 - 3 = 7", "is 13, not 7");
  await check(page, "4 / 3 = 4/3\n4/3 + 1 = 7/3\n7/3 x 3 = 7", "Exact");
  await check(page, "(4 + 3) x (3 / 1)", "no brackets");
});
