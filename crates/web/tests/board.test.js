import assert from "node:assert/strict";
import { test } from "node:test";
import {
  button,
  CLASSROOM,
  command,
  field,
  isAccessible,
  isInSight,
  naturalSteps,
  open,
  press,
  pretty,
  shows,
} from "./browser.js";

const tiles = (page) => page.locator("#tiles li").allTextContents();

/** The lesson is what the command deals from the seed of the address. */
async function isDealt(page, options) {
  const [, seed] = page.url().match(/seed=(\d+)/);
  const [{ numbers, target }] = command(`generate --seed ${seed} ${options}`);
  await shows(page, "#goal", new RegExp(`^${target}$`));
  await shows(page, "#tiles", new RegExp(`^[AJQK]?${numbers.join("[AJQK]?")}$`));
}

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
  await field(page, "Targets from").fill("10");
  await field(page, "Targets up to").fill("99");
  await page.getByLabel("Operations").selectOption("+-*");
  await press(page, "Deal");
  await isDealt(page, "--difficulty 2 --range 10..99 --ops +-*");

  await field(page, "Your own numbers").fill("4 7 12");
  await field(page, "Your target").fill("40");
  await press(page, "Put up");
  await shows(page, "#tiles", "4712");
  await check(page, "12 / 4", "÷ is used, but the operations allowed are + − ×");
});

test("a lesson outlasts every setting, a reload and a visit to Print", async () => {
  const now = new Date(2030, 0, 31, 12);
  const page = await open("#view=board&seed=1&difficulty=3&clock=60", { ...CLASSROOM, now });
  await press(page, "Start");
  await page.clock.fastForward(20_000);
  await press(page, "Pause");
  await check(page, "999 + 1", "999 is not one of the numbers");
  await press(page, "Reveal a step");
  const lesson = await page.locator("#lesson").textContent();
  const isKept = () => shows(page, "#lesson", lesson);

  for (const [label, value] of [
    ["Clock", "15"],
    ["Operations", "+-"],
    ["Difficulty", "1"],
    ["Large numbers", "2"],
    ["How many", "5"],
  ]) {
    await page.getByLabel(label).selectOption(value);
  }
  for (const label of ["Targets up to", "Your own numbers", "Your target"])
    await field(page, label).fill("7");
  await press(page, "24 game");
  await isKept();
  await page.reload();
  await isKept();
  await page.getByRole("link", { name: "Print" }).tap();
  await shows(page, "#command", /--game 24.*--ops '\+-'/);
  await page.getByLabel("Operations").selectOption("");
  await page.reload();
  await page.getByRole("link", { name: "Board" }).tap();
  await isKept();

  await press(page, "Deal");
  await isDealt(page, "--game 24 --difficulty 1");
  await shows(page, "[role=timer]", "15");
  assert.equal(await page.locator("#ways li").count(), 0);
  await page.goBack();
  await isKept();
});

test("a target alone is dealt tiles that make it, at the difficulty that is asked", async () => {
  const page = await open("#view=board&seed=1", CLASSROOM);
  await page.getByLabel("Difficulty").selectOption("4");
  await field(page, "Your target").fill("500");
  await press(page, "Put up");
  await isDealt(page, "--difficulty 4 --range 500..500");
  await press(page, "Make 10");
  await press(page, "Deal");
  await shows(page, "#goal", /^10$/);
  await shows(await open("#view=board&game=make-10&target=500"), "#goal", /^10$/);

  // One hand alone makes it.
  await press(page, "Inspiration");
  await field(page, "Your target").fill("28561");
  await press(page, "Put up");
  await shows(page, "#tiles", /^(K13){4}$/);
});

test("a link with a seed and a target opens the tiles that it always has", async () => {
  const page = await open("#view=board&seed=1&target=31", CLASSROOM);
  await shows(page, "#goal", /^31$/);
  assert.deepEqual(await tiles(page), command("generate --seed 1")[0].numbers.map(String));
});

test("unfinished working is neither right nor wrong, and is as large as the solution", async () => {
  const page = await open("#view=board&game=24&numbers=3,3,8,8&revealed=1", CLASSROOM);
  await check(page, "8 / 3 = 8/3", /^[^✓✗]*3, 8 and 8\/3/);
  await check(page, "8 / 3 = 8/3, 3 - 8/3 = 1/3, 8 / (1/3) = 24", "✓");
  await check(page, "8 + 3 = 12", "✗");
  const sizeOf = (selector) =>
    page
      .locator(selector)
      .first()
      .evaluate((line) => getComputedStyle(line).fontSize);
  assert.equal(await sizeOf("#pupil li"), await sizeOf("#revealed li"));
});

test("working is read as each language writes it", async () => {
  for (const [lang, method] of [
    ["fr", "100 × 75 = 7 500 puis 7 500 : 25 = 300, puis 300 + 6 = 306"],
    ["es", "100 x 75 = 7.500 luego 7.500 / 25 = 300 y luego 300 + 6 = 306"],
    ["es", "75 / 25 = 3 100 x 3 = 300 300 + 6 = 306"],
    ["zh", "100×75＝7500，然后7500÷25＝300，300+6＝306。"],
    ["en", "100 x 75 = 7,500 and then 7,500 / 25 = 300 then 300 + 6 = 306"],
  ]) {
    const page = await open(`#view=board&numbers=100,75,25,6&target=306&lang=${lang}`, CLASSROOM);
    await page.locator("#method textarea").fill(method);
    await page.locator("#method button").tap();
    await shows(page, "#verdict", /./);
    assert.match(await page.locator("#verdict").textContent(), /^✓/, method);
    assert.equal(await page.locator("#pupil li").count(), 3, method);
  }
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
