// A control changes only what it names.
import assert from "node:assert/strict";
import { test } from "node:test";
import {
  button,
  CLASSROOM,
  entered,
  field,
  open,
  play,
  press,
  pressAll,
  shows,
} from "./browser.js";

const STATUS = "[role=status]";
const SIX = ["25", "50", "75", "100", "3", "6"];

test("24 as the start of a target is not the 24 game, even after a reload", async () => {
  const page = await open("#use-all=1&fractions=1");
  await pressAll(page, [...SIX, "2", "4"]);
  await page.reload();
  await pressAll(page, ["5", "0"]);
  assert.deepEqual(await entered(page), [SIX.join(" "), "2450"]);
  await shows(page, ".games [aria-pressed=true]", "Countdown");
});

test("the 24 game has its own target, and one from the map lasts for its hand", async () => {
  const page = await open("#game=24&numbers=3,3,8,8");
  await shows(page, STATUS, "= 24");
  await page.getByRole("button", { name: "22: 4 tiles" }).tap();
  await shows(page, STATUS, "= 22");
  await pressAll(page, ["1", "2", "3", "4"]);
  assert.deepEqual(await entered(page), ["1 2 3 4", "24"]);
  await page.goBack();
  await shows(page, STATUS, "= 22");
});

test("correcting the target card of Inspiration keeps the hand", async () => {
  const page = await open("#game=inspiration");
  await pressAll(page, ["1", "3", "3", "4", "8", "7"]);
  assert.deepEqual(await entered(page), ["1 3 3 4", "7"]);
});

test("the lit game does nothing, and another keeps the operations", async () => {
  for (const view of ["print", "board"]) {
    const page = await open(`#view=${view}&seed=1&ops=+-&range=10..99`, CLASSROOM);
    const before = page.url();
    await press(page, "Countdown");
    assert.equal(page.url(), before);
    await press(page, "24 game");
    assert.equal(await page.getByLabel("Operations").inputValue(), "+-");
  }
});

test("with no seed, the link opens the sheet that is shown", async () => {
  const page = await open("#view=print");
  await page.getByLabel("Seed").fill("");
  await shows(page, ".label", "Sheet 0");
  const shown = await page.locator("#sheets").textContent();
  await page.reload();
  await shows(page, "#sheets", shown);
});

test("the form for another round leaves this one alone, and gives up the keys", async () => {
  const now = new Date(2030, 0, 31, 12);
  const page = await open("#view=play&numbers=100,6,2,9&target=602&clock=180", { now });
  await play(page, "100 * 6");
  await page.clock.fastForward(20_000);
  await page.getByLabel("Clock").selectOption("15");
  await page.getByLabel("Difficulty").selectOption("1");
  await press(page, "24 game");
  await shows(page, "#working", "100 × 6 = 600");
  assert.ok(Number(await page.getByRole("timer").textContent()) > 100);
  await press(page, "New round");
  await shows(page, "#goal", /^24$/);
  await shows(page, "[role=timer]", "15");
  const dealt = page.url();
  await page.keyboard.press("Enter");
  await button(page, "Finish").waitFor();
  assert.equal(page.url(), dealt);
});

test("the address keeps up with hundreds of quick changes, and with silent refusals", async () => {
  const page = await open("#numbers=1,2");
  await field(page, "Target").evaluate((input) => {
    for (let target = 1; target <= 300; target += 1) {
      input.value = target;
      input.dispatchEvent(new Event("input"));
    }
  });
  await page.waitForFunction(() => location.hash.endsWith("target=300"));
  await page.evaluate(() => {
    history.replaceState = () => {};
    setTimeout(() => delete history.replaceState, 1000);
  });
  await field(page, "Target").fill("7");
  await page.waitForFunction(() => location.hash.endsWith("target=7"));
});
