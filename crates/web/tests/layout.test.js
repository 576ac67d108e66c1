// What matters is in sight on small screens.
import assert from "node:assert/strict";
import { test } from "node:test";
import { button, field, isInSight, open, playAll, press, shows } from "./browser.js";

const PUZZLE = "numbers=25,50,75,100,3,6&target=952";

const sized = (width, height) => ({ viewport: { width, height } });

async function areInSight(page, selector, mayScroll) {
  const all = await page.locator(selector).all();
  assert.ok(all.length > 0, selector);
  for (const each of all) await isInSight(each, mayScroll);
}

for (const [width, height] of [
  [360, 560],
  [640, 360],
  [915, 412],
]) {
  test(`steps and keys are in sight at ${width} by ${height}`, async () => {
    const solve = await open(`#${PUZZLE}`, sized(width, height));
    await shows(solve, "[role=status]", "Difficulty");
    await areInSight(solve, "#answer li, #solver button:visible:not(#typing *)");
    const round = await open(`#view=play&${PUZZLE}&clock=180`, sized(width, height));
    await playAll(round, ["100 + 3", "75 * 6", "450 * 103", "46350 / 50"]);
    await areInSight(round, "#working li, #round .actions button, #table button, #signs button");
  });
}

test("what is typed and its answer fit what a system keyboard leaves of the screen", async () => {
  const page = await open("");
  await press(page, "Type");
  await page.setViewportSize({ width: 360, height: 320 });
  await page.keyboard.type("25 50 75 100 3 6\n952");
  await shows(page, "[role=status]", "= 952");
  await areInSight(page, "#entry input, #hand button, .closeness");
});

test("an error covers no key", async () => {
  const page = await open("#numbers=5,6,7,8,9,10&target=7&require=4");
  await isInSight(page.getByRole("alert"));
  const error = await page.getByRole("alert").boundingBox();
  assert.ok(error.y + error.height <= (await page.locator("#entry").boundingBox()).y);
});

test("on a phone a pick on the map, and an error on the board, show where the finger is", async () => {
  const page = await open(`#${PUZZLE}`);
  await page.getByRole("button", { name: "950:" }).tap();
  await shows(page, "#picked", "= 950");
  await isInSight(page.locator("#picked"), true);
  const board = await open("#view=board");
  await field(board, "Your target").fill("abc");
  await press(board, "Put up");
  await shows(board, "[role=alert]", "'abc'");
  await isInSight(board.getByRole("alert"), true);
});

test("a long target can be read", async () => {
  const page = await open("#numbers=5,7&target=123456789012");
  const isWhole = (element) => element.scrollWidth <= element.clientWidth;
  assert.ok(await page.locator("#aimed").evaluate(isWhole));
  await isInSight((await open("#view=play&numbers=5,7&target=123456789012")).locator("#goal"));
});

test("a whole lesson fits a laptop's window", async () => {
  const page = await open(`#view=board&${PUZZLE}&revealed=5&method=75x75`, sized(1366, 650));
  await press(page, "Check");
  await shows(page, "#verdict", "twice");
  await isInSight(button(page, "Deal"));
  assert.equal(await page.evaluate(() => document.documentElement.scrollHeight), 650);
});
