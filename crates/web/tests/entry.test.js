// Entering a puzzle in Solve, by tiles or by typing.
import assert from "node:assert/strict";
import { test } from "node:test";
import { entered, isAccessible, open, press, pressAll, shows } from "./browser.js";

const STATUS = "[role=status]";
const SIX = ["25", "50", "75", "100", "3", "6"];

const paste = (page, text) =>
  page.evaluate((text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text", text);
    document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  }, text);

test("a key replaces the tile or the target that was tapped, and Delete takes that one", async () => {
  const page = await open(`#numbers=${SIX}&target=952`);
  await press(page, "Tile 3: 75");
  await isAccessible(page);
  await press(page, "7");
  assert.deepEqual(await entered(page), ["25 50 7 100 3 6", "952"]);
  await pressAll(page, ["Target: 952", "4", "1", "2"]);
  assert.deepEqual(await entered(page), ["25 50 7 100 3 6", "412"]);
  await pressAll(page, ["Tile 1: 25", "Delete"]);
  await shows(page, STATUS, "Tap 1 more");
  await press(page, "9");
  assert.deepEqual(await entered(page), ["50 7 100 3 6 9", "412"]);
  await shows(page, STATUS, "= 412");
});

test("after a mend in the 24 game, the next hand is a hand of its own", async () => {
  const page = await open("#game=24");
  await pressAll(page, ["3", "4", "8", "8", "Tile 2: 4", "3"]);
  await shows(page, STATUS, "8 ÷ (3 − 8 ÷ 3) = 24");
  await pressAll(page, ["1", "2", "3", "4"]);
  assert.deepEqual(await entered(page), ["1 2 3 4", "24"]);
});

test("a game with its own target takes no other, and gives that back", async () => {
  const page = await open(`#numbers=${SIX}&target=952`);
  await pressAll(page, ["24 game", "3", "3", "8", "8"]);
  await shows(page, STATUS, "8 ÷ (3 − 8 ÷ 3) = 24");
  await press(page, "Make 10");
  assert.deepEqual(await entered(page), ["3 3 8 8", "10"]);
  await press(page, "Countdown");
  assert.deepEqual(await entered(page), ["3 3 8 8", "952"]);
});

test("half a hand gets no verdict, and an impossible one has no solution", async () => {
  const page = await open("#game=24");
  await pressAll(page, ["4", "6"]);
  await page.waitForTimeout(500);
  assert.equal(await page.locator(STATUS).textContent(), "Tap 2 more.");
  await pressAll(page, ["Clear", "1", "1", "1", "1"]);
  await shows(page, STATUS, "No solution");
});

test("typed numbers are read as they are meant, and Enter goes on to the target", async () => {
  for (const [game, keys, tiles, target] of [
    ["24", "3388", "3 3 8 8", "24"],
    ["24", "10jqk", "10 11 12 13", "24"],
    ["make-10", "255", "0 2 5 5", "10"],
    ["countdown", "1 000 25 3\n1 075", "1000 25 3", "1075"],
    ["countdown", "25 50 75 100 3 6\n952", SIX.join(" "), "952"],
  ]) {
    const page = await open(`#game=${game}`, { hasTouch: false });
    await page.keyboard.type(keys);
    assert.deepEqual(await entered(page), [tiles, target]);
    await shows(page, STATUS, `= ${target}`);
  }
});

test("up to 64 numbers may be pasted, and the next taps are the target", async () => {
  const numbers = Array.from({ length: 64 }, (_, at) => at + 1);
  const page = await open("");
  await paste(page, numbers.join(",\n"));
  await press(page, "Go on");
  await press(page, "Go on");
  await pressAll(page, ["9", "9"]);
  assert.deepEqual(await entered(page), [numbers.join(" "), "99"]);
  await shows(page, STATUS, "= 99");
});
